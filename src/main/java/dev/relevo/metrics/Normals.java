package dev.relevo.metrics;

import dev.relevo.grid.Field;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.PerThread;
import dev.relevo.grid.RowField;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;

/**
 * Surface normals by central differences, one-sided at an edge that does not wrap: the
 * area-weighted mean of the four faces round a cell (Zevenbergen and Thorne 1987). x points along a
 * row, y down the rows and z up. Nothing is stored; each row is computed when it is read.
 */
public final class Normals {
  private final float[] heights;
  private final Shape shape;
  private final float perCell;
  private final PerThread<float[][]> scratch;

  public Normals(FloatGrid heights, double cellSize, Wrap wrap) {
    this.heights = heights.cells();
    this.shape = Shape.of(heights, wrap);
    this.perCell = (float) (1 / cellSize);
    this.scratch = new PerThread<>(() -> new float[2][heights.width()]);
  }

  /** The unit normals of a row. */
  public void row(int y, float[] nx, float[] ny, float[] nz) {
    descent(y, nx, ny);
    for (int x = 0; x < shape.width(); x++) {
      nz[x] = 1 / (float) Math.sqrt(1 + nx[x] * nx[x] + ny[x] * ny[x]);
    }
    for (int x = 0; x < shape.width(); x++) {
      nx[x] *= nz[x];
      ny[x] *= nz[x];
    }
  }

  /** How much the ground falls for each unit of distance eastward and southward. */
  public void descent(int y, float[] east, float[] south) {
    int width = shape.width();
    int start = y * width;
    // Neighbours are copied into line, because a loop over shifted indices is not vectorised.
    float[] other = scratch.get()[0];
    System.arraycopy(heights, start, east, 1, width - 1);
    east[0] = heights[start + shape.column(-1)];
    System.arraycopy(heights, start + 1, other, 0, width - 1);
    other[width - 1] = heights[start + shape.column(width)];
    difference(east, other, perCell / 2);
    if (!shape.wrap().x() && width > 1) {
      east[0] *= 2;
      east[width - 1] *= 2;
    }
    System.arraycopy(heights, shape.row(y - 1) * width, south, 0, width);
    System.arraycopy(heights, shape.row(y + 1) * width, other, 0, width);
    boolean oneSided = !shape.wrap().y() && (y == 0 || y == shape.height() - 1);
    difference(south, other, oneSided ? perCell : perCell / 2);
  }

  private static void difference(float[] row, float[] other, float factor) {
    for (int x = 0; x < other.length; x++) {
      row[x] = (row[x] - other[x]) * factor;
    }
  }

  /** The angle from the horizontal, in radians. */
  public Field slope() {
    return new RowField(
        shape,
        (y, row) -> {
          float[] south = scratch.get()[1];
          descent(y, row, south);
          halfAngleTangents(row, south);
          doubledArctangents(row, south);
        });
  }

  /** Half the angle has a tangent below 1, where one polynomial serves with no branch. */
  private static void halfAngleTangents(float[] east, float[] south) {
    for (int x = 0; x < east.length; x++) {
      east[x] = east[x] * east[x] + south[x] * south[x];
    }
    for (int x = 0; x < east.length; x++) {
      east[x] = (float) Math.sqrt(east[x]) / (1 + (float) Math.sqrt(1 + east[x]));
    }
  }

  /** Abramowitz and Stegun 4.4.49, good to 2e-8; in two loops, each short enough to vectorise. */
  private static void doubledArctangents(float[] row, float[] tail) {
    for (int x = 0; x < row.length; x++) {
      float s = row[x] * row[x];
      tail[x] =
          0.10656264f
              + s * (-0.07528964f + s * (0.042909615f + s * (-0.016165737f + s * 0.0028662258f)));
    }
    for (int x = 0; x < row.length; x++) {
      float s = row[x] * row[x];
      row[x] *= 2 * (1 + s * (-0.33333147f + s * (0.19993551f + s * (-0.142089f + s * tail[x]))));
    }
  }
}
