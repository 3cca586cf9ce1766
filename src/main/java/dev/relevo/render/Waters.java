package dev.relevo.render;

import dev.relevo.grid.Field;
import dev.relevo.grid.Shape;
import dev.relevo.pipeline.TerrainMap;
import dev.relevo.spec.Style;
import dev.relevo.water.Lake;
import dev.relevo.water.Water;
import java.util.BitSet;

/** Paints the sea and the lakes over the land, and softens or inks their shores. */
final class Waters {
  private static final Ramp ATLAS_SEA = new Ramp(0xd5ebf2, 0xbfe0ee, 0xa9d3e8, 0x97c6e2, 0x88bbdc);
  private static final int ATLAS_LAKE = 0xb4dbee;
  private static final int ATLAS_SHORE = 0x3f7fae;
  private static final int BRINE = 0x9ed8cf;

  private final Shape shape;
  private final byte[] water;
  private final Field depth;
  private final Ramp seaColors;
  private final int lakeColor;
  private final BitSet salt = new BitSet();

  /** The colour that a land pixel moves towards for each side that touches water, and how far. */
  private final int shoreColor;

  private final int shoreShare;

  Waters(TerrainMap map, Style style) {
    shape = map.shape();
    water = map.water().cells();
    depth = SeaDepth.of(map);
    boolean atlas = style == Style.ATLAS;
    seaColors = atlas ? ATLAS_SEA : seaColors(map.waterBiome(Water.SEA).color());
    lakeColor = atlas ? ATLAS_LAKE : map.waterBiome(Water.LAKE).color();
    shoreColor = atlas ? ATLAS_SHORE : Colors.mix(seaColors.at(0), lakeColor, 128);
    shoreShare = atlas ? 110 : 36;
    for (Lake lake : map.lakes()) {
      for (int i = 0; lake.isSalt() && i < lake.area(); i++) {
        salt.set(lake.cell(i));
      }
    }
  }

  /** The sea's own colour lies at middle depth, between bright shallows and a dark deep. */
  private static Ramp seaColors(int color) {
    int deep = 0x0c2850;
    return new Ramp(
        Colors.mix(color, 0x9fe3dc, 150),
        Colors.mix(color, 0x62c2d4, 110),
        Colors.mix(color, 0x50a8d0, 55),
        color,
        Colors.mix(color, deep, 45),
        Colors.mix(color, deep, 80),
        Colors.mix(color, deep, 110),
        Colors.mix(color, deep, 130));
  }

  /** Row {@code y} starts at {@code start} in {@code pixels}. */
  void paint(int y, int[] pixels, int start, float[] scratch) {
    depth.row(y, scratch);
    int row = y * shape.width();
    int above = shape.row(y - 1) * shape.width();
    int below = shape.row(y + 1) * shape.width();
    int west = Water.standing(water[row + shape.column(-1)]);
    for (int x = 0; x < scratch.length; x++) {
      byte here = water[row + x];
      if (here == Water.SEA) {
        pixels[start + x] = seaColors.at(scratch[x]);
      } else if (here == Water.LAKE) {
        pixels[start + x] = salt.get(row + x) ? BRINE : lakeColor;
      } else {
        int sides =
            west
                + Water.standing(water[row + shape.column(x + 1)])
                + Water.standing(water[above + x])
                + Water.standing(water[below + x]);
        if (sides > 0) {
          pixels[start + x] =
              Colors.mix(pixels[start + x], shoreColor, Math.min(256, sides * shoreShare));
        }
      }
      west = Water.standing(here);
    }
  }
}
