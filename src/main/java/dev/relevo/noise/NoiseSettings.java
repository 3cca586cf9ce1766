package dev.relevo.noise;

/**
 * A sum of octaves.
 *
 * @param frequency lattice cells of the first octave in one map width
 * @param gain each octave's weight over that of the one before
 * @param lacunarity each octave's frequency over that of the one before
 * @param gradients how many gradient directions Perlin and simplex noise choose from
 */
public record NoiseSettings(
    NoiseType type,
    Fractal fractal,
    int octaves,
    double frequency,
    double gain,
    double lacunarity,
    int gradients) {

  public static final int MANY_GRADIENTS = 256;

  /** Plain Perlin fBm. */
  public static NoiseSettings perlin(int octaves, double frequency, double gain) {
    return new NoiseSettings(
        NoiseType.PERLIN, Fractal.FBM, octaves, frequency, gain, 2, MANY_GRADIENTS);
  }
}
