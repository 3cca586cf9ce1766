package dev.relevo.render;

import dev.relevo.biome.Biome;
import dev.relevo.grid.ByteGrid;
import dev.relevo.grid.Curves;
import dev.relevo.grid.Field;
import dev.relevo.grid.Shape;
import dev.relevo.pipeline.TerrainMap;
import dev.relevo.spec.Keys;
import dev.relevo.water.Reach;
import dev.relevo.water.River;
import java.util.List;

/** The shaded, coloured map: ground, then sea, then rivers. */
final class MapPicture implements Picture {
  /**
   * Tints from deep shade, which is cool, to full sun, which is warm. Level ground gets 0x808080.
   */
  private static final Ramp SUNLIGHT =
      new Ramp(0x343a4c, 0x4a4f5e, 0x656770, 0x808080, 0x97948a, 0xa8a390);

  private static final int CELLS_PER_BLUR = 500;

  /** Even a brook shows. */
  private static final float RIVER_EXTRA_WIDTH = 0.4f;

  private final Shape shape;
  private final ByteGrid sea;
  private final GroundColors ground;
  private final Hillshade hillshade;
  private final Field depth;
  private final Ramp seaColors;
  private final Strokes rivers;
  private final int riverColor;

  MapPicture(TerrainMap map) {
    List<Biome> legend = map.legend();
    List<Biome> waters = legend.subList(legend.size() - Biome.WATERS, legend.size());
    shape = map.shape();
    sea = map.sea().mask();
    int blur = Curves.clamp(shape.longSide() / CELLS_PER_BLUR, 1, GroundColors.MAX_RADIUS);
    ground =
        new GroundColors(
            map.ground(),
            legend,
            shape.wrap(),
            map.spec().get(Keys.TERRACES).orElse(0) > 0 ? 0 : blur);
    hillshade = new Hillshade(map);
    depth = SeaDepth.of(map);
    seaColors = seaColors(waters.get(0).color());
    riverColor = waters.get(1).color();
    rivers = new Strokes(shape);
    for (River river : map.rivers()) {
      for (Reach reach : river.reaches()) {
        rivers.add(reach.line(), RIVER_EXTRA_WIDTH);
      }
    }
  }

  /** The sea's own colour lies at middle depth, between bright shallows and a dark deep. */
  private static Ramp seaColors(int color) {
    return new Ramp(
        Colors.mix(color, 0x9fe3dc, 150),
        Colors.mix(color, 0x62c2d4, 110),
        Colors.mix(color, 0x50a8d0, 55),
        color,
        Colors.mix(color, 0x0c2850, 45),
        Colors.mix(color, 0x0c2850, 80),
        Colors.mix(color, 0x0c2850, 110),
        Colors.mix(color, 0x0c2850, 130));
  }

  @Override
  public int width() {
    return shape.width();
  }

  @Override
  public int height() {
    return shape.height();
  }

  @Override
  public int[] paint(int from, int to) {
    int[] pixels = ground.paint(from, to);
    var light = new float[width()];
    var depths = new float[width()];
    for (int y = from; y < to; y++) {
      hillshade.row(y, light, depths);
      depth.row(y, depths);
      shade(pixels, (y - from) * width(), y * width(), light, depths);
    }
    rivers.draw(pixels, from, to, riverColor, sea);
    return pixels;
  }

  private void shade(int[] pixels, int firstPixel, int firstCell, float[] light, float[] depths) {
    byte[] water = sea.cells();
    for (int x = 0; x < light.length; x++) {
      pixels[firstPixel + x] =
          water[firstCell + x] == 0
              ? Colors.tint(pixels[firstPixel + x], SUNLIGHT.at(light[x]))
              : seaColors.at(depths[x]);
    }
  }
}
