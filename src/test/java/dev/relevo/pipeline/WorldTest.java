package dev.relevo.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.relevo.biome.Biome;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Grids;
import dev.relevo.grid.Range;
import dev.relevo.render.Pictures;
import dev.relevo.spec.Spec;
import dev.relevo.spec.Window;
import dev.relevo.water.Water;
import dev.relevo.world.Feature;
import dev.relevo.world.Landscape;
import dev.relevo.world.Position;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorldTest {
  private static final Spec SPEC = Spec.preset("world").with("world.macro", "200");
  private static final World WORLD = Relevo.world(SPEC);
  private static final long MACRO_CELL = (1L << 32) / 200;

  private static Position find(Feature feature, long x, long y) {
    return WORLD.locate(feature, new Position(x, y)).orElseThrow();
  }

  static Stream<Position> places() {
    Position land = find(Feature.PEAK, 1L << 31, 1L << 31);
    return Stream.concat(
        Stream.of(
            new Position(0, 0),
            new Position(land.x() / MACRO_CELL * MACRO_CELL, land.y() / MACRO_CELL * MACRO_CELL)),
        Arrays.stream(Feature.values())
            .map(feature -> find(feature, 4_000_000_000L, 4_000_000_000L)));
  }

  @ParameterizedTest
  @MethodSource("places")
  void overlappingWindowsAgreeInEveryLayer(Position at) {
    TerrainMap first = WORLD.window(at.x() - 61, at.y() - 70, 100, 110);
    TerrainMap second = WORLD.window(at.x() - 30, at.y() - 29, 133, 90);
    TerrainMap a = cut(first, 31, 41);
    TerrainMap b = cut(second, 0, 0);
    assertThat(a.summary().digests()).isEqualTo(b.summary().digests());
    assertThat(a.trees()).isEqualTo(b.trees());
    assertThat(Pictures.of(a, Layer.MAP).paint(0, 69))
        .isEqualTo(Pictures.of(b, Layer.MAP).paint(0, 69));
  }

  private static TerrainMap cut(TerrainMap map, int x, int y) {
    return MapPart.of(map, new Window(x, y, 69, 69));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 16, 200})
  void aStepSamplesTheVeryCells(int step) {
    Position beach = find(Feature.BEACH, 0, 0);
    TerrainMap wide =
        WORLD.window(new Window(beach.x() - 4L * step, beach.y() - 4L * step, 9, 9), step);
    for (int cell = 0; cell < 81; cell++) {
      TerrainMap one =
          WORLD.window(
              beach.x() + (cell % 9 - 4L) * step, beach.y() + (cell / 9 - 4L) * step, 1, 1);
      assertThat(wide.heights().cells()[cell]).isEqualTo(one.heights().get(0, 0));
      assertThat(wide.seaDistance().cells()[cell]).isEqualTo(one.seaDistance().get(0, 0));
    }
  }

  @Test
  void whatIsLocatedIsThere() {
    assertThat(around(Feature.COAST).seaDistance().get(100, 100)).isEqualTo(1);
    assertThat(around(Feature.BEACH).biomes().get(100, 100))
        .isEqualTo(SPEC.biomes().stream().map(Biome::name).toList().indexOf("beach") + 1);
    assertThat(around(Feature.CLIFF).heights().get(100, 100))
        .isGreaterThan(around(Feature.BEACH).heights().get(100, 100) + 3);
    assertThat(around(Feature.RIVER).water().get(100, 100)).isEqualTo(Water.RIVER);
    assertThat(around(Feature.ISLAND).water().get(100, 100)).isEqualTo(Water.LAND);
    FloatGrid peak = around(Feature.PEAK).heights();
    assertThat(peak.get(100, 100)).isEqualTo(Range.of(peak.part(80, 80, 41, 41)).max());
  }

  private static TerrainMap around(Feature feature) {
    Position at = find(feature, 1L << 31, 1L << 31);
    return WORLD.window(at.x() - 100, at.y() - 100, 200, 200);
  }

  @Test
  void farFromTheOriginEveryCellStillHasAHeightOfItsOwn() {
    Position far = find(Feature.PEAK, 4_000_000_000L, 4_000_000_000L);
    float[] row = WORLD.window(far.x(), far.y(), 200, 1).heights().cells();
    assertThat(
            IntStream.range(2, 200)
                .filter(x -> Math.abs(row[x] - 2 * row[x - 1] + row[x - 2]) > 1e-3)
                .count())
        .isGreaterThan(180);
  }

  @Test
  void beachesAndRiversLeaveInlandHeightsAlone() {
    Position at = find(Feature.BEACH, 1L << 31, 1L << 31);
    TerrainMap before = WORLD.window(at.x() - 100, at.y() - 100, 200, 200);
    TerrainMap after =
        Relevo.generate(
            before.spec().with("beach.width", "30").with("beach.top", "1").with("rivers", "0"));
    assertThat(after.sea().mask().cells()).isEqualTo(before.sea().mask().cells());
    assertThat(after.heights().cells()).isNotEqualTo(before.heights().cells());
    assertThat(
            IntStream.range(0, 40_000)
                .filter(cell -> before.seaDistance().cells()[cell] == Landscape.DISTANCE_CAP))
        .isNotEmpty()
        .allMatch(cell -> after.heights().cells()[cell] == before.heights().cells()[cell]);
  }

  @Test
  void aReliefFunctionMovesHillsButNoCoast() {
    Position at = find(Feature.COAST, 1L << 31, 1L << 31);
    TerrainMap own = WORLD.withRelief((x, y) -> 1).window(at.x() - 50, at.y() - 50, 100, 100);
    TerrainMap usual = WORLD.window(at.x() - 50, at.y() - 50, 100, 100);
    assertThat(own.water().cells()).isEqualTo(usual.water().cells());
    assertThat(own.heightRange().max()).isGreaterThan(usual.heightRange().max());
  }

  @Test
  void outsideIsOpenSeaAndWholeMapKeysAreRefused() {
    assertThat(WORLD.window(1L << 32, 1L << 31, 9, 9).water().cells()).containsOnly(Water.SEA);
    assertThatThrownBy(() -> SPEC.with("erosion.fluvial", "1"))
        .hasMessageContaining("erosion.fluvial: needs a whole map");
  }

  @Test
  void aPlanetIsOneSurfaceAtItsPolesAndItsSeam() {
    FloatGrid heights = Relevo.generate(Spec.parse("generator planet\nsize 400 200")).heights();
    assertThat(Range.of(heights.part(0, 0, 400, 1)).span())
        .isLessThan(Range.of(heights.part(0, 100, 400, 1)).span() / 4);
    assertThat(Grids.correlation(heights.part(0, 0, 1, 200), heights.part(399, 0, 1, 200)))
        .isGreaterThan(0.97);
  }
}
