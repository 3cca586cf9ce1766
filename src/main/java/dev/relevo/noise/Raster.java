package dev.relevo.noise;

import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;

/**
 * The points at which noise is sampled: the centres of every {@code step}th cell of a map, from
 * cell ({@code left}, {@code top}) on. A point's value depends on its cell alone, never on the rest
 * of the raster.
 *
 * @param mapWidth cells in one map width, the unit of frequencies
 * @param mapHeight the period from north to south, if the map wraps that way
 */
public record Raster(
    long left,
    long top,
    long step,
    int width,
    int height,
    double mapWidth,
    double mapHeight,
    Wrap wrap) {

  /** Every cell of a map. */
  public static Raster of(Shape shape) {
    return new Raster(
        0, 0, 1, shape.width(), shape.height(), shape.width(), shape.height(), shape.wrap());
  }

  /** Samples of an endless world, whose unit of length is the cell. */
  public static Raster ofWorld(long left, long top, long step, int width, int height) {
    return new Raster(left, top, step, width, height, 1, 1, Wrap.NONE);
  }

  public Shape shape() {
    return new Shape(width, height, wrap);
  }

  /** The same with more points on every side. */
  public Raster grown(int margin) {
    return new Raster(
        left - margin * step,
        top - margin * step,
        step,
        width + 2 * margin,
        height + 2 * margin,
        mapWidth,
        mapHeight,
        wrap);
  }
}
