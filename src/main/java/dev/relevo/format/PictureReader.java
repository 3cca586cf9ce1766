package dev.relevo.format;

import dev.relevo.BadInputException;
import dev.relevo.ResourceException;
import dev.relevo.grid.FloatGrid;
import dev.relevo.pipeline.HeightFile;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;

/** Heights from a picture: the samples as stored, with no gamma or colour conversion. */
final class PictureReader {
  /** Deflate packs about 1000 to 1, and a pixel may be a single bit. */
  private static final double MOST_PIXELS_PER_BYTE = 8300;

  /** Where a PNG file states its bits a sample and its colour type. */
  private static final int PNG_DEPTH_AT = 24;

  private static final int PNG_COLOR_TYPE_AT = 25;
  private static final int PNG_GREY = 0;

  private PictureReader() {}

  static HeightFile read(Path file, String format) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (var in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in, true, true);
      HeightFiles.checkSize(
          file,
          reader.getWidth(0),
          reader.getHeight(0),
          MOST_PIXELS_PER_BYTE * (double) Files.size(file));
      FloatGrid heights = heights(reader.read(0));
      if (format.equals("png")) {
        undoGreyStretch(HeightFiles.head(file), heights);
      }
      return new HeightFile(heights, OptionalDouble.empty(), List.of());
    } catch (BadInputException | ResourceException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The decoders report damage with exceptions of every kind.
      throw new BadInputException(
          file + ": the " + format.toUpperCase(Locale.ROOT) + " file is truncated or damaged", e);
    } finally {
      reader.dispose();
    }
  }

  /** ImageIO stretches greys of 1, 2 and 4 bits to reach 255. */
  private static void undoGreyStretch(byte[] head, FloatGrid heights) {
    int bits = head[PNG_DEPTH_AT];
    if (head[PNG_COLOR_TYPE_AT] == PNG_GREY && bits < Byte.SIZE) {
      int step = 255 / ((1 << bits) - 1);
      float[] cells = heights.cells();
      for (int cell = 0; cell < cells.length; cell++) {
        cells[cell] /= step;
      }
    }
  }

  /** A coloured pixel counts as the mean of its red, green and blue. */
  private static FloatGrid heights(BufferedImage image) {
    Raster raster = image.getRaster();
    IndexColorModel palette =
        image.getColorModel() instanceof IndexColorModel indexed ? indexed : null;
    int bands = raster.getNumBands();
    var heights = new FloatGrid(image.getWidth(), image.getHeight());
    var samples = new int[bands * heights.width()];
    for (int y = 0; y < heights.height(); y++) {
      raster.getPixels(0, y, heights.width(), 1, samples);
      for (int x = 0, at = 0; x < heights.width(); x++, at += bands) {
        int first = samples[at];
        if (palette != null) {
          heights.set(
              x,
              y,
              (palette.getRed(first) + palette.getGreen(first) + palette.getBlue(first)) / 3f);
        } else {
          heights.set(x, y, bands < 3 ? first : (first + samples[at + 1] + samples[at + 2]) / 3f);
        }
      }
    }
    return heights;
  }
}
