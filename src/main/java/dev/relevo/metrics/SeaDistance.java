package dev.relevo.metrics;

import dev.relevo.grid.ByteGrid;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Parallel;
import dev.relevo.grid.PerThread;
import dev.relevo.grid.Wrap;
import java.util.Arrays;

/**
 * Exact Euclidean distance from each cell to the nearest sea cell, in two linear passes
 * (Felzenszwalb and Huttenlocher 2012): along columns, then the lower envelope of parabolas along
 * each row.
 */
public final class SeaDistance {
  /** The value of every cell of a map that has no sea. */
  public static final float NO_SEA = -1;

  /** Beyond any real distance, and so large that adding 1 leaves it unchanged. */
  private static final float FAR = 0x1p30f;

  private static final int COLUMNS_PER_STRIP = 512;

  private final int width;
  private final boolean wraps;

  /** The columns on the envelope, and for each its squared distance plus its squared position. */
  private final int[] hull;

  private final long[] lifted;
  private final float[] columns;

  private SeaDistance(int width, boolean wraps) {
    this.width = width;
    this.wraps = wraps;
    hull = new int[2 * width + 2];
    lifted = new long[hull.length];
    columns = new float[width];
  }

  /** In cells. Any cell of {@code sea} that is not 0 counts as sea. */
  public static FloatGrid of(ByteGrid sea, Wrap wrap) {
    var distances = new FloatGrid(sea.width(), sea.height());
    Parallel.each(
        (sea.width() + COLUMNS_PER_STRIP - 1) / COLUMNS_PER_STRIP,
        strip -> {
          int left = strip * COLUMNS_PER_STRIP;
          alongColumns(
              sea,
              wrap.y(),
              left,
              Math.min(COLUMNS_PER_STRIP, sea.width() - left),
              distances.cells());
        });
    var envelopes = new PerThread<>(() -> new SeaDistance(sea.width(), wrap.x()));
    distances.editRows((y, row) -> envelopes.get().alongRow(row));
    return distances;
  }

  /** Sweeps down and up again; on a wrapped map, twice round. */
  private static void alongColumns(
      ByteGrid sea, boolean wraps, int left, int count, float[] distances) {
    int rows = sea.height() * (wraps ? 2 : 1);
    var run = new float[count];
    var above = new float[count];
    Arrays.fill(run, FAR);
    for (int y = 0; y < rows; y++) {
      int start = y % sea.height() * sea.width() + left;
      countOn(sea.cells(), start, run);
      System.arraycopy(run, 0, distances, start, count);
    }
    Arrays.fill(run, FAR);
    for (int y = rows - 1; y >= 0; y--) {
      int start = y % sea.height() * sea.width() + left;
      System.arraycopy(distances, start, above, 0, count);
      keepNearer(above, run);
      System.arraycopy(run, 0, distances, start, count);
    }
  }

  private static void countOn(byte[] sea, int start, float[] run) {
    for (int x = 0; x < run.length; x++) {
      run[x] = sea[start + x] == 0 ? run[x] + 1 : 0;
    }
  }

  private static void keepNearer(float[] above, float[] run) {
    for (int x = 0; x < run.length; x++) {
      run[x] = Math.min(above[x], run[x] + 1);
    }
  }

  /** A sea cell hides all that lies behind it, so each stretch of land is solved alone. */
  private void alongRow(float[] row) {
    System.arraycopy(row, 0, columns, 0, width);
    int from = 0;
    while (from < width) {
      while (from < width && row[from] == 0) {
        from++;
      }
      int to = from;
      while (to < width && row[to] != 0) {
        to++;
      }
      if (from < to) {
        int beyond = wraps ? width / 2 : 0;
        int size = buildHull(from == 0 ? -beyond : from - 1, to == width ? width - 1 + beyond : to);
        readHull(size, from, to, row);
      }
      from = to;
    }
  }

  private int buildHull(int first, int last) {
    int size = 0;
    for (int x = first; x <= last; x++) {
      float distance = columns[x < 0 ? x + width : (x >= width ? x - width : x)];
      if (distance < FAR) {
        long cells = (long) distance;
        long value = cells * cells + (long) x * x;
        while (size >= 2
            && (lifted[size - 1] - lifted[size - 2]) * (x - hull[size - 1])
                >= (value - lifted[size - 1]) * (hull[size - 1] - hull[size - 2])) {
          size--;
        }
        hull[size] = x;
        lifted[size++] = value;
      }
    }
    return size;
  }

  private void readHull(int size, int from, int to, float[] row) {
    if (size == 0) {
      Arrays.fill(row, from, to, NO_SEA);
      return;
    }
    for (int x = from, k = 0; x < to; x++) {
      while (k + 1 < size && lifted[k + 1] - lifted[k] <= 2L * x * (hull[k + 1] - hull[k])) {
        k++;
      }
      row[x] = (float) Math.sqrt((double) (lifted[k] + (long) x * (x - 2L * hull[k])));
    }
  }
}
