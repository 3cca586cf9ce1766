package dev.relevo.height;

/** The source of a map's heights. */
public enum Generator {
  FBM,
  DIAMOND_SQUARE,
  BLOBS,
  FAULTS,
  VORONOI,
  PLATES,
  PLANET,
  WORLD,
  SIDEVIEW
}
