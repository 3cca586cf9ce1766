package dev.relevo.erosion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Range;
import dev.relevo.grid.RowField;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import dev.relevo.pipeline.Relevo;
import dev.relevo.pipeline.TerrainMap;
import dev.relevo.spec.Spec;
import dev.relevo.water.Drainage;
import dev.relevo.water.Water;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErosionTest {
  private static TerrainMap map(String spec) {
    return Relevo.generate(Spec.parse(spec));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cutoff 0.4",
        "land 0.6\ngenerator voronoi",
        "sea-level 40\ngenerator faults",
        "generator blobs",
        "cutoff 0.25\ngenerator plates",
        "cutoff 0.3\ngenerator diamond-square"
      })
  void theCoastAndTheSeaFloorStay(String source) {
    TerrainMap before = map("size 150 110\nscale 0.37\n" + source);
    TerrainMap after =
        map("size 150 110\nscale 0.37\nerosion.fluvial 0.8\nerosion.thermal 0.5\n" + source);
    assertThat(after.water().cells()).isEqualTo(before.water().cells());
    assertThat(after.heights().cells()).isNotEqualTo(before.heights().cells());
    for (int cell = 0; cell < before.shape().cells(); cell++) {
      if (before.water().cells()[cell] == Water.SEA) {
        assertThat(after.heights().cells()[cell]).isEqualTo(before.heights().cells()[cell]);
      }
    }
  }

  @Test
  void riversDrainTheHollowsOfNoise() {
    assertThat(floodedShare(map("size 256"))).isGreaterThan(0.1);
    assertThat(floodedShare(map("size 256\nerosion.fluvial 1\nerosion.basins 0"))).isLessThan(0.01);
  }

  private static double floodedShare(TerrainMap map) {
    float[] heights = map.heights().cells();
    float[] surface =
        new Drainage(map.heights(), map.sea().mask(), Wrap.NONE, 0).surface(map.heights()).cells();
    return IntStream.range(0, heights.length).filter(cell -> surface[cell] > heights[cell]).count()
        / (double) heights.length;
  }

  @Test
  void aCliffSlumpsTowardsTheTalusAndNoRockIsLost() {
    var shape = new Shape(128, 128, Wrap.NONE);
    FloatGrid cliff =
        FloatGrid.copyOf(new RowField(shape, (y, row) -> Arrays.fill(row, y < 64 ? 0 : 8)));
    ThermalErosion.of(new Sketch(cliff, new Range(0, 8)), 1, 0.5, false, Wrap.NONE);
    assertThat(cliff.get(9, 64) - cliff.get(9, 63)).isBetween(0.5f, 2f);
    assertThat(IntStream.range(0, 128).mapToDouble(y -> cliff.get(9, y)).sum())
        .isCloseTo(64 * 8, within(0.5));
  }

  @Test
  void gentleSlopesDoNotSlide() {
    assertThat(map("size 64\nextent 100000\nerosion.thermal 1").heights().cells())
        .containsExactly(map("size 64").heights().cells(), within(1e-3f));
  }

  @Test
  void aFlatSketchGetsValleysWithinItsOutline(@TempDir Path folder) throws IOException {
    var sketch = new StringBuilder("16 16\n");
    for (int cell = 0; cell < 256; cell++) {
      sketch.append(Math.hypot(cell % 16 - 7.5, Math.floorDiv(cell, 16) - 7.5) < 6 ? "200 " : "0 ");
    }
    Spec spec =
        Spec.parse("size 200\ncutoff 0.5")
            .with("heightmap", Files.writeString(folder.resolve("disc.txt"), sketch).toString());
    TerrainMap carved = Relevo.generate(spec.with("erosion.fluvial", "1"));
    assertThat(carved.water().cells()).isEqualTo(Relevo.generate(spec).water().cells());
    var ring = new float[90];
    for (int i = 0; i < ring.length; i++) {
      ring[i] =
          carved
              .heights()
              .get(100 + (int) (40 * Math.cos(i * 0.07)), 100 + (int) (40 * Math.sin(i * 0.07)));
    }
    assertThat(Range.of(ring).span()).isGreaterThan(15);
  }
}
