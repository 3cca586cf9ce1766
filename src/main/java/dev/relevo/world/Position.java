package dev.relevo.world;

/** A cell of a world. */
public record Position(long x, long y) {
  double distance(double toX, double toY) {
    return Math.sqrt(
        (toX - (double) x) * (toX - (double) x) + (toY - (double) y) * (toY - (double) y));
  }
}
