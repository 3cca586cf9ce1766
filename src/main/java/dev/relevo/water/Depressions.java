package dev.relevo.water;

import dev.relevo.grid.Hash;
import dev.relevo.grid.Parallel;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Steps;
import dev.relevo.grid.UnionFind;
import java.util.Arrays;

/**
 * Leads the water out of every pit over its lowest way to an outlet (Cordonnier, Bovy and Braun
 * 2019). The spill levels are those of a priority flood, but only passes are sorted, not cells, and
 * the way out follows the ground instead of crossing a filled flat in a straight line.
 */
final class Depressions {
  /** The basin of every cell that reaches an outlet. 0 is "not known yet"; pits follow. */
  private static final int OPEN = 1;

  private final byte[] codes;
  private final Steps steps;
  private final int[] basins;

  private Depressions(byte[] codes, Shape shape, int[] basins) {
    this.codes = codes;
    this.steps = new Steps(shape);
    this.basins = basins;
  }

  /**
   * Changes {@code codes} so that every cell reaches an outlet.
   *
   * @param scratch a zero for each cell
   */
  static void drain(float[] heights, byte[] codes, int[] pits, Shape shape, int[] scratch) {
    if (pits.length == 0) {
      return;
    }
    var depressions = new Depressions(codes, shape, scratch);
    depressions.label(heights, pits, shape);
    int rows = Parallel.rowsPerBand(shape.width());
    var passes = new Passes[(shape.height() + rows - 1) / rows];
    Parallel.rows(
        shape.width(),
        shape.height(),
        (from, to) -> passes[from / rows] = Passes.find(heights, scratch, shape, from, to));
    depressions.spill(passes, OPEN + 1 + pits.length);
  }

  private void label(float[] heights, int[] pits, Shape shape) {
    int lowest = pits[0];
    for (int i = 0; i < pits.length; i++) {
      basins[pits[i]] = OPEN + 1 + i;
      lowest = heights[pits[i]] < heights[lowest] ? pits[i] : lowest;
    }
    if (shape.wrap().y() && stayingCells() == pits.length) {
      // With no border and no sea, the water has nowhere to go but the lowest pit.
      basins[lowest] = OPEN;
    }
    // Bands may label the same cell at once, which is harmless: they write the same value.
    Parallel.cells(shape, this::labelCells);
  }

  private int stayingCells() {
    int count = 0;
    for (byte code : codes) {
      count += code == Steps.STAY ? 1 : 0;
    }
    return count;
  }

  private void labelCells(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      int end = cell;
      int basin = basins[end];
      while (basin == 0 && codes[end] != Steps.STAY) {
        end = steps.follow(end, codes[end]);
        basin = basins[end];
      }
      basin = Math.max(basin, OPEN);
      basins[cell] = basin;
      for (int at = cell; at != end; at = steps.follow(at, codes[at])) {
        basins[at] = basin;
      }
    }
  }

  /** Kruskal's spanning tree over the basins, then each basin is opened towards the root. */
  private void spill(Passes[] bands, int basinCount) {
    int count = 0;
    for (Passes band : bands) {
      count += band.keys.size();
    }
    var sorted = new long[count];
    var cells = new int[count];
    var crossings = new byte[count];
    int filled = 0;
    for (Passes band : bands) {
      for (int i = 0; i < band.keys.size(); i++, filled++) {
        // Shuffled on the way in, because passes of equal height are taken in this order.
        int pass = Hash.below(Hash.of(0, filled), filled + 1);
        sorted[filled] = (sorted[pass] & (-1L << 32)) | filled;
        cells[filled] = cells[pass];
        crossings[filled] = crossings[pass];
        sorted[pass] = (long) band.keys.get(i) << 32 | pass;
        cells[pass] = band.cells.get(i);
        crossings[pass] = (byte) band.codes.get(i);
      }
    }

    Arrays.sort(sorted);
    var joined = new UnionFind(basinCount);
    var degrees = new int[basinCount];
    // The XOR of a basin's passes is, once only one is left, that pass: no adjacency lists needed.
    var passesLeft = new int[basinCount];
    for (long entry : sorted) {
      int i = (int) entry;
      int a = basins[cells[i]];
      int b = basins[steps.follow(cells[i], crossings[i])];
      if (joined.union(a, b)) {
        degrees[a]++;
        degrees[b]++;
        passesLeft[a] ^= i;
        passesLeft[b] ^= i;
      }
    }
    for (int first = OPEN + 1; first < basinCount; first++) {
      for (int leaf = first; leaf != OPEN && degrees[leaf] == 1; ) {
        int i = passesLeft[leaf];
        int parent = open(leaf, cells[i], crossings[i]);
        degrees[leaf] = 0;
        degrees[parent]--;
        passesLeft[parent] ^= i;
        leaf = parent;
      }
    }
  }

  /** Reverses the path from the pass down to the basin's pit; returns the basin beyond the pass. */
  private int open(int basin, int passCell, int crossing) {
    boolean outward = basins[passCell] == basin;
    int cell = outward ? passCell : steps.follow(passCell, crossing);
    int code = outward ? crossing : Steps.reverse(crossing);
    int beyond = basins[steps.follow(cell, code)];
    while (true) {
      int old = codes[cell];
      codes[cell] = (byte) code;
      if (old == Steps.STAY) {
        return beyond;
      }
      cell = steps.follow(cell, old);
      code = Steps.reverse(old);
    }
  }
}
