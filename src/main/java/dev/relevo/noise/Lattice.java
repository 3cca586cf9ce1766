package dev.relevo.noise;

import dev.relevo.grid.Hash;

/** One octave's lattice laid over a raster: where each sample falls, and each point's hash. */
final class Lattice {
  /** The height of an equilateral triangle with sides of 1: the row spacing of simplex noise. */
  static final double TRIANGLE_HEIGHT = Math.sqrt(0.75);

  private final Raster raster;
  private final long seed;
  private final double scaleX;
  private final double scaleY;
  private final double shiftX;
  private final double shiftY;

  /** Lattice points until the pattern repeats; 0 if it never does. */
  private final long periodX;

  private final long periodY;

  Lattice(Raster raster, long seed, double frequency, boolean triangular) {
    this.raster = raster;
    this.seed = Hash.of(seed, 0);
    // Unshifted, every octave would cross zero at the same points.
    shiftX = Hash.unit(Hash.of(seed, 1));
    shiftY = Hash.unit(Hash.of(seed, 2));
    double perCellX = frequency / raster.mapWidth();
    double perCellY = triangular ? perCellX / TRIANGLE_HEIGHT : perCellX;
    int rowsPerRepeat = triangular ? 2 : 1;
    periodX = raster.wrap().x() ? Math.max(1, Math.round(frequency)) : 0;
    periodY =
        raster.wrap().y()
            ? rowsPerRepeat * Math.max(1, Math.round(perCellY * raster.mapHeight() / rowsPerRepeat))
            : 0;
    scaleX = periodX == 0 ? perCellX : periodX / raster.mapWidth();
    scaleY = periodY == 0 ? perCellY : periodY / raster.mapHeight();
  }

  int width() {
    return raster.width();
  }

  /** The lattice coordinate of a column of the raster. */
  double x(int column) {
    return atColumn(raster.left() + column * raster.step());
  }

  double atColumn(long cell) {
    return ((double) cell + 0.5) * scaleX + shiftX;
  }

  /** The lattice coordinate of a row of the raster. */
  double y(int row) {
    return atRow(raster.top() + row * raster.step());
  }

  double atRow(long cell) {
    return ((double) cell + 0.5) * scaleY + shiftY;
  }

  long rowHash(long row) {
    return Hash.of(seed, periodY == 0 ? row : Math.floorMod(row, periodY));
  }

  long pointHash(long rowHash, long column) {
    return Hash.of(rowHash, periodX == 0 ? column : Math.floorMod(column, periodX));
  }
}
