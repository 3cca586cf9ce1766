package dev.relevo.noise;

/**
 * One octave of noise, roughly from -1 to 1, for one thread.
 *
 * <p>All that a lattice row gives to the samples near it can be put in a few arrays that depend
 * only on the column. They are refilled when the lattice row changes; what is left for each raster
 * row has no hash and no gather, and the JIT turns it into vector instructions.
 */
abstract class Octave {
  final Lattice lattice;

  /** For each raster column, the lattice column to its left and how far beyond that it lies. */
  final long[] columns;

  final float[] fractions;

  /** The arrays of the lattice rows in reach, from the top. */
  private final float[][][] terms;

  private long loadedRow = Long.MIN_VALUE;

  Octave(Lattice lattice, int rowsInReach, int arraysPerRow) {
    this.lattice = lattice;
    columns = new long[lattice.width()];
    fractions = new float[lattice.width()];
    terms = new float[rowsInReach][arraysPerRow][lattice.width()];
    for (int x = 0; x < columns.length; x++) {
      double position = lattice.x(x);
      double floor = Math.floor(position);
      columns[x] = (long) floor;
      fractions[x] = (float) (position - floor);
    }
  }

  /** Adds {@code weight} times row {@code y} to {@code sum}. */
  final void addRow(int y, float weight, float[] sum) {
    double position = lattice.y(y);
    double floor = Math.floor(position);
    moveTo((long) floor);
    add(terms, (float) (position - floor), weight, sum);
  }

  private void moveTo(long row) {
    if (row == loadedRow + 1) {
      float[][] spare = terms[0];
      System.arraycopy(terms, 1, terms, 0, terms.length - 1);
      terms[terms.length - 1] = spare;
      load(row + terms.length - 1, spare);
    } else if (row != loadedRow) {
      for (int i = 0; i < terms.length; i++) {
        load(row + i, terms[i]);
      }
    }
    loadedRow = row;
  }

  /** Fills the arrays of one lattice row. */
  abstract void load(long row, float[][] arrays);

  /** Adds the samples that lie {@code down} of the way from the first lattice row to the next. */
  abstract void add(float[][][] rows, float down, float weight, float[] sum);
}
