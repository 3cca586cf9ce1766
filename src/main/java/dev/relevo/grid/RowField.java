package dev.relevo.grid;

/** A field that is computed whenever a row is read, and so takes no memory. */
public final class RowField implements Field {
  private final Shape shape;
  private final FloatGrid.RowEdit fill;

  /** {@code fill} gets a row of exactly the field's width, and must overwrite all of it. */
  public RowField(Shape shape, FloatGrid.RowEdit fill) {
    this.shape = shape;
    this.fill = fill;
  }

  @Override
  public int width() {
    return shape.width();
  }

  @Override
  public int height() {
    return shape.height();
  }

  @Override
  public void row(int y, float[] out) {
    if (out.length == width()) {
      fill.apply(y, out);
    } else {
      var exact = new float[width()];
      fill.apply(y, exact);
      System.arraycopy(exact, 0, out, 0, exact.length);
    }
  }
}
