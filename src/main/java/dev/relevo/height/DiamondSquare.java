package dev.relevo.height;

import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Hash;
import dev.relevo.grid.Parallel;
import dev.relevo.grid.Resampled;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Steps;
import dev.relevo.grid.Wrap;

/**
 * Diamond-square midpoint displacement (Fournier, Fussell and Carpenter 1982). Offsets are hashed
 * from level and position, so a larger map refines the same landscape. The level nearest to the
 * map's resolution is resampled to it; sides of 2^n and 2^n + 1 take its points unchanged.
 */
public final class DiamondSquare {
  /** Points of the lattice, which has one more than it has squares unless it wraps. */
  private final Shape shape;

  private final float[] points;

  private DiamondSquare(int squaresAcross, int squaresDown, Wrap wrap) {
    shape = new Shape(squaresAcross + (wrap.x() ? 0 : 1), squaresDown + (wrap.y() ? 0 : 1), wrap);
    points = new float[shape.cells()];
  }

  /** Not yet stretched. */
  public static FloatGrid of(DiamondSettings settings, long seed, Shape map) {
    Wrap wrap = map.wrap();
    // The first squares must tile a wrapped side; otherwise one covers the whole map.
    int side = wrap.y() ? map.shortSide() : wrap.x() ? map.width() : map.longSide();
    if (!wrap.x() && Integer.bitCount(side - 1) == 1) {
      side--;
    }
    double stepX = squaresPerCell(map.width(), side, wrap.x());
    double stepY = squaresPerCell(map.height(), side, wrap.y());
    DiamondSquare lattice = covering(map, stepX, stepY);
    for (int i = 0; i < lattice.points.length; i++) {
      lattice.points[i] =
          Hash.signed(Hash.of(seed, i % lattice.shape.width(), i / lattice.shape.width()));
    }
    double range = 1;
    for (int level = 0; stepX * Math.sqrt(2) < 1; level++) {
      stepX *= 2;
      stepY *= 2;
      range *= settings.roughness();
      DiamondSquare finer = covering(map, stepX, stepY);
      finer.refine(lattice, settings, (float) range, Hash.of(Hash.stream(seed, "level"), level));
      lattice = finer;
    }
    var grid = new FloatGrid(lattice.shape.width(), lattice.shape.height(), lattice.points);
    return FloatGrid.copyOf(Resampled.stepping(grid, map, stepX, stepY));
  }

  private static double squaresPerCell(int cells, int side, boolean wraps) {
    return wraps ? Math.max(1, Math.rint((double) cells / side)) / cells : 1.0 / side;
  }

  /** Only the squares that the map needs, so that a thin map costs its own area. */
  private static DiamondSquare covering(Shape map, double stepX, double stepY) {
    return new DiamondSquare(
        squares(map.width(), stepX, map.wrap().x()),
        squares(map.height(), stepY, map.wrap().y()),
        map.wrap());
  }

  private static int squares(int cells, double step, boolean wraps) {
    if (wraps) {
      return (int) Math.round(cells * step);
    }
    return (int) Math.ceil((cells - 1) * step - 1e-9);
  }

  private void refine(DiamondSquare coarse, DiamondSettings settings, float range, long seed) {
    boolean smooth = settings.interpolation() == DiamondSettings.Interpolation.SMOOTH;
    Parallel.rows(
        shape.width(),
        shape.height(),
        (from, to) -> {
          for (int y = from; y < to; y++) {
            diamondStep(coarse, y, smooth, range, Hash.of(seed, y));
          }
        });
    // The square step spans 1 / sqrt(2) of the diamond step; equal offsets would favour the axes.
    float squareRange = smooth ? range * (float) Math.sqrt(settings.roughness()) : range;
    Parallel.rows(
        shape.width(),
        shape.height(),
        (from, to) -> {
          for (int y = from; y < to; y++) {
            long rowSeed = Hash.of(seed, y);
            for (int x = 1 - (y & 1); x < shape.width(); x += 2) {
              points[y * shape.width() + x] =
                  squareMean(x, y, smooth) + squareRange * Hash.signed(Hash.of(rowSeed, x));
            }
          }
        });
  }

  /** Even rows take over the old points; odd rows get the centres of the old squares. */
  private void diamondStep(DiamondSquare coarse, int y, boolean smooth, float range, long rowSeed) {
    int row = y / 2;
    for (int x = y & 1; x < shape.width(); x += 2) {
      int column = x / 2;
      float value;
      if ((y & 1) == 0) {
        value = coarse.at(column, row);
      } else {
        float near = coarse.corners(column, row, 1);
        value = smooth ? cubic(near, coarse.corners(column - 1, row - 1, 3)) : near / 4;
        value += range * Hash.signed(Hash.of(rowSeed, x));
      }
      points[y * shape.width() + x] = value;
    }
  }

  private float corners(int x, int y, int side) {
    return at(x, y) + at(x + side, y) + at(x, y + side) + at(x + side, y + side);
  }

  private float squareMean(int x, int y, boolean smooth) {
    if (smooth && isInside(x, y, 3)) {
      return cubic(cross(x, y, 1), cross(x, y, 3));
    }
    if (isInside(x, y, 1)) {
      return cross(x, y, 1) / 4;
    }
    float sum = 0;
    int count = 0;
    for (int direction = 0; direction < Steps.DIRECTIONS; direction += 2) {
      int point = shape.cell(x + Steps.dx(direction), y + Steps.dy(direction));
      if (point >= 0) {
        sum += points[point];
        count++;
      }
    }
    return sum / count;
  }

  private boolean isInside(int x, int y, int reach) {
    return (shape.wrap().x() || (x >= reach && x < shape.width() - reach))
        && (shape.wrap().y() || (y >= reach && y < shape.height() - reach));
  }

  private float cross(int x, int y, int reach) {
    return at(x - reach, y) + at(x + reach, y) + at(x, y - reach) + at(x, y + reach);
  }

  /** The mean of two four-point cubics, each (-1, 9, 9, -1) / 16. */
  private static float cubic(float nearSum, float farSum) {
    return (9 * nearSum - farSum) / 32;
  }

  private float at(int x, int y) {
    return points[shape.row(y) * shape.width() + shape.column(x)];
  }
}
