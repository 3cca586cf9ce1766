/**
 * The Java API: {@link dev.relevo.pipeline.Relevo} turns a spec into a {@link
 * dev.relevo.pipeline.TerrainMap}.
 */
@NullMarked
package dev.relevo.pipeline;

import org.jspecify.annotations.NullMarked;
