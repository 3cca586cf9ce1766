package dev.relevo.noise;

import dev.relevo.grid.Bilinear;
import dev.relevo.grid.Curves;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Hash;
import dev.relevo.grid.Parallel;
import dev.relevo.grid.Shape;

/** Domain warping: a grid is read at positions that two smooth noises push about. */
public final class Warp {
  private final Shape shape;
  private final Fbm east;
  private final Fbm south;
  private final float reach;

  /**
   * A warp of a whole map.
   *
   * @param pattern the noise of the displacement
   * @param reach the farthest a cell is moved along each axis, in cells
   */
  public Warp(NoiseSettings pattern, double reach, long seed, Shape shape) {
    this.shape = shape;
    this.east = new Fbm(pattern, Hash.of(seed, 0), Raster.of(shape));
    this.south = new Fbm(pattern, Hash.of(seed, 1), Raster.of(shape));
    this.reach = (float) reach;
  }

  /** How many cells a source needs beyond each edge for no edge to be smeared. */
  public int margin() {
    return (int) reach + 2;
  }

  /** Warps a grid of the map's size. */
  public FloatGrid apply(FloatGrid source) {
    var sampler = new Bilinear(source, shape.wrap());
    var warped = new FloatGrid(shape.width(), shape.height());
    forEachRow(
        (y, dx, dy) -> {
          for (int x = 0; x < dx.length; x++) {
            dx[x] = sampler.at(x + dx[x], y + dy[x]);
          }
          warped.setRow(y, dx);
        });
    return warped;
  }

  /** Warps a grid that has {@link #margin} more cells on each side, which saves all edge tests. */
  public FloatGrid applyWithMargin(FloatGrid source) {
    var warped = new FloatGrid(shape.width(), shape.height());
    forEachRow(
        (y, dx, dy) -> {
          gather(source.cells(), source.width(), y, dx, dy);
          warped.setRow(y, dx);
        });
    return warped;
  }

  private void gather(float[] cells, int stride, int y, float[] dx, float[] dy) {
    int margin = margin();
    for (int x = 0; x < dx.length; x++) {
      float right = dx[x] + margin;
      float down = dy[x] + margin;
      int columns = (int) right;
      int rows = (int) down;
      int cell = (y + rows) * stride + x + columns;
      float across = right - (float) columns;
      dx[x] =
          Curves.lerp(
              Curves.lerp(cells[cell], cells[cell + 1], across),
              Curves.lerp(cells[cell + stride], cells[cell + stride + 1], across),
              down - (float) rows);
    }
  }

  /** Takes one row's displacements, in cells. It may overwrite them. */
  @FunctionalInterface
  public interface RowUser {
    void accept(int y, float[] dx, float[] dy);
  }

  /** Hands every row's displacements to {@code user}, rows in parallel. */
  public void forEachRow(RowUser user) {
    Parallel.rows(
        shape.width(),
        shape.height(),
        (from, to) -> {
          var dx = new float[shape.width()];
          var dy = new float[shape.width()];
          for (int y = from; y < to; y++) {
            east.row(y, dx);
            south.row(y, dy);
            limit(dx);
            limit(dy);
            user.accept(y, dx, dy);
          }
        });
  }

  /** Squeezes noise smoothly into the reach; a hard clamp would leave creases. */
  private void limit(float[] row) {
    for (int x = 0; x < row.length; x++) {
      row[x] = reach * row[x] / (float) Math.sqrt(1 + row[x] * row[x]);
    }
  }
}
