package dev.relevo.pipeline;

import java.util.Locale;

/** What an output can show of a map. */
public enum Layer {
  MAP,
  HEIGHT,
  BIOME,
  WATER,
  SLOPE,
  NORMAL,
  SEA_DISTANCE,
  FLOW,
  TEMPERATURE,
  MOISTURE,
  SPLAT;

  /** The name on the command line and in files, such as {@code sea-distance}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the layer is one number a cell, and so is served by {@link TerrainMap#field}. */
  public boolean isScalar() {
    return this != MAP && this != NORMAL && this != SPLAT;
  }
}
