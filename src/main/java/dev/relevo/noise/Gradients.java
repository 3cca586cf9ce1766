package dev.relevo.noise;

import dev.relevo.grid.Hash;

/** Unit vectors at even angles, starting with east. */
final class Gradients {
  private static final Gradients MANY = new Gradients(NoiseSettings.MANY_GRADIENTS);

  final float[] xs;
  final float[] ys;

  private Gradients(int count) {
    xs = new float[count];
    ys = new float[count];
    for (int i = 0; i < count; i++) {
      xs[i] = (float) StrictMath.cos(2 * Math.PI * i / count);
      ys[i] = (float) StrictMath.sin(2 * Math.PI * i / count);
    }
  }

  static Gradients of(int count) {
    return count == NoiseSettings.MANY_GRADIENTS ? MANY : new Gradients(count);
  }

  int pick(long hash) {
    return Hash.below(hash, xs.length);
  }
}
