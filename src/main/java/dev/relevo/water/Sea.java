package dev.relevo.water;

import dev.relevo.grid.ByteGrid;
import dev.relevo.grid.Curves;
import dev.relevo.grid.Field;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Parallel;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Which cells are sea.
 *
 * @param mask {@link Water#SEA} or {@link Water#LAND} for each cell
 * @param level the height of the surface; empty if the spec asks for no sea
 */
public record Sea(ByteGrid mask, OptionalDouble level) {
  private static final int HALF_BITS = 16;

  public static Sea none(Field map) {
    return new Sea(new ByteGrid(map.width(), map.height()), OptionalDouble.empty());
  }

  /** Cells lower than {@code level} are sea. */
  public static Sea below(FloatGrid heights, float level) {
    var mask = new ByteGrid(heights.width(), heights.height());
    Parallel.cells(
        Shape.of(heights, Wrap.NONE),
        (from, to) -> mark(heights.cells(), from, to, level, mask.cells()));
    return new Sea(mask, OptionalDouble.of(level));
  }

  /**
   * Adds the cells of {@code more} to the mask, in place. A sea with no level gets {@code lowest}.
   */
  public Sea including(ByteGrid more, float lowest) {
    for (int cell = 0; cell < more.cells().length; cell++) {
      mask.cells()[cell] |= more.cells()[cell];
    }
    return new Sea(mask, OptionalDouble.of(level.orElse(lowest)));
  }

  /** The share of the cells that are not sea. */
  public double landShare() {
    return (double) mask.histogram()[Water.LAND] / mask.cells().length;
  }

  private static void mark(float[] heights, int from, int to, float level, byte[] mask) {
    for (int cell = from; cell < to; cell++) {
      mask[cell] = heights[cell] < level ? Water.SEA : Water.LAND;
    }
  }

  /**
   * The level that leaves {@code share} of the cells dry, or as nearly so as equal heights allow.
   */
  public static float levelForLand(FloatGrid heights, double share) {
    float[] cells = heights.cells();
    long wanted = Math.round((1 - share) * cells.length);
    // An exact selection without a sorted copy: count by the key's high half, then by its low half.
    var counts = new int[1 << HALF_BITS];
    for (float height : cells) {
      counts[unsignedKey(height) >>> HALF_BITS]++;
    }
    long rank = Math.min(wanted, cells.length - 1);
    long lower = 0;
    int high = 0;
    while (lower + counts[high] <= rank) {
      lower += counts[high++];
    }
    Arrays.fill(counts, 0);
    for (float height : cells) {
      int key = unsignedKey(height);
      if (key >>> HALF_BITS == high) {
        counts[key & 0xffff]++;
      }
    }
    int low = 0;
    while (lower + counts[low] <= rank) {
      lower += counts[low++];
    }
    float level = Curves.fromSortKey((high << HALF_BITS | low) ^ Integer.MIN_VALUE);
    return 2 * (wanted - lower) > counts[low] ? Math.nextUp(level) : level;
  }

  private static int unsignedKey(float height) {
    return Curves.sortKey(height) ^ Integer.MIN_VALUE;
  }
}
