package dev.relevo.height;

import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Range;

/** Rounds heights to evenly spaced steps, the lowest and the highest cell among them. */
public final class Terraces {
  private Terraces() {}

  /**
   * Changes {@code heights} in place.
   *
   * @param lowestIsSea whether cells above the lowest must stay above it, to keep a coast in place
   */
  public static void apply(FloatGrid heights, int steps, boolean lowestIsSea) {
    Range range = Range.of(heights);
    int top = steps - 1;
    heights.editRows(
        (y, row) -> {
          for (int x = 0; x < row.length; x++) {
            float share = range.share(row[x]);
            int step =
                lowestIsSea ? (int) Math.ceil(share * top) : Math.min(top, (int) (share * steps));
            row[x] = step == top ? range.max() : range.min() + range.span() * step / top;
          }
        });
  }
}
