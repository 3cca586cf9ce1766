package dev.relevo.noise;

import dev.relevo.grid.Curves;
import dev.relevo.grid.Hash;
import dev.relevo.grid.Rows;

/** A random value at each lattice point, blended with a cosine. */
final class ValueOctave extends Octave {
  private final float[] blends;

  ValueOctave(Lattice lattice) {
    super(lattice, 2, 1);
    blends = new float[fractions.length];
    for (int x = 0; x < blends.length; x++) {
      blends[x] = cosineWeight(fractions[x]);
    }
  }

  @Override
  void load(long row, float[][] arrays) {
    long rowHash = lattice.rowHash(row);
    for (int x = 0; x < columns.length; x++) {
      float left = Hash.signed(lattice.pointHash(rowHash, columns[x]));
      float right = Hash.signed(lattice.pointHash(rowHash, columns[x] + 1));
      arrays[0][x] = Curves.lerp(left, right, blends[x]);
    }
  }

  @Override
  void add(float[][][] rows, float down, float weight, float[] sum) {
    float bottomWeight = weight * cosineWeight(down);
    Rows.add(rows[0][0], weight - bottomWeight, sum);
    Rows.add(rows[1][0], bottomWeight, sum);
  }

  private static float cosineWeight(float t) {
    return (float) ((1 - StrictMath.cos(Math.PI * t)) / 2);
  }
}
