package dev.relevo.spec;

/** How the {@code map} picture is drawn. */
public enum Style {
  /** Biomes with soft edges, in sunlight. */
  NATURAL,
  /** Tints by height, gentle shading and an inked coast. */
  ATLAS,
  /** Each cell in its biome's colour, with no shading. */
  FLAT
}
