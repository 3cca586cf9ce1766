package dev.relevo.height;

import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Range;

/** Maps a grid's values linearly onto another range. */
public final class Stretch {
  /** The heights that generators give. */
  public static final Range GENERATED = new Range(0, 255);

  private Stretch() {}

  /**
   * Changes {@code grid} in place so that it spans exactly {@code target}; a flat one sinks to its
   * minimum.
   */
  public static FloatGrid onto(FloatGrid grid, Range target) {
    Range range = Range.of(grid);
    float low = range.min();
    float span = range.span() > 0 ? range.span() : 1;
    grid.editRows((y, row) -> stretch(row, low, span, target.min(), target.max()));
    return grid;
  }

  /** Divides, and blends the ends, so that the extremes come out exact. */
  private static void stretch(float[] row, float low, float span, float min, float max) {
    for (int x = 0; x < row.length; x++) {
      float share = (row[x] - low) / span;
      row[x] = min * (1 - share) + max * share;
    }
  }
}
