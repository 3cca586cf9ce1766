package dev.relevo.sideview;

import dev.relevo.grid.IntList;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Steps;
import dev.relevo.grid.Wrap;

/**
 * Walkers that replace only their target. Each move uses a target cell up, so the work always ends.
 */
final class Miners {
  private static final int RANDOM_TRIES = 32;

  private final Canvas canvas;
  private final byte flag;
  private final byte target;
  private final Steps steps;
  private final IntList miners = new IntList();

  /** No target is left before this cell. */
  private int scanned;

  private Miners(Canvas canvas, int flag, int target) {
    this.canvas = canvas;
    this.flag = (byte) flag;
    this.target = (byte) target;
    this.steps = new Steps(Shape.of(canvas.grid, Wrap.NONE));
  }

  static void dig(Canvas canvas, int flag, int target, int count, double spawn) {
    if (flag == target || count == 0) {
      return;
    }
    var gang = new Miners(canvas, flag, target);
    gang.start();
    if (gang.miners.isEmpty()) {
      canvas.warn("the map has no cell of flag " + target);
    }
    for (int started = 1; !gang.miners.isEmpty(); canvas.step()) {
      for (int i = gang.miners.size() - 1; i >= 0; i--) {
        if (started < count && canvas.dice.chance(spawn)) {
          gang.start();
          started++;
        }
        gang.move(i);
      }
    }
  }

  private void start() {
    byte[] cells = canvas.cells;
    int cell = canvas.dice.below(cells.length);
    for (int tries = 0; tries < RANDOM_TRIES && cells[cell] != target; tries++) {
      cell = canvas.dice.below(cells.length);
    }
    while (cells[cell] != target && scanned < cells.length) {
      cell = scanned++;
    }
    if (cells[cell] == target) {
      cells[cell] = flag;
      miners.add(cell);
    }
  }

  private void move(int miner) {
    int chosen = -1;
    for (int direction = 0, found = 0; direction < Steps.DIRECTIONS; direction += 2) {
      int next = steps.neighbour(miners.get(miner), direction);
      if (canvas.cells[next] == target && canvas.dice.below(++found) == 0) {
        chosen = next;
      }
    }
    if (chosen < 0) {
      miners.swapRemove(miner);
    } else {
      canvas.cells[chosen] = flag;
      miners.set(miner, chosen);
    }
  }
}
