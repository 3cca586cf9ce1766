package dev.relevo.sideview;

import dev.relevo.grid.IntList;

/** The operations that release water. */
final class Springs {
  /** Drops go in at most this many batches, each of which takes its own way at every fork. */
  private static final int BATCHES = 1024;

  /** Rain falls in one shower for about this many columns. */
  private static final int COLUMNS_PER_SHOWER = 60;

  private static final int DROPS_PER_POOL = 90;
  private static final int TRIES_PER_POOL = 40;

  private Springs() {}

  /** All springs have one rate, so each is as likely as any other to release the next drop. */
  static void release(Canvas canvas, int flag, int volume, double rate, IntList springs) {
    if (rate == 0) {
      canvas.warn("at RATE 0 no drop is released");
      return;
    }
    var pour = new Pour(canvas, flag, false);
    int left = volume;
    while (left > 0 && !springs.isEmpty()) {
      int spring = canvas.dice.below(springs.size());
      int drops = Math.min(left, 1 + volume / BATCHES);
      int refused = pour.from(springs.get(spring), drops);
      left -= drops - refused;
      if (refused > 0) {
        springs.swapRemove(spring);
      }
    }
    if (left > 0) {
      canvas.warn(
          left == volume
              ? "the spring is not in an empty cell, so no drop is released"
              : "only " + (volume - left) + " of " + volume + " drops found room below the spring");
    }
  }

  /** A spring that runs until the water stands in its own row. */
  static void flood(Canvas canvas, int flag, int spring) {
    new Pour(canvas, flag, true).from(spring, Integer.MAX_VALUE);
  }

  /** Up to {@code volume} drops, which leave every pond level. */
  static void rain(Canvas canvas, int flag, int volume) {
    var pour = new Pour(canvas, flag, true);
    for (int showers = 1 + canvas.width / COLUMNS_PER_SHOWER, left = volume;
        showers > 0;
        showers--) {
      int drops = left / showers;
      left -= drops - pour.from(canvas.dice.below(canvas.width), drops);
    }
  }

  /** Small springs in random empty cells below a row. */
  static void pools(Canvas canvas, int flag, int volume, int top) {
    var pour = new Pour(canvas, flag, true);
    int first = top * canvas.width;
    int left = volume;
    for (int misses = 0; left > 0 && misses < TRIES_PER_POOL; ) {
      int drops = Math.min(left, DROPS_PER_POOL);
      int placed = drops - pour.from(first + canvas.dice.below(canvas.cells.length - first), drops);
      left -= placed;
      misses = placed > 0 ? 0 : misses + 1;
    }
  }
}
