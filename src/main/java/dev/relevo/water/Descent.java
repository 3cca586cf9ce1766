package dev.relevo.water;

import dev.relevo.grid.ByteGrid;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Hash;
import dev.relevo.grid.Parallel;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Steps;

/**
 * Gives each cell a step to a lower neighbour, drawn by slope x a hashed weight: always taking the
 * steepest would run every stream along one of the eight grid directions. Sea and border cells are
 * outlets, and stay.
 */
final class Descent {
  /** Marks a cell with no lower neighbour until {@link Flats} has dealt with it. */
  static final byte UNDRAINED = -1;

  /** Weights run from this to this plus 255; the spread follows any aspect about evenly. */
  private static final int LEAST_WEIGHT = 300;

  private static final float PER_DIAGONAL = (float) Math.sqrt(0.5);

  private final float[] heights;
  private final byte[] sea;
  private final Shape shape;
  private final Steps steps;
  private final long seed;
  private final byte[] codes;

  private Descent(FloatGrid heights, ByteGrid sea, Shape shape, long seed) {
    this.heights = heights.cells();
    this.sea = sea.cells();
    this.shape = shape;
    this.steps = new Steps(shape);
    this.seed = seed;
    this.codes = new byte[shape.cells()];
  }

  /** A {@link Steps} code, or {@link #UNDRAINED}, for each cell. */
  static byte[] of(FloatGrid heights, ByteGrid sea, Shape shape, long seed) {
    var descent = new Descent(heights, sea, shape, seed);
    Parallel.rows(
        heights,
        (from, to) -> {
          for (int y = from; y < to; y++) {
            descent.row(y);
          }
        });
    return descent.codes;
  }

  private void row(int y) {
    int width = shape.width();
    if (y == 0 || y == shape.height() - 1) {
      for (int x = 0; x < width; x++) {
        edge(x, y);
      }
    } else {
      edge(0, y);
      inside(y * width + 1, (y + 1) * width - 1, width);
      edge(width - 1, y);
    }
  }

  /** The eight candidates are compared as ints that carry their direction, so nothing branches. */
  private void inside(int from, int to, int width) {
    float[] h = heights;
    for (int cell = from; cell < to; cell++) {
      if (sea[cell] != 0) {
        codes[cell] = Steps.STAY;
        continue;
      }
      long hash = Hash.of(seed, cell);
      float here = h[cell];
      int best = bid(here - h[cell + 1], hash, 0);
      best = Math.max(best, bid((here - h[cell + width + 1]) * PER_DIAGONAL, hash, 1));
      best = Math.max(best, bid(here - h[cell + width], hash, 2));
      best = Math.max(best, bid((here - h[cell + width - 1]) * PER_DIAGONAL, hash, 3));
      best = Math.max(best, bid(here - h[cell - 1], hash, 4));
      best = Math.max(best, bid((here - h[cell - width - 1]) * PER_DIAGONAL, hash, 5));
      best = Math.max(best, bid(here - h[cell - width], hash, 6));
      best = Math.max(best, bid((here - h[cell - width + 1]) * PER_DIAGONAL, hash, 7));
      codes[cell] = best < Steps.DIRECTIONS ? UNDRAINED : (byte) (best & 7);
    }
  }

  private void edge(int x, int y) {
    int cell = y * shape.width() + x;
    long hash = Hash.of(seed, cell);
    int best = 0;
    for (int direction = 0; direction < Steps.DIRECTIONS; direction++) {
      int code = steps.code(x, y, direction);
      if (code == Steps.STAY || sea[cell] != 0) {
        codes[cell] = Steps.STAY;
        return;
      }
      float drop = heights[cell] - heights[steps.follow(cell, code)];
      best = Math.max(best, bid(drop / Steps.length(code), hash, direction));
    }
    codes[cell] = best < Steps.DIRECTIONS ? UNDRAINED : (byte) steps.code(x, y, best & 7);
  }

  private static int bid(float slope, long hash, int direction) {
    float weight = LEAST_WEIGHT + ((int) (hash >>> (8 * direction)) & 0xff);
    return (Float.floatToRawIntBits(slope * weight) & ~7) | direction;
  }
}
