package dev.relevo.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.relevo.biome.Biome;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaletteTest {
  /**
   * Linear RGB as seen with protanopia, deuteranopia and tritanopia (Machado, Oliveira and
   * Fernandes 2009).
   */
  private static final double[][] VISIONS = {
    {0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998},
    {0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881},
    {1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039}
  };

  private static final double[] TO_WHITE_XYZ = {
    0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728
  };

  @Test
  void colorblindColoursStayApartForEveryKindOfVision() {
    List<Biome> legend = Spec.parse("palette colorblind").legend();
    assertThat(legend).hasSizeGreaterThanOrEqualTo(14 + Biome.WATERS);
    for (double[] vision : VISIONS) {
      for (int i = 0; i < legend.size(); i++) {
        for (int j = 0; j < i; j++) {
          double[] a = lab(legend.get(i).color(), vision);
          double[] b = lab(legend.get(j).color(), vision);
          assertThat(Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2])))
              .isGreaterThan(12);
        }
      }
    }
  }

  @Test
  void aSpecsOwnColourWinsOverThePalette() {
    assertThat(
            Spec.parse("palette colorblind\nbiomes forest\nbiome.forest.color #123456")
                .biomes()
                .get(0)
                .color())
        .isEqualTo(0x123456);
  }

  private static double[] lab(int color, double[] vision) {
    double[] linear =
        IntStream.of(16, 8, 0)
            .mapToDouble(shift -> ((color >> shift) & 0xff) / 255.0)
            .map(c -> c > 0.04045 ? Math.pow((c + 0.055) / 1.055, 2.4) : c / 12.92)
            .toArray();
    double[] f =
        Arrays.stream(times(TO_WHITE_XYZ, times(vision, linear)))
            .map(t -> t > 0.008856 ? Math.cbrt(t) : 7.787 * t + 16 / 116.0)
            .toArray();
    return new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
  }

  private static double[] times(double[] matrix, double[] v) {
    return IntStream.of(0, 3, 6)
        .mapToDouble(
            i ->
                Math.max(
                    0, Math.min(1, matrix[i] * v[0] + matrix[i + 1] * v[1] + matrix[i + 2] * v[2])))
        .toArray();
  }
}
