package dev.relevo.noise;

import dev.relevo.grid.Hash;
import java.util.Arrays;

/** The textbook formulas, a point at a time: the reference for the row-wise noise. */
public final class PlainNoise {
  private final NoiseSettings settings;
  private final Gradients gradients;
  private final Lattice[] lattices;

  public PlainNoise(NoiseSettings settings, long seed, Raster raster) {
    this.settings = settings;
    this.gradients = Gradients.of(settings.gradients());
    this.lattices = new Lattice[settings.octaves()];
    Arrays.setAll(lattices, new Fbm(settings, seed, raster)::lattice);
  }

  /** The value of one cell of the raster. */
  public float at(int column, int row) {
    return at(column, row, 0, 0);
  }

  /** The value at a fractional distance from a cell. */
  public float at(int column, int row, double dx, double dy) {
    double sum = 0;
    double weight = 1;
    for (Lattice lattice : lattices) {
      double x = lattice.x(column);
      double y = lattice.y(row);
      if (dx != 0 || dy != 0) {
        x += dx * (lattice.x(1) - lattice.x(0));
        y += dy * (lattice.y(1) - lattice.y(0));
      }
      sum += weight * fold(noise(lattice, x, y));
      weight *= settings.gain();
    }
    return (float) sum;
  }

  private double fold(double noise) {
    return switch (settings.fractal()) {
      case FBM -> noise;
      case RIDGED -> 2 * (1 - Math.abs(noise)) * (1 - Math.abs(noise)) - 1;
      case BILLOW -> 2 * Math.abs(noise) - 0.5;
    };
  }

  private double noise(Lattice lattice, double x, double y) {
    return switch (settings.type()) {
      case PERLIN -> perlin(lattice, x, y);
      case VALUE -> value(lattice, x, y);
      case SIMPLEX -> simplex(lattice, x, y);
      case CELLULAR -> cellular(lattice, x, y);
    };
  }

  private double perlin(Lattice lattice, double x, double y) {
    long i = (long) Math.floor(x);
    long j = (long) Math.floor(y);
    double u = x - (double) i;
    double v = y - (double) j;
    double top = mix(dot(lattice, i, j, u, v), dot(lattice, i + 1, j, u - 1, v), quintic(u));
    double bottom =
        mix(dot(lattice, i, j + 1, u, v - 1), dot(lattice, i + 1, j + 1, u - 1, v - 1), quintic(u));
    return mix(top, bottom, quintic(v)) * PerlinOctave.TO_UNIT_RANGE;
  }

  private static double value(Lattice lattice, double x, double y) {
    long i = (long) Math.floor(x);
    long j = (long) Math.floor(y);
    double u = (1 - Math.cos(Math.PI * (x - (double) i))) / 2;
    double v = (1 - Math.cos(Math.PI * (y - (double) j))) / 2;
    double top = mix(Hash.signed(hash(lattice, i, j)), Hash.signed(hash(lattice, i + 1, j)), u);
    double bottom =
        mix(Hash.signed(hash(lattice, i, j + 1)), Hash.signed(hash(lattice, i + 1, j + 1)), u);
    return mix(top, bottom, v);
  }

  /** Skews the mesh into squares, finds the triangle and sums its three corners. */
  private double simplex(Lattice lattice, double x, double y) {
    double skewed = x - y / 2;
    long i = (long) Math.floor(skewed);
    long j = (long) Math.floor(y);
    int far = skewed - (double) i + y - (double) j > 1 ? 1 : 0;
    return SimplexOctave.TO_UNIT_RANGE
        * (corner(lattice, i + far, j + far, x, y)
            + corner(lattice, i + 1, j, x, y)
            + corner(lattice, i, j + 1, x, y));
  }

  private double corner(Lattice lattice, long i, long j, double x, double y) {
    double dx = x - ((double) i + (double) j / 2);
    double dy = (y - (double) j) * Lattice.TRIANGLE_HEIGHT;
    double t = SimplexOctave.RADIUS_SQUARED - dx * dx - dy * dy;
    return t <= 0 ? 0 : t * t * t * t * dot(lattice, i + (j >> 1), j, dx, dy);
  }

  /** Searches 5 x 5 cells, to show that 3 x 3 are enough. */
  private static double cellular(Lattice lattice, double x, double y) {
    double nearest = Double.MAX_VALUE;
    for (long j = (long) Math.floor(y) - 2; j <= (long) Math.floor(y) + 2; j++) {
      for (long i = (long) Math.floor(x) - 2; i <= (long) Math.floor(x) + 2; i++) {
        long hash = hash(lattice, i + 1, j + 1);
        double dx = (double) i - x + CellularOctave.offset(hash);
        double dy = (double) j - y + CellularOctave.offset(hash << 24);
        nearest = Math.min(nearest, Math.hypot(dx, dy));
      }
    }
    return 2 * nearest - 1;
  }

  private double dot(Lattice lattice, long i, long j, double dx, double dy) {
    int gradient = gradients.pick(hash(lattice, i, j));
    return gradients.xs[gradient] * dx + gradients.ys[gradient] * dy;
  }

  private static long hash(Lattice lattice, long i, long j) {
    return lattice.pointHash(lattice.rowHash(j), i);
  }

  private static double quintic(double t) {
    return t * t * t * (t * (t * 6 - 15) + 10);
  }

  private static double mix(double from, double to, double share) {
    return from + (to - from) * share;
  }
}
