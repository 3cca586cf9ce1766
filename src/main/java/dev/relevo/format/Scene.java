package dev.relevo.format;

import dev.relevo.biome.Biome;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Range;
import dev.relevo.height.Generator;
import dev.relevo.pipeline.Layer;
import dev.relevo.pipeline.TerrainMap;
import dev.relevo.places.Settlement;
import dev.relevo.render.Pictures;
import dev.relevo.spec.Keys;
import dev.relevo.water.Lake;
import dev.relevo.water.Water;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A map as the page reads it: the length of a JSON header, the header, the height of the ground or
 * lake as little-endian floats, then a picture in RGB.
 */
public final class Scene {
  /** A larger map is shown at this size. */
  public static final int LONGEST_SIDE = 2048;

  private static final int LEGEND_STEPS = 5;

  private Scene() {}

  /** With {@code unlit}, the map's picture has no shading, for the page to light it. */
  public static byte[] of(TerrainMap map, Layer layer, boolean unlit) {
    boolean sideView = map.spec().get(Keys.GENERATOR) == Generator.SIDEVIEW;
    int[] pixels =
        Pictures.pixels(unlit && !sideView ? Pictures.unlit(map) : Pictures.of(map, layer));
    var places = new ArrayList<Object>();
    map.trees()
        .forEach(
            tree -> places.add(List.of(Math.round(16 * tree.x()), Math.round(16 * tree.y()), 0)));
    map.settlements()
        .forEach(
            place ->
                places.add(
                    List.of(
                        16 * place.x() + 8,
                        16 * place.y() + 8,
                        place.size() == Settlement.Size.VILLAGE ? 1 : 2)));
    byte[] header =
        Json.line(
                Json.object(
                    "width",
                    map.width(),
                    "height",
                    map.height(),
                    "cellSize",
                    map.cellSize(),
                    "sideView",
                    sideView,
                    "seaLevel",
                    map.seaLevel().isPresent()
                        ? Optional.of(map.seaLevel().getAsDouble())
                        : Optional.empty(),
                    "top",
                    map.sharedRange().max(),
                    "treeSpacing",
                    map.treeSpacing(),
                    "places",
                    places,
                    "legend",
                    legend(map, layer, pixels),
                    "warnings",
                    map.warnings()))
            .getBytes(StandardCharsets.UTF_8);
    int start = (4 + header.length + 3) & ~3;
    ByteBuffer bytes =
        ByteBuffer.allocate(start + 7 * pixels.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .putInt(header.length)
        .put(header)
        .position(start)
        .asFloatBuffer()
        .put(map.heights().cells());
    for (Lake lake : map.lakes()) {
      for (int i = 0; i < lake.area(); i++) {
        bytes.putFloat(start + 4 * lake.cell(i), lake.level());
      }
    }
    bytes.put(start + 4 * pixels.length, PngWriter.rgb(pixels));
    return bytes.array();
  }

  /**
   * The biomes that the map has; for a layer of numbers, the colours of a few cells across its
   * range.
   */
  private static List<Object> legend(TerrainMap map, Layer layer, int[] pixels) {
    var entries = new LinkedHashMap<String, Integer>();
    if (layer == Layer.MAP || layer == Layer.BIOME) {
      int[] counts = map.biomes().histogram();
      List<Biome> legend = map.legend();
      IntStream.range(0, legend.size())
          .filter(i -> counts[i + 1] > 0)
          .forEach(i -> entries.put(legend.get(i).name(), legend.get(i).color()));
    } else if (layer.isScalar()) {
      float[] values = FloatGrid.copyOf(map.field(layer)).cells();
      Range range = Range.of(values);
      for (int step = 0; step < LEGEND_STEPS; step++) {
        float wanted = range.min() + range.span() * step / (LEGEND_STEPS - 1);
        int cell =
            IntStream.range(0, values.length)
                .reduce(
                    (a, b) -> Math.abs(values[b] - wanted) < Math.abs(values[a] - wanted) ? b : a)
                .orElseThrow();
        entries.put(
            layer == Layer.WATER ? Water.NAMES.get((int) values[cell]) : rounded(values[cell]),
            pixels[cell]);
      }
    } else {
      List<String> channels =
          layer == Layer.NORMAL
              ? List.of("east", "north", "up")
              : map.legend().stream().map(Biome::name).toList();
      IntStream.range(0, 3).forEach(i -> entries.put(channels.get(i), 0xff0000 >> (8 * i)));
    }
    return entries.entrySet().stream()
        .<Object>map(
            entry -> Json.object("label", entry.getKey(), "color", entry.getValue() & 0xffffff))
        .toList();
  }

  /** To four digits, for a person. */
  public static String rounded(float value) {
    return new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
