package dev.relevo.height;

/**
 * Settings of tectonic plates.
 *
 * @param land the share of the map that stands above the shoreline, which is at a quarter of the
 *     range
 * @param mountains how much of the land the ranges cover, from 0 to 1
 * @param ocean whether the map's border is sea
 */
public record PlateSettings(int count, double land, double mountains, boolean ocean) {}
