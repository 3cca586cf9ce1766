package dev.relevo.places;

import dev.relevo.grid.IntList;
import dev.relevo.grid.MinHeap;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Steps;
import java.util.Arrays;

/** The cheapest path between two cells of a grid, over the eight neighbours (A*). */
final class PathFinder {
  /** The ground that is searched. */
  interface Ground {
    /** How many cells the search may enter. */
    int slots();

    /** A number below {@link #slots} for each cell that may be entered; -1 for the others. */
    int slot(int cell);

    /** The cost of a step to a neighbour; infinite if it cannot be taken. */
    float cost(int from, int to, int direction);
  }

  private PathFinder() {}

  /**
   * The cells from {@code start} to {@code goal}; none if there is no way.
   *
   * @param leastCost for each cell of distance; if some steps cost less, the path may not be the
   *     cheapest
   */
  static int[] find(Shape shape, Ground ground, int start, int goal, float leastCost) {
    var steps = new Steps(shape);
    var costs = new float[ground.slots()];
    var arrivals = new byte[costs.length];
    var closed = new boolean[costs.length];
    Arrays.fill(costs, Float.POSITIVE_INFINITY);
    costs[ground.slot(start)] = 0;
    var open = new MinHeap();
    open.add(0, start);
    while (!open.isEmpty() && open.peek() != goal) {
      int cell = open.remove();
      int here = ground.slot(cell);
      for (int direction = 0; direction < Steps.DIRECTIONS && !closed[here]; direction++) {
        int code = steps.code(cell, direction);
        int next = steps.follow(cell, code);
        int there = ground.slot(next);
        if (next != cell && there >= 0 && !closed[there]) {
          float cost = costs[here] + ground.cost(cell, next, direction);
          if (cost < costs[there]) {
            costs[there] = cost;
            arrivals[there] = (byte) code;
            open.add(cost + leastCost * (float) shape.distance(next, goal), next);
          }
        }
      }
      closed[here] = true;
    }
    if (open.isEmpty()) {
      return new int[0];
    }
    var path = new IntList();
    for (int cell = goal;
        cell != start;
        cell = steps.follow(cell, Steps.reverse(arrivals[ground.slot(cell)]))) {
      path.add(cell);
    }
    path.add(start);
    path.reverse();
    return path.toArray();
  }
}
