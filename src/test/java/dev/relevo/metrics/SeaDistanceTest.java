package dev.relevo.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.relevo.grid.ByteGrid;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Grids;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import dev.relevo.water.Sea;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SeaDistanceTest {
  @Property(tries = 200, seed = "1")
  void equalsBruteForce(
      @ForAll @IntRange(min = 2, max = 30) int width,
      @ForAll @IntRange(min = 2, max = 30) int height,
      @ForAll @IntRange(min = 1, max = 200) int landPerSeaCell,
      @ForAll Wrap wrap,
      @ForAll long seed) {
    ByteGrid sea = Sea.below(Grids.random(width, height, landPerSeaCell, seed), 1).mask();
    FloatGrid distances = SeaDistance.of(sea, wrap);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        assertThat(distances.get(x, y)).isEqualTo(nearest(sea, Shape.of(sea, wrap), x, y));
      }
    }
  }

  private static float nearest(ByteGrid sea, Shape shape, int x, int y) {
    double least = Double.MAX_VALUE;
    for (int cell = 0; cell < shape.cells(); cell++) {
      int row = cell / shape.width();
      if (sea.cells()[cell] != 0) {
        least =
            Math.min(
                least,
                Math.hypot(shape.shortestX(cell % shape.width() - x), shape.shortestY(row - y)));
      }
    }
    return least == Double.MAX_VALUE ? -1 : (float) least;
  }
}
