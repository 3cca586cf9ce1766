package dev.relevo.render;

import dev.relevo.grid.Parallel;

/** A picture that is painted already, or a rectangle of one. */
@SuppressWarnings("ArrayRecordComponent") // Pictures are never compared.
record Painted(int[] pixels, int stride, int start, int width, int height, boolean hasAlpha)
    implements Picture {
  static Painted of(Picture picture) {
    int width = picture.width();
    var pixels = new int[width * picture.height()];
    Parallel.rows(
        width,
        picture.height(),
        (from, to) ->
            System.arraycopy(
                picture.paint(from, to), 0, pixels, from * width, (to - from) * width));
    return new Painted(pixels, width, 0, width, picture.height(), picture.hasAlpha());
  }

  Painted part(int left, int top, int partWidth, int partHeight) {
    return new Painted(
        pixels, stride, start + top * stride + left, partWidth, partHeight, hasAlpha);
  }

  @Override
  public int[] paint(int from, int to) {
    var band = new int[width * (to - from)];
    for (int y = from; y < to; y++) {
      System.arraycopy(pixels, start + y * stride, band, (y - from) * width, width);
    }
    return band;
  }
}
