/** Climate, and the choice of a biome for each cell. */
@NullMarked
package dev.relevo.biome;

import org.jspecify.annotations.NullMarked;
