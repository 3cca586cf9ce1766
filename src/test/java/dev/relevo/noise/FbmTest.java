package dev.relevo.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FbmTest {
  @Property(tries = 120, seed = "1")
  void rowsEqualThePlainFormula(
      @ForAll NoiseType type,
      @ForAll Fractal fractal,
      @ForAll Wrap wrap,
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 40) int width,
      @ForAll @IntRange(min = 4, max = 256) int gradients) {
    var settings = new NoiseSettings(type, fractal, 5, 2.7, 0.6, 2.1, gradients);
    Raster raster = Raster.of(new Shape(width, 17, wrap)).grown(3);
    FloatGrid fast = FloatGrid.copyOf(new Fbm(settings, seed, raster));
    var plain = new PlainNoise(settings, seed, raster);
    for (int y = 0; y < fast.height(); y++) {
      for (int x = 0; x < fast.width(); x++) {
        assertThat(fast.get(x, y)).isCloseTo(plain.at(x, y), within(1e-4f));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(NoiseType.class)
  void wrappedNoiseRepeatsBeyondTheEdges(NoiseType type) {
    var settings = new NoiseSettings(type, Fractal.FBM, 4, 2.6, 0.5, 1.9, 256);
    FloatGrid grid =
        FloatGrid.copyOf(new Fbm(settings, 5, Raster.of(new Shape(50, 31, Wrap.BOTH)).grown(4)));
    for (int i = 0; i < 8; i++) {
      assertThat(grid.get(i, 11)).isCloseTo(grid.get(i + 50, 11), within(1e-4f));
      assertThat(grid.get(20, i)).isCloseTo(grid.get(20, i + 31), within(1e-4f));
    }
  }

  /** A 2D spectrum that falls as f^-(2H+2) falls as f^-(2H+1) along a line. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.7})
  void thePowerSpectrumFallsAsTheGainSays(double gain) {
    FloatGrid grid = FloatGrid.copyOf(Fbm.perlin(9, 1, gain, 7, new Shape(1024, 1024, Wrap.X)));
    double hurst = -Math.log(gain) / Math.log(2);
    double exponent = Math.log(bandPower(grid, 64) / bandPower(grid, 8)) / Math.log(8);
    assertThat(exponent).isCloseTo(-(2 * hurst + 1), within(0.2));
  }

  /** The mean power over the octave of frequencies that starts at {@code low}. */
  private static double bandPower(FloatGrid grid, int low) {
    double power = 0;
    for (int frequency = low; frequency < 2 * low; frequency += low / 8) {
      for (int y = 0; y < grid.height(); y += 16) {
        double real = 0;
        double imaginary = 0;
        for (int x = 0; x < grid.width(); x++) {
          double angle = 2 * Math.PI * frequency * x / grid.width();
          real += grid.get(x, y) * Math.cos(angle);
          imaginary += grid.get(x, y) * Math.sin(angle);
        }
        power += real * real + imaginary * imaginary;
      }
    }
    return power;
  }

  @Test
  void aWarpReadsTheNoiseAtTheDisplacedPoint() {
    var shape = new Shape(200, 120, Wrap.NONE);
    NoiseSettings settings = NoiseSettings.perlin(3, 2, 0.5);
    var warp = new Warp(settings, 15, 3, shape);
    FloatGrid warped =
        warp.applyWithMargin(
            FloatGrid.copyOf(new Fbm(settings, 4, Raster.of(shape).grown(warp.margin()))));
    var plain = new PlainNoise(settings, 4, Raster.of(shape));
    warp.forEachRow(
        (y, dx, dy) -> {
          for (int x = 0; x < dx.length; x += 7) {
            assertThat(warped.get(x, y)).isCloseTo(plain.at(x, y, dx[x], dy[x]), within(0.005f));
          }
        });
  }
}
