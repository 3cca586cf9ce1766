package dev.relevo.render;

import dev.relevo.grid.ByteGrid;
import dev.relevo.grid.FloatGrid;
import dev.relevo.metrics.Normals;
import dev.relevo.pipeline.TerrainMap;
import dev.relevo.water.Water;

/**
 * Anti-aliased lines of equal height on land, counted from the sea's surface. Every fifth is
 * stronger.
 */
final class Contours {
  private static final int INK = 0x5a3d1e;
  private static final int INDEX_EVERY = 5;

  private final FloatGrid heights;
  private final ByteGrid water;
  private final Normals normals;
  private final float base;
  private final float interval;
  private final float cellSize;

  Contours(TerrainMap map, float interval) {
    heights = map.heights();
    water = map.water();
    normals = map.normals();
    base = (float) map.seaLevel().orElse(0);
    this.interval = interval;
    cellSize = (float) map.cellSize();
  }

  void draw(int y, int[] pixels, int start, float[] east, float[] south) {
    normals.descent(y, east, south);
    for (int x = 0; x < east.length; x++) {
      float position = (heights.get(x, y) - base) / interval;
      float line = (float) Math.rint(position);
      float linesPerCell =
          (float) Math.sqrt(east[x] * east[x] + south[x] * south[x]) * cellSize / interval;
      float coverage = 1 - Math.abs(position - line) / (0.8f * linesPerCell);
      if (coverage > 0 && line != 0 && Water.standing(water.cells()[y * east.length + x]) == 0) {
        // Lines closer than two cells would only darken the slope.
        float strength = (line % INDEX_EVERY == 0 ? 190 : 110) / Math.max(1, 2 * linesPerCell);
        pixels[start + x] = Colors.mix(pixels[start + x], INK, (int) (coverage * strength));
      }
    }
  }
}
