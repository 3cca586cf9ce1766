package dev.relevo.world;

/** What can be looked for in a world. */
public enum Feature {
  COAST,
  BEACH,
  CLIFF,
  ISLAND,
  PEAK,
  RIVER
}
