package dev.relevo.noise;

/**
 * Simplex noise: a round gradient kernel on each corner of a mesh of equilateral triangles. The
 * mesh is laid with its rows along the raster's, so two corners of each of two rows are all that
 * can reach a sample, and no triangle has to be found.
 */
final class SimplexOctave extends Octave {
  /** A kernel ends at the opposite side of its triangles. */
  static final float RADIUS_SQUARED = 0.75f;

  /** One over the largest sum of three kernels. */
  static final float TO_UNIT_RANGE = 16f;

  private final Gradients gradients;

  SimplexOctave(Lattice lattice, Gradients gradients) {
    super(lattice, 2, 6);
    this.gradients = gradients;
  }

  /** For the corners left and right: the radius left over, and the gradient's two terms. */
  @Override
  void load(long row, float[][] arrays) {
    long rowHash = lattice.rowHash(row);
    float stagger = (row & 1) * 0.5f;
    long column = Long.MIN_VALUE;
    int left = 0;
    int right = 0;
    for (int x = 0; x < columns.length; x++) {
      int back = fractions[x] < stagger ? 1 : 0;
      if (columns[x] - back != column) {
        column = columns[x] - back;
        left = gradients.pick(lattice.pointHash(rowHash, column));
        right = gradients.pick(lattice.pointHash(rowHash, column + 1));
      }
      float dx = fractions[x] - stagger + back;
      arrays[0][x] = RADIUS_SQUARED - dx * dx;
      arrays[1][x] = gradients.xs[left] * dx;
      arrays[2][x] = gradients.ys[left];
      arrays[3][x] = RADIUS_SQUARED - (dx - 1) * (dx - 1);
      arrays[4][x] = gradients.xs[right] * (dx - 1);
      arrays[5][x] = gradients.ys[right];
    }
  }

  @Override
  void add(float[][][] rows, float down, float weight, float[] sum) {
    for (int row = 0; row < 2; row++) {
      float dy = (float) ((down - row) * Lattice.TRIANGLE_HEIGHT);
      for (int i = 0; i < 6; i += 3) {
        addKernel(
            rows[row][i], rows[row][i + 1], rows[row][i + 2], dy, weight * TO_UNIT_RANGE, sum);
      }
    }
  }

  private static void addKernel(
      float[] radii, float[] alongX, float[] alongY, float dy, float weight, float[] sum) {
    float dySquared = dy * dy;
    // t + |t| is twice max(0, t), and comes in to the fourth power.
    float scaled = weight / 16;
    for (int x = 0; x < radii.length; x++) {
      float t = radii[x] - dySquared;
      t += Math.abs(t);
      t *= t;
      sum[x] += t * t * scaled * (alongX[x] + alongY[x] * dy);
    }
  }
}
