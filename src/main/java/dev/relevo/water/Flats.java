package dev.relevo.water;

import dev.relevo.grid.Dice;
import dev.relevo.grid.IntList;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Steps;

/**
 * Drains level ground. Each flat is overgrown from its exits in random order (an Eden cluster), so
 * its streams wander and favour no direction. A flat with no exit drains to one of its cells, a
 * pit.
 */
final class Flats {
  private final float[] heights;
  private final byte[] codes;
  private final Steps steps;
  private final int width;
  private final Dice dice;
  private final IntList frontier = new IntList();

  private Flats(float[] heights, byte[] codes, Shape shape, long seed) {
    this.heights = heights;
    this.codes = codes;
    this.steps = new Steps(shape);
    this.width = shape.width();
    this.dice = new Dice(seed);
  }

  /**
   * Replaces every {@link Descent#UNDRAINED} in {@code codes}, and returns the pits, which stay.
   */
  static int[] drain(float[] heights, byte[] codes, Shape shape, long seed) {
    var flats = new Flats(heights, codes, shape, seed);
    var undrained = new IntList();
    for (int y = 0; y < shape.height(); y++) {
      flats.collect(y * shape.width(), undrained);
    }
    for (int i = 0; i < undrained.size(); i++) {
      flats.findExit(undrained.get(i));
    }
    flats.grow();
    var pits = new IntList();
    // In random order: the first cell of a flat would always lie on its northern edge.
    while (!undrained.isEmpty()) {
      int cell = undrained.swapRemove(flats.dice.below(undrained.size()));
      if (codes[cell] == Descent.UNDRAINED) {
        codes[cell] = Steps.STAY;
        pits.add(cell);
        flats.frontier.add(cell);
        flats.grow();
      }
    }
    return pits.toArray();
  }

  private void collect(int rowStart, IntList undrained) {
    for (int cell = rowStart; cell < rowStart + width; cell++) {
      if (codes[cell] == Descent.UNDRAINED) {
        undrained.add(cell);
      }
    }
  }

  private void findExit(int cell) {
    int y = cell / width;
    for (int direction = 0; direction < Steps.DIRECTIONS; direction++) {
      int next = steps.follow(cell, steps.code(cell - y * width, y, direction));
      if (heights[next] == heights[cell] && codes[next] != Descent.UNDRAINED) {
        frontier.add(next);
      }
    }
  }

  private void grow() {
    while (!frontier.isEmpty()) {
      int cell = frontier.swapRemove(dice.below(frontier.size()));
      int y = cell / width;
      for (int direction = 0; direction < Steps.DIRECTIONS; direction++) {
        int code = steps.code(cell - y * width, y, direction);
        int next = steps.follow(cell, code);
        if (codes[next] == Descent.UNDRAINED && heights[next] == heights[cell]) {
          codes[next] = (byte) Steps.reverse(code);
          frontier.add(next);
        }
      }
    }
  }
}
