package dev.relevo.grid;

import java.util.List;
import java.util.stream.IntStream;

/** Small grids for tests: drawn in text blocks, or filled with seeded noise. */
public final class Grids {
  private Grids() {}

  /** Numbers separated by spaces, a row a line. */
  public static FloatGrid heights(String drawing) {
    List<String[]> rows = drawing.strip().lines().map(line -> line.strip().split(" +")).toList();
    var grid = new FloatGrid(rows.get(0).length, rows.size());
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        grid.set(x, y, Float.parseFloat(rows.get(y)[x]));
      }
    }
    return grid;
  }

  /** A character a cell: {@code ~} is sea. */
  public static ByteGrid sea(String drawing) {
    List<String> rows = drawing.strip().lines().map(String::strip).toList();
    var grid = new ByteGrid(rows.get(0).length(), rows.size());
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        grid.set(x, y, rows.get(y).charAt(x) == '~' ? 1 : 0);
      }
    }
    return grid;
  }

  /** Independent whole numbers below {@code levels}: few levels give many flats and ties. */
  public static FloatGrid random(int width, int height, int levels, long seed) {
    var grid = new FloatGrid(width, height);
    var dice = new Dice(Hash.stream(seed, "test"));
    for (int cell = 0; cell < grid.cells().length; cell++) {
      grid.cells()[cell] = dice.below(levels);
    }
    return grid;
  }

  /** Pearson's correlation of two grids of one size. */
  public static double correlation(FloatGrid first, FloatGrid second) {
    float[] a = first.cells();
    float[] b = second.cells();
    double meanA = IntStream.range(0, a.length).mapToDouble(i -> a[i]).average().orElseThrow();
    double meanB = IntStream.range(0, b.length).mapToDouble(i -> b[i]).average().orElseThrow();
    double ab = 0;
    double aa = 0;
    double bb = 0;
    for (int i = 0; i < a.length; i++) {
      ab += (a[i] - meanA) * (b[i] - meanB);
      aa += (a[i] - meanA) * (a[i] - meanA);
      bb += (b[i] - meanB) * (b[i] - meanB);
    }
    return ab / Math.sqrt(aa * bb);
  }
}
