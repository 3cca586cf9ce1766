package dev.relevo.noise;

import dev.relevo.grid.Field;
import dev.relevo.grid.Hash;
import dev.relevo.grid.IntList;
import dev.relevo.grid.PerThread;
import dev.relevo.grid.RowField;
import dev.relevo.grid.Wrap;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Perlin octaves with wavelengths of 2^k cells and any amplitudes, for worlds too large for a
 * float: long octaves are read a point at a time in doubles, and short ones a row at a time.
 */
public final class Spectrum {
  /**
   * The mean of (1 - |noise|)^2, which is taken off so that leaving an octave out changes no mean.
   */
  private static final float MEAN_CREST = 0.53f;

  /** The shortest octaves are plain, with the spread of crests, which would show the lattice. */
  private static final int PLAIN_OCTAVES = 3;

  private static final float CREST_SPREAD = 0.85f;

  private static final Gradients GRADIENTS = Gradients.of(NoiseSettings.MANY_GRADIENTS);
  private static final Raster ORIGIN = new Raster(0, 0, 1, 1, 1, 1, 1, Wrap.NONE);

  private final long seed;
  private final boolean ridged;

  /** By exponent; 0 where there is no octave. */
  private final double[] amplitudes;

  private final Lattice[] lattices;

  /** Has the octaves from 2^{@code shortest} to 2^{@code longest} cells. */
  public Spectrum(
      long seed, boolean ridged, int shortest, int longest, IntToDoubleFunction amplitude) {
    this.seed = seed;
    this.ridged = ridged;
    amplitudes = new double[longest + 1];
    Arrays.setAll(
        amplitudes, exponent -> exponent < shortest ? 0 : amplitude.applyAsDouble(exponent));
    lattices = new Lattice[amplitudes.length];
    Arrays.setAll(lattices, exponent -> lattice(ORIGIN, exponent));
  }

  /** The longest octave has an amplitude of 1, and each other half that of the one before. */
  public static Spectrum halving(long seed, boolean ridged, int shortest, int longest) {
    return new Spectrum(
        seed, ridged, shortest, longest, exponent -> Math.scalb(1.0, exponent - longest));
  }

  private Lattice lattice(Raster raster, int exponent) {
    return new Lattice(raster, Hash.of(seed, exponent), Math.scalb(1.0, -exponent), false);
  }

  /** The sum of the octaves from 2^{@code shortest} cells up, at the centre of a cell. */
  public double at(long x, long y, int shortest) {
    double sum = 0;
    for (int exponent = shortest; exponent < amplitudes.length; exponent++) {
      if (amplitudes[exponent] != 0) {
        double noise = perlin(lattices[exponent], x, y);
        sum +=
            amplitudes[exponent]
                * (ridged ? (1 - Math.abs(noise)) * (1 - Math.abs(noise)) - MEAN_CREST : noise);
      }
    }
    return sum;
  }

  private static double perlin(Lattice lattice, long cellX, long cellY) {
    double x = lattice.atColumn(cellX);
    double y = lattice.atRow(cellY);
    double left = Math.floor(x);
    double top = Math.floor(y);
    double upper = alongRow(lattice, (long) left, (long) top, x - left, y - top);
    double lower = alongRow(lattice, (long) left, (long) top + 1, x - left, y - top - 1);
    return PerlinOctave.TO_UNIT_RANGE * (upper + (lower - upper) * fade(y - top));
  }

  private static double alongRow(Lattice lattice, long column, long row, double dx, double dy) {
    long rowHash = lattice.rowHash(row);
    int west = GRADIENTS.pick(lattice.pointHash(rowHash, column));
    int east = GRADIENTS.pick(lattice.pointHash(rowHash, column + 1));
    double first = GRADIENTS.xs[west] * dx + GRADIENTS.ys[west] * dy;
    return first + (GRADIENTS.xs[east] * (dx - 1) + GRADIENTS.ys[east] * dy - first) * fade(dx);
  }

  private static double fade(double t) {
    return t * t * t * (t * (t * 6 - 15) + 10);
  }

  /**
   * The sum of the octaves from 2^{@code shortest} to 2^{@code longest} cells, on a raster whose
   * map width is 1. Those below 2^{@code softBelow} are weakened, as by a blur, and those round it
   * stand in for what is lost.
   */
  public Field rows(Raster raster, int shortest, int longest, int softBelow) {
    var exponents = new IntList();
    for (int exponent = shortest;
        exponent <= Math.min(longest, amplitudes.length - 1);
        exponent++) {
      if (amplitudes[exponent] != 0) {
        exponents.add(exponent);
      }
    }
    double strongest = Arrays.stream(amplitudes).max().orElseThrow();
    var weights = new float[exponents.size()];
    for (int i = weights.length - 1; i >= 0; i--) {
      boolean showsBest = softBelow > 0 && exponents.get(i) >= softBelow - 1;
      weights[i] = (float) (showsBest ? strongest : amplitudes[exponents.get(i)]);
      if (exponents.get(i) < softBelow && i + 1 < weights.length) {
        weights[i] = Math.min(weights[i], weights[i + 1] * 0.53f);
      }
    }
    var octaves =
        new PerThread<>(
            () -> {
              var made = new Octave[weights.length];
              Arrays.setAll(
                  made, i -> new PerlinOctave(lattice(raster, exponents.get(i)), GRADIENTS));
              return made;
            });
    var scratch = new PerThread<>(() -> new float[raster.width()]);
    return new RowField(
        raster.shape(),
        (y, row) -> {
          Arrays.fill(row, 0);
          Octave[] own = octaves.get();
          for (int i = 0; i < weights.length; i++) {
            if (ridged && exponents.get(i) >= shortest + PLAIN_OCTAVES) {
              own[i].addRow(y, 1, scratch.get());
              moveCrests(scratch.get(), weights[i], row);
            } else {
              own[i].addRow(y, ridged ? CREST_SPREAD * weights[i] : weights[i], row);
            }
          }
        });
  }

  /** Leaves {@code noise} cleared for the next octave. */
  private static void moveCrests(float[] noise, float weight, float[] sum) {
    for (int x = 0; x < noise.length; x++) {
      float crest = 1 - Math.abs(noise[x]);
      sum[x] += weight * (crest * crest - MEAN_CREST);
    }
    Arrays.fill(noise, 0);
  }
}
