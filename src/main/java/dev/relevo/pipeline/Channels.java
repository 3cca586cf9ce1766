package dev.relevo.pipeline;

import dev.relevo.grid.Field;
import dev.relevo.metrics.Normals;

/**
 * A layer as one or more numbers a cell, read a row at a time. Any number of threads may read at
 * once.
 */
public record Channels(int count, RowReader reader) {
  /** Fills one array for each channel. */
  @FunctionalInterface
  public interface RowReader {
    void row(int y, float[][] out);
  }

  /**
   * Any layer but the picture. {@code normal} has x, y and z, and {@code splat} a weight for each
   * land biome.
   */
  public static Channels of(TerrainMap map, Layer layer) {
    if (layer == Layer.NORMAL) {
      Normals normals = map.normals();
      return new Channels(3, (y, out) -> normals.row(y, out[0], out[1], out[2]));
    }
    if (layer == Layer.SPLAT) {
      var splat = new Splat(map);
      return new Channels(splat.count, splat::row);
    }
    Field field = map.field(layer);
    return new Channels(1, (y, out) -> field.row(y, out[0]));
  }
}
