package dev.relevo.spec;

/** A map's size in cells. */
public record Size(int width, int height) {
  public static final int MIN_SIDE = 2;
  public static final int MAX_SIDE = 65_536;
}
