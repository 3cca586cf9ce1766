package dev.relevo.biome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.relevo.grid.Field;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Range;
import dev.relevo.grid.RowField;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeatherTest {
  /** A ridge that runs north to south through the middle of a plain. */
  private static Climate climate(Optional<Range> latitude, Optional<Compass> wind) {
    FloatGrid heights =
        FloatGrid.copyOf(
            new RowField(
                new Shape(100, 100, Wrap.NONE),
                (y, row) -> {
                  for (int x = 0; x < row.length; x++) {
                    row[x] = Math.max(0, 10 - Math.abs(x - 50));
                  }
                }));
    return Weather.of(
        new ClimateSettings(18, 24, 0.5f, latitude, wind, 0.5f),
        heights,
        new Range(0, 10),
        1,
        Wrap.NONE);
  }

  private static double columnMean(Field field, int x) {
    FloatGrid grid = FloatGrid.copyOf(field);
    return IntStream.range(0, grid.height())
        .mapToDouble(y -> grid.get(x, y))
        .average()
        .orElseThrow();
  }

  @Test
  void theLeeOfARidgeIsDry() {
    Field fromWest = climate(Optional.empty(), Optional.of(Compass.WEST)).moisture();
    Field fromEast = climate(Optional.empty(), Optional.of(Compass.EAST)).moisture();
    assertThat(columnMean(fromWest, 38)).isGreaterThan(columnMean(fromWest, 62) + 0.2);
    assertThat(columnMean(fromEast, 62)).isGreaterThan(columnMean(fromEast, 38) + 0.2);
  }

  @Test
  void itIsColderHighUpAndTowardsThePole() {
    Field mild = climate(Optional.empty(), Optional.empty()).temperature();
    assertThat(columnMean(mild, 0)).isCloseTo(18, within(1e-4));
    assertThat(columnMean(mild, 50)).isCloseTo(-6, within(1e-4));
    FloatGrid zoned =
        FloatGrid.copyOf(climate(Optional.of(new Range(0, 70)), Optional.empty()).temperature());
    assertThat(zoned.get(5, 0)).isLessThan(-2);
    assertThat(zoned.get(5, 99)).isGreaterThan(24);
  }
}
