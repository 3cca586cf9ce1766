package dev.relevo.water;

/** How rivers are found. */
public enum RiverMethod {
  DRAINAGE,
  TRACE
}
