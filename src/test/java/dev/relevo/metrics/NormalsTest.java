package dev.relevo.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Grids;
import dev.relevo.grid.Wrap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NormalsTest {
  @Test
  void aPlaneHasOneNormalUpToItsBorder() {
    var normals =
        new Normals(
            Grids.heights(
                """
        0 2 4
        4 6 8
        8 10 12
        """),
            2,
            Wrap.NONE);
    float length = (float) Math.sqrt(6);
    var n = new float[3][3];
    for (int y = 0; y < 3; y++) {
      normals.row(y, n[0], n[1], n[2]);
      for (int x = 0; x < 3; x++) {
        assertThat(new float[] {n[0][x], n[1][x], n[2][x]})
            .containsExactly(new float[] {-1 / length, -2 / length, 1 / length}, within(1e-6f));
      }
    }
  }

  @Property(tries = 60, seed = "1")
  void slopeIsTheAngleOfTheCentralDifferences(
      @ForAll long seed, @ForAll @IntRange(min = -3, max = 6) int magnitude) {
    FloatGrid heights = Grids.random(9, 7, 1000, seed);
    double cellSize = Math.pow(10, magnitude);
    FloatGrid slope = FloatGrid.copyOf(new Normals(heights, cellSize, Wrap.BOTH).slope());
    for (int y = 0; y < 7; y++) {
      for (int x = 0; x < 9; x++) {
        double east = heights.get((x + 1) % 9, y) - heights.get((x + 8) % 9, y);
        double south = heights.get(x, (y + 1) % 7) - heights.get(x, (y + 6) % 7);
        double angle = Math.atan(Math.hypot(east, south) / (2 * cellSize));
        assertThat((double) slope.get(x, y)).isCloseTo(angle, within(4e-7 * angle + 1e-12));
      }
    }
  }
}
