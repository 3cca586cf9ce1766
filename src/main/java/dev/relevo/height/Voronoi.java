package dev.relevo.height;

import dev.relevo.grid.Dice;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Hash;
import dev.relevo.grid.PerThread;
import dev.relevo.grid.Rows;
import dev.relevo.grid.Shape;
import dev.relevo.noise.Fbm;
import dev.relevo.noise.NoiseSettings;
import dev.relevo.noise.Warp;
import java.util.Arrays;

/**
 * A mix of the distances to the two nearest of some random points, warped, plus noise (Olsen 2004).
 */
public final class Voronoi {
  /** How far the cells' edges are bent, in cell diameters. */
  private static final double BEND = 0.4;

  private Voronoi() {}

  /** Not yet stretched. */
  public static FloatGrid of(VoronoiSettings settings, long seed, Shape shape) {
    var dice = new Dice(Hash.stream(seed, "points"));
    var points = new float[settings.count()][];
    Arrays.setAll(
        points,
        i ->
            new float[] {
              (float) dice.between(0, shape.width()), (float) dice.between(0, shape.height())
            });
    double diameter = Math.sqrt((double) shape.cells() / settings.count());
    double frequency = shape.width() / diameter;
    Fbm noise = Fbm.perlin(8, 0.7 * frequency, 0.5, Hash.stream(seed, "noise"), shape);
    float perDistance = (float) (1.5 * (1 - settings.noise()) / diameter);
    var heights = new FloatGrid(shape.width(), shape.height());
    var scratch = new PerThread<>(() -> new float[3][shape.width()]);
    var warp =
        new Warp(
            NoiseSettings.perlin(5, frequency, 0.5),
            Math.min(BEND * diameter, shape.shortSide() / 2.0),
            Hash.stream(seed, "bend"),
            shape);
    warp.forEachRow(
        (y, xs, ys) -> {
          float[] first = scratch.get()[0];
          float[] second = scratch.get()[1];
          float[] row = scratch.get()[2];
          for (int x = 0; x < xs.length; x++) {
            xs[x] += x + 0.5f;
            ys[x] += y + 0.5f;
          }
          Arrays.fill(first, Float.MAX_VALUE);
          Arrays.fill(second, Float.MAX_VALUE);
          for (float[] point : points) {
            Arrays.fill(row, 0);
            addSquares(xs, point[0], shape.wrap().x() ? shape.width() : Float.MAX_VALUE, row);
            addSquares(ys, point[1], shape.wrap().y() ? shape.height() : Float.MAX_VALUE, row);
            keepTwoLeast(row, first, second);
          }
          noise.row(y, row);
          Rows.scale(row, (float) settings.noise(), 0);
          addRoots(first, perDistance * (float) settings.nearest(), row);
          addRoots(second, perDistance * (float) settings.second(), row);
          heights.setRow(y, row);
        });
    return heights;
  }

  private static void addSquares(float[] positions, float point, float period, float[] sum) {
    for (int x = 0; x < positions.length; x++) {
      float direct = Math.abs(positions[x] - point);
      float shortest = Math.min(direct, period - direct);
      sum[x] += shortest * shortest;
    }
  }

  private static void keepTwoLeast(float[] values, float[] first, float[] second) {
    for (int x = 0; x < values.length; x++) {
      second[x] = Math.min(second[x], Math.max(first[x], values[x]));
      first[x] = Math.min(first[x], values[x]);
    }
  }

  private static void addRoots(float[] squares, float weight, float[] sum) {
    for (int x = 0; x < squares.length; x++) {
      sum[x] += weight * (float) Math.sqrt(squares[x]);
    }
  }
}
