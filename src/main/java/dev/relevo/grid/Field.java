package dev.relevo.grid;

/** A number for each cell, read a row at a time. Any number of threads may read at once. */
public interface Field {
  int width();

  int height();

  /** Writes row {@code y} to the first {@link #width()} elements of {@code out}. */
  void row(int y, float[] out);
}
