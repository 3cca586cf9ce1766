/** Settlements, the roads between them, and trees. */
@NullMarked
package dev.relevo.places;

import org.jspecify.annotations.NullMarked;
