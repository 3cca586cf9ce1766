package dev.relevo.erosion;

import dev.relevo.grid.Shape;

/**
 * How steep a stream is for the area that it drains: slope = steepness x uplift / area^concavity,
 * levelling off on the hillsides above the smallest streams. Lengths are in map sides and heights
 * in shares of the sketch's relief, so the law does not depend on the resolution.
 */
final class SlopeLaw {
  /** The slope of a hillside under full uplift, at full strength. */
  private static final double STEEPNESS = 12.5;

  /** Lowlands add their own share, so the whole land comes out near the 0.45 of real rivers. */
  private static final double CONCAVITY = 0.3;

  private static final double HILLSIDE_CONCAVITY = 0.13;
  private static final double HILLSIDE_AREA = 4e-5;

  /** In hard rock, streams that drain less than this area are steeper by up to this factor. */
  private static final double GORGE_AREA = 4e-4;

  private static final double GORGE_STEEPNESS = 9;

  /** A flood plain's half width grows with the root of the area, from a least root on. */
  private static final double PLAIN_PER_ROOT = 0.09;

  private static final double PLAIN_LEAST_ROOT = 0.02;

  /** A flood plain's slope, as a share of a hillside's. */
  private static final double PLAIN_SLOPE = 0.15;

  /** Tables are indexed by the exponent and the first five bits of the fraction of a float. */
  private static final int INDEX_SHIFT = 18;

  private static final int ONE = Float.floatToRawIntBits(1);

  /** Rises over one cell, and widths in cells. */
  final float[] rises;

  final float[] gorgeRises;
  final float[] plainWidths;
  final float plainRise;

  SlopeLaw(FluvialSettings settings, Shape shape) {
    double cell = 1 / (shape.longSide() * settings.valleys());
    double lifted = 1 + 1.6 * settings.lift();
    // Larger valleys and lifted land are gentler, so that ridges stay under the sketch.
    double steepness =
        STEEPNESS
            / Math.sqrt(settings.strength())
            * cell
            * StrictMath.cbrt(settings.valleys())
            / lifted;
    int entries = index(2f * shape.cells()) + 1;
    rises = new float[entries];
    gorgeRises = new float[entries];
    plainWidths = new float[entries];
    plainRise = (float) (steepness * PLAIN_SLOPE);
    for (int i = 0; i < entries; i++) {
      double area = Float.intBitsToFloat(ONE + (i << INDEX_SHIFT)) * cell * cell;
      double rise =
          steepness
              * StrictMath.pow(area / HILLSIDE_AREA, -HILLSIDE_CONCAVITY)
              * StrictMath.pow(1 + area / HILLSIDE_AREA, HILLSIDE_CONCAVITY - CONCAVITY);
      rises[i] = (float) rise;
      gorgeRises[i] = (float) (rise * lifted * GORGE_STEEPNESS / (1 + area / GORGE_AREA));
      plainWidths[i] = (float) (PLAIN_PER_ROOT * (Math.sqrt(area) - PLAIN_LEAST_ROOT) / cell);
    }
  }

  /** The place in the tables of an area of at least one cell. */
  static int index(float cells) {
    return (Float.floatToRawIntBits(cells) - ONE) >> INDEX_SHIFT;
  }
}
