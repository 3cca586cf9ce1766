package dev.relevo.sideview;

import dev.relevo.grid.Curves;
import dev.relevo.grid.Dice;
import dev.relevo.grid.Field;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.PerThread;
import dev.relevo.grid.Rows;
import dev.relevo.grid.Steps;

/** The operations that put one kind of ground into another. */
final class Deposits {
  private Deposits() {}

  /** Replaces the target from about {@code depth} rows under the ground on, along a ragged line. */
  static void layer(Canvas canvas, int flag, int target, double depth) {
    int[] ground = canvas.ground();
    float raggedness = (float) Math.min(0.7 * depth, 4 + 0.08 * depth);
    replace(
        canvas,
        flag,
        target,
        canvas.noise("layer", 4, Math.max(8, 3 * raggedness)),
        (y, row) -> {
          for (int x = 0; x < row.length; x++) {
            row[x] = y - ground[x] - (float) depth + raggedness * row[x];
          }
        });
  }

  /**
   * Blots about {@code size} cells across, on about {@code share} of the target between two rows.
   */
  static void patches(
      Canvas canvas, int flag, int target, int top, int bottom, double share, double size) {
    // The noise is close to a logistic distribution of this scale.
    float threshold = (float) (0.2 * StrictMath.log((1 - share) / share));
    float fade = (float) size;
    replace(
        canvas,
        flag,
        target,
        canvas.noise("patches", 3, 1.5 * size),
        (y, row) -> {
          // Blots thin out towards the two rows, instead of being cut off along them.
          float inside =
              Math.min(top == 0 ? fade : y - top, bottom == canvas.height - 1 ? fade : bottom - y);
          Rows.scale(
              row,
              1,
              inside < 0
                  ? Float.NEGATIVE_INFINITY
                  : -threshold - Curves.smoothstep(fade, 0, inside));
        });
  }

  /** Replaces the target wherever {@code edit} leaves the noise above 0. */
  private static void replace(
      Canvas canvas, int flag, int target, Field noise, FloatGrid.RowEdit edit) {
    var scratch = new PerThread<>(() -> new float[canvas.width]);
    canvas.eachRow(
        y -> {
          float[] row = scratch.get();
          noise.row(y, row);
          edit.apply(y, row);
          for (int x = 0, cell = y * row.length; x < row.length; x++, cell++) {
            if (row[x] > 0 && canvas.cells[cell] == (byte) target) {
              canvas.cells[cell] = (byte) flag;
            }
          }
        });
  }

  /**
   * Crooked veins of about {@code size} cells, on about {@code share} of the target between two
   * rows.
   */
  static void veins(
      Canvas canvas, int flag, int target, int top, int bottom, double share, int size) {
    Dice dice = canvas.dice;
    for (long veins = Math.round(share * (bottom - top + 1) * canvas.width / size);
        veins > 0;
        veins--) {
      int x = dice.below(canvas.width);
      int y = top + dice.below(bottom - top + 1);
      int strike = dice.below(Steps.DIRECTIONS);
      for (int left = (int) (size * dice.between(0.6, 1.8)); left >= 0; left--) {
        if (canvas.contains(x, y) && y >= top && y <= bottom && canvas.grid.get(x, y) == target) {
          canvas.grid.set(x, y, flag);
        }
        int direction = dice.chance(0.25) ? strike : 2 * dice.below(4);
        x += Steps.dx(direction);
        y += Steps.dy(direction);
      }
      canvas.step();
    }
  }
}
