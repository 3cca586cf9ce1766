package dev.relevo.places;

/**
 * Where a road crosses fresh water, in the coordinates of a {@link Polyline}: from bank to bank.
 */
public record Bridge(float fromX, float fromY, float toX, float toY) {
  public float x() {
    return (fromX + toX) / 2;
  }

  public float y() {
    return (fromY + toY) / 2;
  }
}
