package dev.relevo.render;

/**
 * How a map becomes a mesh.
 *
 * @param error how far the surface may be from any cell's height; 0 keeps every cell
 * @param flat whether each triangle has its own normal
 * @param byBiome whether each biome has a material, instead of the picture as a texture
 * @param water whether a sea gets a plane at its level
 */
public record MeshSettings(float error, boolean flat, boolean byBiome, boolean water) {}
