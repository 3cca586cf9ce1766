package dev.relevo.height;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Range;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import dev.relevo.height.DiamondSettings.Interpolation;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiamondSquareTest {
  private static FloatGrid map(int size, Interpolation interpolation, long seed) {
    return DiamondSquare.of(
        new DiamondSettings(0.5, interpolation), seed, new Shape(size, size, Wrap.NONE));
  }

  @ParameterizedTest
  @EnumSource(Interpolation.class)
  void aLargerMapKeepsThePointsOfASmallerOne(Interpolation interpolation) {
    FloatGrid small = map(33, interpolation, 5);
    FloatGrid large = map(129, interpolation, 5);
    for (int i = 0; i < 33 * 33; i++) {
      assertThat(large.get(i % 33 * 4, i / 33 * 4)).isCloseTo(small.cells()[i], within(1e-5f));
    }
  }

  @Test
  void withoutRoughnessTheCentreIsTheMeanOfTheCorners() {
    FloatGrid grid =
        DiamondSquare.of(
            new DiamondSettings(0, Interpolation.LINEAR), 3, new Shape(3, 3, Wrap.NONE));
    float centre = (grid.get(0, 0) + grid.get(2, 0) + grid.get(0, 2) + grid.get(2, 2)) / 4;
    assertThat(grid.get(1, 1)).isCloseTo(centre, within(1e-6f));
    assertThat(grid.get(1, 0))
        .isCloseTo((grid.get(0, 0) + grid.get(2, 0) + centre) / 3, within(1e-6f));
  }

  @Test
  void smoothInterpolationLessensTheSpikesOnOldPoints() {
    assertThat(spikiness(Interpolation.LINEAR)).isCloseTo(2.9, within(0.3));
    assertThat(spikiness(Interpolation.SMOOTH)).isLessThan(0.6 * spikiness(Interpolation.LINEAR));
  }

  /** The mean curvature on every 16th point over that of all points. */
  private static double spikiness(Interpolation interpolation) {
    FloatGrid g = map(257, interpolation, 9);
    var sums = new double[2];
    for (int y = 8; y < 248; y++) {
      for (int x = 8; x < 248; x++) {
        double curvature =
            Math.abs(
                g.get(x - 1, y)
                    + g.get(x + 1, y)
                    + g.get(x, y - 1)
                    + g.get(x, y + 1)
                    - 4 * g.get(x, y));
        sums[0] += x % 16 == 0 && y % 16 == 0 ? 256 * curvature : 0;
        sums[1] += curvature;
      }
    }
    return sums[0] / sums[1];
  }

  @Property(tries = 100, seed = "1")
  void anySizeWorks(
      @ForAll @IntRange(min = 2, max = 150) int width,
      @ForAll @IntRange(min = 2, max = 150) int height,
      @ForAll Wrap wrap) {
    FloatGrid grid =
        DiamondSquare.of(
            new DiamondSettings(0.5, Interpolation.SMOOTH), 1, new Shape(width, height, wrap));
    assertThat(grid.cells()).hasSize(width * height).doesNotContain(Float.NaN);
    assertThat(Range.of(grid).span()).isPositive();
  }
}
