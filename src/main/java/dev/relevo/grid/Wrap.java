package dev.relevo.grid;

/** Which edges of a map continue on the opposite side. */
public enum Wrap {
  NONE,
  X,
  BOTH;

  public boolean x() {
    return this != NONE;
  }

  public boolean y() {
    return this == BOTH;
  }
}
