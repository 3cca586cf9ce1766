package dev.relevo.render;

import dev.relevo.grid.Curves;

/** A gradient through evenly spaced colours. */
final class Ramp {
  private static final int LAST = 1023;

  private final int[] table = new int[LAST + 1];

  Ramp(int... stops) {
    for (int i = 0; i <= LAST; i++) {
      int position = i * (stops.length - 1) * 256 / LAST;
      int stop = Math.min(position >> 8, stops.length - 2);
      table[i] = Colors.mix(stops[stop], stops[stop + 1], position - (stop << 8));
    }
  }

  /** The first colour at 0 or less, the last at 1 or more. */
  int at(float share) {
    return table[Curves.clamp((int) (share * LAST + 0.5f), 0, LAST)];
  }
}
