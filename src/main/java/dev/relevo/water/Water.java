package dev.relevo.water;

/** The values of the water layer. */
public final class Water {
  public static final byte LAND = 0;
  public static final byte SEA = 1;
  public static final byte RIVER = 2;
  public static final byte LAKE = 3;

  private Water() {}
}
