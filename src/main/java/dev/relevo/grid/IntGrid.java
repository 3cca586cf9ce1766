package dev.relevo.grid;

/** An int for each cell, row by row from the top. {@link #row} rounds values above 2^24. */
public final class IntGrid implements Field {
  private final int width;
  private final int height;
  private final int[] cells;

  public IntGrid(int width, int height) {
    this.width = width;
    this.height = height;
    this.cells = new int[Math.multiplyExact(width, height)];
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  /** The backing array, not a copy: cell (x, y) is at {@code y * width + x}. */
  public int[] cells() {
    return cells;
  }

  public int get(int x, int y) {
    return cells[y * width + x];
  }

  @Override
  public void row(int y, float[] out) {
    for (int x = 0, cell = y * width; x < width; x++, cell++) {
      out[x] = (float) cells[cell];
    }
  }
}
