/**
 * Flat primitive grids, parallel row bands and seeded hashing. Only this package knows of threads.
 */
@NullMarked
package dev.relevo.grid;

import org.jspecify.annotations.NullMarked;
