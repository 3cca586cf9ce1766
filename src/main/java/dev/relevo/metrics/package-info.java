/** Measures of a height map: normals, slope, distance to the sea, landmasses. */
@NullMarked
package dev.relevo.metrics;

import org.jspecify.annotations.NullMarked;
