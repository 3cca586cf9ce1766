/** Lattice noise and its fractal sums, computed a row at a time. */
@NullMarked
package dev.relevo.noise;

import org.jspecify.annotations.NullMarked;
