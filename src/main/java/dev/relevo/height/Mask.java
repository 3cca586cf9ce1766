package dev.relevo.height;

import dev.relevo.grid.Curves;
import dev.relevo.grid.Field;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Range;
import dev.relevo.grid.RowField;
import dev.relevo.grid.Rows;
import dev.relevo.grid.Shape;
import dev.relevo.noise.Fbm;

/** Shapes the land with a field from 0 (lowest) to 1 (untouched). */
public final class Mask {
  /**
   * The share of the height that the mask alone gives, so that no noise sinks what it marks as
   * land.
   */
  private static final float LIFT = 0.4f;

  private Mask() {}

  /** Changes {@code heights} in place. Their lowest and highest values stay. */
  public static void apply(FloatGrid heights, Field mask) {
    Range range = Range.of(heights);
    float factor = range.span() > 0 ? (1 - LIFT) / range.span() : 0;
    heights.combine(
        mask,
        (row, weights) -> {
          Rows.scale(row, factor, LIFT - range.min() * factor);
          Rows.multiply(row, weights);
        });
    Stretch.onto(heights, range);
  }

  /** A mask that is zero along the border and rises towards the middle, with a ragged outline. */
  public static Field island(long seed, Shape shape) {
    Fbm outline = Fbm.perlin(8, 2.3 * shape.width() / shape.longSide(), 0.58, seed, shape);
    return new RowField(
        shape,
        (y, row) -> {
          outline.row(y, row);
          float v = 2f * y / (shape.height() - 1) - 1;
          for (int x = 0; x < shape.width(); x++) {
            float u = 2f * x / (shape.width() - 1) - 1;
            float inland = (1 - u * u) * (1 - v * v);
            row[x] = Curves.smoothstep(0, 1, inland * (0.8f + 0.6f * row[x]));
          }
        });
  }

  /**
   * A grey image as weights: black, or no data, is 0 and its brightest pixel 1. Changes {@code
   * image}.
   */
  public static FloatGrid weights(FloatGrid image) {
    Range range = Range.of(image);
    var greys = new Range(Math.min(0, range.min()), range.max());
    image.editRows(
        (y, row) -> {
          for (int x = 0; x < row.length; x++) {
            row[x] = Float.isNaN(row[x]) ? 0 : greys.share(row[x]);
          }
        });
    return image;
  }
}
