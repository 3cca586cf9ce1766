package dev.relevo.sideview;

import dev.relevo.grid.Curves;
import dev.relevo.grid.Steps;

/** A random walk that stamps a brush, and turns back at the map's edges. */
final class Walker {
  private final Canvas canvas;
  private final int flag;
  private final int length;
  private final double turn;
  private int x;
  private int y;

  /** Takes FLAG ROW COL LENGTH TURN, the first arguments of every walk. */
  Walker(Canvas canvas, Arguments arguments) {
    this.canvas = canvas;
    flag = arguments.whole(0);
    y = arguments.whole(1);
    x = arguments.whole(2);
    length = arguments.whole(3);
    turn = arguments.real(4);
  }

  /** A turn is by {@code eighths} of a circle: 2 keeps to four directions. */
  void walk(int eighths, int brush) {
    int heading = eighths * canvas.dice.below(Steps.DIRECTIONS / eighths);
    for (int i = 0; i < length; i++) {
      canvas.stamp(x, y, brush, false, flag);
      heading = advance(heading, eighths);
    }
  }

  /**
   * A walk in eight directions with a round brush, whose width drifts within {@code range} of
   * {@code brush}.
   */
  void cave(double brush, double range) {
    int heading = canvas.dice.below(Steps.DIRECTIONS);
    double swell = 0;
    for (int i = 0; i < length; i++) {
      canvas.stamp(
          x,
          y,
          Curves.clamp(
              (int) Math.round(brush + swell * range), 1, 2 * (int) Parameter.Kind.BRUSH.max),
          true,
          flag);
      swell = Math.max(-1, Math.min(1, swell + canvas.dice.between(-0.3, 0.3)));
      heading = advance(heading, 1);
    }
  }

  private int advance(int heading, int eighths) {
    canvas.step();
    int next = heading;
    boolean turns = canvas.dice.chance(turn);
    int sense = canvas.dice.chance(0.5) ? eighths : Steps.DIRECTIONS - eighths;
    for (int tries = 0; tries <= Steps.DIRECTIONS; tries++) {
      next = turns || tries > 0 ? (next + sense) % Steps.DIRECTIONS : next;
      if (canvas.contains(x + Steps.dx(next), y + Steps.dy(next))) {
        x += Steps.dx(next);
        y += Steps.dy(next);
        break;
      }
    }
    return next;
  }
}
