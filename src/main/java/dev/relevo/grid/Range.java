package dev.relevo.grid;

/** The numbers from {@code min} to {@code max}, both included. */
public record Range(float min, float max) {
  /** Every number. */
  public static final Range ANY = new Range(Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY);

  /** The lowest and the highest cell, ignoring NaN. */
  public static Range of(Field field) {
    var lows = new float[field.height()];
    var highs = new float[field.height()];
    Parallel.rows(
        field,
        (from, to) -> {
          var row = new float[field.width()];
          for (int y = from; y < to; y++) {
            field.row(y, row);
            Range range = of(row);
            lows[y] = range.min;
            highs[y] = range.max;
          }
        });
    return new Range(of(lows).min, of(highs).max);
  }

  /** The lowest and the highest value, ignoring NaN. */
  public static Range of(float[] values) {
    float min = Float.POSITIVE_INFINITY;
    float max = Float.NEGATIVE_INFINITY;
    for (float value : values) {
      if (value < min) {
        min = value;
      }
      if (value > max) {
        max = value;
      }
    }
    return new Range(min, max);
  }

  public float span() {
    return max - min;
  }

  public boolean overlaps(Range other) {
    return min <= other.max && other.min <= max;
  }

  public boolean isAny() {
    return min == Float.NEGATIVE_INFINITY && max == Float.POSITIVE_INFINITY;
  }

  /**
   * Where {@code value} lies, from 0 at the minimum to 1 at the maximum; 0 if the two are equal.
   */
  public float share(float value) {
    return max > min ? (value - min) / (max - min) : 0;
  }
}
