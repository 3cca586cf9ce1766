/** The endless world: every value is a function of a cell's position, and never of the window. */
@NullMarked
package dev.relevo.world;

import org.jspecify.annotations.NullMarked;
