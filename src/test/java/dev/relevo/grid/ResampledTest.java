package dev.relevo.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ResampledTest {
  @Test
  void aRampStaysARampAtAnySize() {
    FloatGrid ramp =
        FloatGrid.copyOf(
            new RowField(
                new Shape(40, 40, Wrap.NONE),
                (y, row) -> {
                  for (int x = 0; x < row.length; x++) {
                    row[x] = (x + 0.5f + 2 * (y + 0.5f)) / 40;
                  }
                }));
    for (int size : new int[] {10, 40, 97}) {
      FloatGrid resized = FloatGrid.copyOf(Resampled.of(ramp, new Shape(size, size, Wrap.NONE)));
      int x = size / 3;
      int y = size / 2;
      assertThat(resized.get(x, y)).isCloseTo((x + 0.5f + 2 * (y + 0.5f)) / size, within(1e-4f));
    }
  }

  @Test
  void levelGroundStaysExactlyLevel() {
    FloatGrid level = Grids.heights("0.7 0.7 0.7\n0.7 0.7 0.7");
    assertThat(FloatGrid.copyOf(Resampled.of(level, new Shape(11, 7, Wrap.X))).cells())
        .containsOnly(0.7f);
  }
}
