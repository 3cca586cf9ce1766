package dev.relevo.pipeline;

import java.util.OptionalDouble;

/**
 * What a map's picture is drawn from, chosen so that the pictures of neighbouring windows match.
 *
 * @param map the map itself, or a zoomed-out world without the detail that its samples cannot show
 * @param side the map width that blur and symbols are sized for
 * @param typicalSlope what the shading is set for; empty to measure it on the map
 */
public record Look(TerrainMap map, int side, OptionalDouble typicalSlope) {}
