package dev.relevo.noise;

import dev.relevo.grid.Field;
import dev.relevo.grid.Hash;
import dev.relevo.grid.PerThread;
import dev.relevo.grid.Shape;
import java.util.Arrays;

/**
 * Fractional Brownian motion: the sum over octaves i of gain^i x noise(frequency x lacunarity^i x
 * p). It is centred near 0 and not normalised; Perlin noise at a gain of 0.5 has a standard
 * deviation of about 0.35. Rows are cheapest when each thread asks for them from top to bottom.
 */
public final class Fbm implements Field {
  /** Beyond this, a double has no bits left for the place within a lattice cell. */
  private static final double MAX_FREQUENCY = 0x1p36;

  private final NoiseSettings settings;
  private final long seed;
  private final Raster raster;
  private final PerThread<Octave[]> octaves = new PerThread<>(this::newOctaves);
  private final PerThread<float[]> scratch = new PerThread<>(() -> new float[width()]);

  /** {@code seed} must be a hash already, such as a {@link Hash#stream}. */
  public Fbm(NoiseSettings settings, long seed, Raster raster) {
    this.settings = settings;
    this.seed = seed;
    this.raster = raster;
  }

  /** Plain Perlin fBm over a whole map. */
  public static Fbm perlin(int octaves, double frequency, double gain, long seed, Shape shape) {
    return new Fbm(NoiseSettings.perlin(octaves, frequency, gain), seed, Raster.of(shape));
  }

  @Override
  public int width() {
    return raster.width();
  }

  @Override
  public int height() {
    return raster.height();
  }

  @Override
  public void row(int y, float[] out) {
    Arrays.fill(out, 0, width(), 0);
    double weight = 1;
    for (Octave octave : octaves.get()) {
      if (settings.fractal() == Fractal.FBM) {
        octave.addRow(y, (float) weight, out);
      } else {
        float[] noise = scratch.get();
        Arrays.fill(noise, 0);
        octave.addRow(y, 1, noise);
        if (settings.fractal() == Fractal.RIDGED) {
          addCrests(noise, (float) weight, out);
        } else {
          addCreases(noise, (float) weight, out);
        }
      }
      weight *= settings.gain();
    }
  }

  private static void addCrests(float[] noise, float weight, float[] sum) {
    for (int x = 0; x < noise.length; x++) {
      float crest = 1 - Math.abs(noise[x]);
      sum[x] += weight * (2 * crest * crest - 1);
    }
  }

  private static void addCreases(float[] noise, float weight, float[] sum) {
    for (int x = 0; x < noise.length; x++) {
      sum[x] += weight * (2 * Math.abs(noise[x]) - 0.5f);
    }
  }

  Lattice lattice(int octave) {
    double frequency = settings.frequency() * StrictMath.pow(settings.lacunarity(), octave);
    return new Lattice(
        raster,
        Hash.of(seed, octave),
        Math.min(frequency, MAX_FREQUENCY),
        settings.type() == NoiseType.SIMPLEX);
  }

  private Octave[] newOctaves() {
    Gradients gradients = Gradients.of(settings.gradients());
    var made = new Octave[settings.octaves()];
    for (int i = 0; i < made.length; i++) {
      made[i] =
          switch (settings.type()) {
            case PERLIN -> new PerlinOctave(lattice(i), gradients);
            case VALUE -> new ValueOctave(lattice(i));
            case SIMPLEX -> new SimplexOctave(lattice(i), gradients);
            case CELLULAR -> new CellularOctave(lattice(i));
          };
    }
    return made;
  }
}
