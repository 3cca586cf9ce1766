package dev.relevo.water;

import dev.relevo.grid.Curves;
import dev.relevo.grid.Hash;
import dev.relevo.grid.IntList;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Steps;

/**
 * The low crossings between the basins in a band of rows. The lowest crossing of each pair of
 * basins is always among them; a small cache drops most of the others.
 */
final class Passes {
  private static final int CACHE_BITS = 11;

  /** For each pass: its height as a sort key, the cell on one side, and the step to the other. */
  final IntList keys = new IntList();

  final IntList cells = new IntList();
  final IntList codes = new IntList();

  private Passes() {}

  static Passes find(float[] heights, int[] basins, Shape shape, int from, int to) {
    var search = new Search(heights, basins, shape);
    for (int y = from; y < to; y++) {
      search.row(y);
    }
    return search.found;
  }

  private static final class Search {
    private final Passes found = new Passes();
    private final long[] cachedPairs = new long[1 << CACHE_BITS];
    private final int[] cachedPasses = new int[1 << CACHE_BITS];
    private final float[] heights;
    private final int[] basins;
    private final Shape shape;
    private final Steps steps;

    Search(float[] heights, int[] basins, Shape shape) {
      this.heights = heights;
      this.basins = basins;
      this.shape = shape;
      this.steps = new Steps(shape);
    }

    /** Looks east and at the three cells below; the other four directions are seen from there. */
    void row(int y) {
      int width = shape.width();
      int insideEnd = y == shape.height() - 1 ? 1 : width - 1;
      edge(0, y);
      inside(y * width + 1, y * width + insideEnd, width);
      for (int x = Math.max(1, insideEnd); x < width; x++) {
        edge(x, y);
      }
    }

    private void inside(int from, int to, int width) {
      for (int cell = from; cell < to; cell++) {
        int here = basins[cell];
        int below = cell + width;
        if (((here ^ basins[cell + 1])
                | (here ^ basins[below - 1])
                | (here ^ basins[below])
                | (here ^ basins[below + 1]))
            != 0) {
          for (int direction = 0; direction < 4; direction++) {
            offer(cell, direction);
          }
        }
      }
    }

    private void edge(int x, int y) {
      for (int direction = 0; direction < 4; direction++) {
        offer(y * shape.width() + x, steps.code(x, y, direction));
      }
    }

    /** Equal passes are decided by lot: the first found would always be the northern one. */
    private boolean isLower(int key, int cell, int pass) {
      int known = found.keys.get(pass);
      return key < known || (key == known && Hash.of(0, cell) < Hash.of(0, found.cells.get(pass)));
    }

    private void offer(int cell, int code) {
      int other = steps.follow(cell, code);
      int a = basins[cell];
      int b = basins[other];
      if (a == b) {
        return;
      }
      long pair = (long) Math.min(a, b) << 32 | Math.max(a, b);
      int slot = (int) ((pair * 0x9e3779b97f4a7c15L) >>> (64 - CACHE_BITS));
      int key = Math.max(Curves.sortKey(heights[cell]), Curves.sortKey(heights[other]));
      if (cachedPairs[slot] != pair) {
        cachedPairs[slot] = pair;
        cachedPasses[slot] = found.keys.size();
        found.keys.add(key);
        found.cells.add(cell);
        found.codes.add(code);
      } else if (isLower(key, cell, cachedPasses[slot])) {
        found.keys.set(cachedPasses[slot], key);
        found.cells.set(cachedPasses[slot], cell);
        found.codes.set(cachedPasses[slot], code);
      }
    }
  }
}
