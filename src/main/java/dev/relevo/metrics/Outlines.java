package dev.relevo.metrics;

import dev.relevo.grid.Curves;
import dev.relevo.grid.IntList;
import dev.relevo.grid.Polyline;
import dev.relevo.grid.Steps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Traces the outlines of a set of cells, in which corners count as contact. */
public final class Outlines {
  /** Tells which cells belong to the set. It is asked about cells of the area only. */
  @FunctionalInterface
  public interface Cells {
    boolean has(int x, int y);
  }

  private final Cells cells;
  private final int left;
  private final int top;
  private final int width;
  private final int height;

  /** The cells whose top edge is on a ring already. */
  private final BitSet traced = new BitSet();

  private Outlines(Cells cells, int left, int top, int width, int height) {
    this.cells = cells;
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
  }

  /**
   * Rings through the middles of the set's outer edges within an area, each ending on its first
   * point. They keep the set on their right as the map is drawn, and never touch.
   */
  public static List<Polyline> of(Cells cells, int left, int top, int width, int height) {
    var outlines = new Outlines(cells, left, top, width, height);
    var rings = new ArrayList<Polyline>();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (outlines.has(x, y) && !outlines.has(x, y - 1) && !outlines.traced.get(y * width + x)) {
          rings.add(outlines.ring(x, y));
        }
      }
    }
    return rings;
  }

  /** Positive for a ring round the set, and negative for one round a hole in it. */
  public static double area(Polyline ring) {
    double twice = 0;
    for (int i = 1; i < ring.size(); i++) {
      twice += (double) ring.x(i - 1) * ring.y(i) - (double) ring.x(i) * ring.y(i - 1);
    }
    return twice / 2;
  }

  public static boolean encloses(Polyline ring, float x, float y) {
    boolean inside = false;
    for (int i = 1; i < ring.size(); i++) {
      if ((ring.y(i - 1) > y) != (ring.y(i) > y)) {
        inside ^=
            x
                < Curves.lerp(
                    ring.x(i - 1), ring.x(i), (y - ring.y(i - 1)) / (ring.y(i) - ring.y(i - 1)));
      }
    }
    return inside;
  }

  private boolean has(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height && cells.has(left + x, top + y);
  }

  /** Walks from the top edge of a cell eastward. Points are counted in half cells. */
  private Polyline ring(int startX, int startY) {
    var points = new IntList();
    int x = startX;
    int y = startY;
    int heading = 0;
    do {
      int outward = (heading + 6) & 7;
      if (heading == 0) {
        traced.set(y * width + x);
      }
      points.add(2 * x + 1 + Steps.dx(outward));
      points.add(2 * y + 1 + Steps.dy(outward));
      if (has(x + Steps.dx(outward + 1), y + Steps.dy(outward + 1))) {
        x += Steps.dx(outward + 1);
        y += Steps.dy(outward + 1);
        heading = outward;
      } else if (has(x + Steps.dx(heading), y + Steps.dy(heading))) {
        x += Steps.dx(heading);
        y += Steps.dy(heading);
      } else {
        heading = (heading + 2) & 7;
      }
    } while (x != startX || y != startY || heading != 0);
    var xs = new float[points.size() / 2 + 1];
    var ys = new float[xs.length];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = left + points.get(2 * i % points.size()) / 2f;
      ys[i] = top + points.get(2 * i % points.size() + 1) / 2f;
    }
    return new Polyline(xs, ys, new float[xs.length]);
  }
}
