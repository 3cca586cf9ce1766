/** Rivers carve valleys, and loose rock slides off steep slopes. */
@NullMarked
package dev.relevo.erosion;

import org.jspecify.annotations.NullMarked;
