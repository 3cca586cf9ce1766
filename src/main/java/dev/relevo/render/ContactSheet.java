package dev.relevo.render;

import dev.relevo.grid.Curves;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Resampled;
import dev.relevo.grid.RowField;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import dev.relevo.pipeline.Layer;
import dev.relevo.pipeline.TerrainMap;
import java.util.Arrays;
import java.util.List;

/** Small pictures in a grid, each with a label under it. */
public final class ContactSheet implements Picture {
  public static final int MOST_PICTURES = 2500;

  private static final int SIDE = 180;
  private static final int GAP = 6;
  private static final int LABEL_HEIGHT = 9;
  private static final int LABEL_ROOM = 18;
  private static final int BACKGROUND = 0x22252a;
  private static final int INK = 0xe8e8e8;

  private final List<Picture> pictures;
  private final int columns;
  private final int rowHeight;
  private final Strokes labels;

  /** {@code pictures} are {@link #thumbnail thumbnails}, one for each label. */
  public ContactSheet(List<Picture> pictures, List<String> texts) {
    this.pictures = pictures;
    rowHeight = pictures.stream().mapToInt(Picture::height).max().orElse(1) + LABEL_ROOM + GAP;
    columns =
        Curves.clamp(
            (int) Math.ceil(Math.sqrt(1.3 * pictures.size() * rowHeight / (SIDE + GAP))),
            1,
            Math.max(1, pictures.size()));
    labels = new Strokes(new Shape(width(), height(), Wrap.NONE));
    for (int i = 0; i < texts.size(); i++) {
      float size =
          Math.min(LABEL_HEIGHT, LABEL_HEIGHT * SIDE / Lettering.width(texts.get(i), LABEL_HEIGHT));
      Lettering.write(
          texts.get(i),
          left(i) + 0.5f,
          top(i) + pictures.get(i).height() + 4.5f,
          size,
          0.55f,
          labels);
    }
  }

  /** The map's picture, averaged down to fit the sheet. */
  public static Picture thumbnail(TerrainMap map) {
    Painted whole = Painted.of(Pictures.of(map, Layer.MAP));
    Shape small = map.shape().resized(SIDE);
    var pixels = new int[small.cells()];
    for (int shift = 0; shift < 24; shift += 8) {
      int channel = shift;
      var values =
          new RowField(
              map.shape(),
              (y, row) -> {
                for (int x = 0; x < row.length; x++) {
                  row[x] = (whole.pixels()[y * row.length + x] >> channel) & 0xff;
                }
              });
      float[] averaged = FloatGrid.copyOf(Resampled.of(values, small)).cells();
      Arrays.setAll(
          pixels, i -> pixels[i] | Curves.clamp(Math.round(averaged[i]), 0, 255) << channel);
    }
    return new Painted(pixels, small.width(), 0, small.width(), small.height(), false);
  }

  private int left(int index) {
    return GAP + index % columns * (SIDE + GAP);
  }

  private int top(int index) {
    return GAP + index / columns * rowHeight;
  }

  @Override
  public int width() {
    return GAP + columns * (SIDE + GAP);
  }

  @Override
  public int height() {
    return GAP + (pictures.size() + columns - 1) / columns * rowHeight;
  }

  @Override
  public int[] paint(int from, int to) {
    var pixels = new int[width() * (to - from)];
    Arrays.fill(pixels, BACKGROUND);
    for (int i = 0; i < pictures.size(); i++) {
      Picture picture = pictures.get(i);
      for (int y = Math.max(from, top(i)); y < Math.min(to, top(i) + picture.height()); y++) {
        System.arraycopy(
            picture.paint(y - top(i), y - top(i) + 1),
            0,
            pixels,
            (y - from) * width() + left(i),
            picture.width());
      }
    }
    labels.draw(pixels, from, to, INK, 256, null);
    return pixels;
  }
}
