/** The sea, drainage, rivers and lakes. */
@NullMarked
package dev.relevo.water;

import org.jspecify.annotations.NullMarked;
