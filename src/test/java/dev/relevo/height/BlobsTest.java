package dev.relevo.height;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Range;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import dev.relevo.height.BlobSettings.Base;
import dev.relevo.height.BlobSettings.Profile;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BlobsTest {
  private static final Shape SHAPE = new Shape(120, 80, Wrap.NONE);

  @Property(tries = 50, seed = "1")
  void theBorderIsAlwaysSea(
      @ForAll Profile profile,
      @ForAll Base base,
      @ForAll @IntRange(min = 1, max = 60) int count,
      @ForAll long seed) {
    FloatGrid grid =
        Blobs.of(new BlobSettings(count, profile, base, 1, 0.5, 0.5), null, seed, SHAPE);
    assertThat(Range.of(grid).max()).isPositive();
    for (int i = 0; i < 120; i++) {
      assertThat(
              new float[] {
                grid.get(i, 0), grid.get(i, 79), grid.get(0, i % 80), grid.get(119, i % 80)
              })
          .containsOnly(0);
    }
  }

  @Test
  void aPlainHemisphereHasTheVolumeOfOne() {
    FloatGrid grid =
        Blobs.of(new BlobSettings(1, Profile.HEMISPHERE, Base.ROUND, 0, 0, 0), null, 4, SHAPE);
    double radius = Range.of(grid).max();
    assertThat(volume(grid) / (2 * Math.PI / 3 * Math.pow(radius, 3))).isCloseTo(1, within(0.02));
  }

  @Test
  void aSquareCubeIsFlatAtHalfItsRadius() {
    FloatGrid grid =
        Blobs.of(new BlobSettings(1, Profile.CUBE, Base.SQUARE, 0, 0, 0), null, 4, SHAPE);
    float top = Range.of(grid).max();
    assertThat(grid.cells()).containsOnly(0, top);
    assertThat(Math.sqrt(volume(grid) / top)).isCloseTo(4.0 * top, within(1.0));
  }

  private static double volume(FloatGrid grid) {
    return IntStream.range(0, grid.cells().length).mapToDouble(cell -> grid.cells()[cell]).sum();
  }
}
