package dev.relevo.height;

/**
 * Settings of Voronoi relief.
 *
 * @param nearest the weight of the distance to the nearest point
 * @param second the weight of the distance to the second nearest
 * @param noise the share of the relief that is fractal noise, from 0 to 1
 */
public record VoronoiSettings(int count, double nearest, double second, double noise) {}
