package dev.relevo.sideview;

import dev.relevo.grid.IntList;
import dev.relevo.grid.UnionFind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;

/**
 * The shortest links that join groups of points: the minimum spanning tree of their Delaunay graph.
 * It needs no triangulation: Kruskal's method runs on the pairs within a radius, which then
 * doubles.
 */
final class SpanningTree {
  /** {@code group} is any number below the count of points that those already joined share. */
  record Point(int x, int y, int group) {}

  /** Between two points, by their places in the list. */
  record Link(int from, int to, long squaredLength) {}

  private static final int FIRST_RADIUS = 16;

  private SpanningTree() {}

  static List<Link> of(List<Point> points) {
    var joined = new UnionFind(points.size());
    long groups = points.stream().mapToInt(Point::group).distinct().count();
    var tree = new ArrayList<Link>();
    for (int radius = FIRST_RADIUS; tree.size() < groups - 1; radius *= 2) {
      List<Link> links = linksWithin(radius, points, joined);
      links.sort(Comparator.comparingLong(Link::squaredLength));
      for (Link link : links) {
        if (joined.union(points.get(link.from).group, points.get(link.to).group)) {
          tree.add(link);
        }
      }
    }
    return tree;
  }

  /** Every link has an end outside the largest set, so that set's points need not search. */
  private static List<Link> linksWithin(int radius, List<Point> points, UnionFind joined) {
    var squares = new HashMap<Long, IntList>();
    var sets = new int[points.size()];
    var sizes = new int[points.size()];
    int largest = 0;
    for (int i = 0; i < sets.length; i++) {
      squares.computeIfAbsent(square(points.get(i), radius, 0, 0), key -> new IntList()).add(i);
      sets[i] = joined.find(points.get(i).group);
      largest = ++sizes[sets[i]] > sizes[largest] ? sets[i] : largest;
    }
    var links = new ArrayList<Link>();
    for (int from = 0; from < sets.length; from++) {
      for (int near = 0; near < 9 && sets[from] != largest; near++) {
        IntList others = squares.get(square(points.get(from), radius, near % 3 - 1, near / 3 - 1));
        for (int i = 0; others != null && i < others.size(); i++) {
          int to = others.get(i);
          long dx = (long) points.get(to).x - points.get(from).x;
          long dy = (long) points.get(to).y - points.get(from).y;
          if (sets[to] != sets[from]
              && (to > from || sets[to] == largest)
              && dx * dx + dy * dy <= (long) radius * radius) {
            links.add(new Link(from, to, dx * dx + dy * dy));
          }
        }
      }
    }
    return links;
  }

  private static long square(Point point, int side, int dx, int dy) {
    return (point.y / side + dy) * 100_003L + point.x / side + dx;
  }
}
