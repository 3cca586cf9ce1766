package dev.relevo.format;

import dev.relevo.BadInputException;
import dev.relevo.grid.FloatGrid;
import dev.relevo.pipeline.HeightFile;
import dev.relevo.spec.NearMiss;
import dev.relevo.spec.TextDecoder;
import dev.relevo.spec.Words;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Heights from text: an ESRI ASCII grid, or "WIDTH HEIGHT" and then the rows. */
final class TextGridReader {
  private static final Set<String> ESRI_KEYS =
      Set.of(
          "ncols",
          "nrows",
          "xllcorner",
          "xllcenter",
          "yllcorner",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");

  /** Larger heights would overflow the squares of their slopes. */
  static final double LARGEST_HEIGHT = 1e9;

  /** The share by which a cell's sides may differ without a warning. */
  private static final double NEARLY_SQUARE = 0.01;

  private final Path file;
  private final Tokens tokens;

  /**
   * Whether the heights stand on as many lines as the map is wide, each as long as the map is high.
   */
  private boolean looksTransposed;

  private TextGridReader(Path file, Reader in) {
    this.file = file;
    this.tokens = new Tokens(in, file);
  }

  static HeightFile read(Path file) throws IOException {
    try (var in =
        new InputStreamReader(
            Files.newInputStream(file), TextDecoder.charset(HeightFiles.head(file)))) {
      var reader = new TextGridReader(file, in);
      reader.advance();
      return ESRI_KEYS.contains(Words.name(reader.tokens.word())) ? reader.esri() : reader.plain();
    }
  }

  private void advance() throws IOException {
    if (!tokens.next()) {
      throw HeightFiles.problem(file, "is truncated: it ends before its first height");
    }
  }

  private HeightFile esri() throws IOException {
    var header = new HashMap<String, Double>();
    for (String key = Words.name(tokens.word());
        ESRI_KEYS.contains(key);
        key = Words.name(tokens.word())) {
      advance();
      double value = tokens.number();
      if (Double.isNaN(value) && !key.equals("nodata_value")) {
        throw tokens.problem(
            key + ": expected a number, but found " + NearMiss.quote(tokens.word()));
      }
      Double earlier = header.put(key, value);
      if (earlier != null && !earlier.equals(value)) {
        throw tokens.problem(key + " is given twice, with different values");
      }
      advance();
    }
    Double cellSize = header.getOrDefault("cellsize", header.get("dx"));
    if (cellSize != null && !(cellSize > 0 && cellSize < LARGEST_HEIGHT)) {
      throw HeightFiles.problem(file, "its cell size must be above 0 and below 1e9");
    }
    FloatGrid heights =
        rows(side(header, "ncols"), side(header, "nrows"), header.get("nodata_value"));
    return new HeightFile(
        heights,
        cellSize == null ? OptionalDouble.empty() : OptionalDouble.of(cellSize),
        warnings(header));
  }

  private List<String> warnings(Map<String, Double> header) {
    Double dx = header.get("dx");
    Double dy = header.get("dy");
    return dx == null || dy == null || Math.abs(dx - dy) <= NEARLY_SQUARE * dx
        ? List.of()
        : List.of(
            file
                + ": dx and dy differ, but a map's cells are square. dx is used for both, so north-south slopes are off; resample the file first");
  }

  private long side(Map<String, Double> header, String key) {
    Double side = header.get(key);
    if (side == null || side != Math.rint(side)) {
      throw HeightFiles.problem(file, "its header needs " + key + ", as a whole number");
    }
    return side.longValue();
  }

  private HeightFile plain() throws IOException {
    int firstLine = tokens.line();
    var size = new ArrayList<String>();
    for (; tokens.line() == firstLine && size.size() <= 2; advance()) {
      // A comma in the size shows that the file is a spreadsheet's CSV.
      if (tokens.word().contains(",")) {
        tokens.separateAtCommas();
      }
      size.addAll(Words.split(tokens.word(), ","));
    }

    if (size.size() != 2
        || Words.integer(size.get(0)).isEmpty()
        || Words.integer(size.get(1)).isEmpty()) {
      throw new BadInputException(
          file
              + ":"
              + firstLine
              + ": expected 'WIDTH HEIGHT' or an ESRI header (ncols ...), but found "
              + NearMiss.quote(String.join(" ", size)));
    }
    FloatGrid heights =
        rows(Words.integer(size.get(0)).getAsLong(), Words.integer(size.get(1)).getAsLong(), null);
    if (looksTransposed) {
      throw HeightFiles.problem(
          file,
          "has "
              + heights.width()
              + " rows of "
              + heights.height()
              + " heights, but line "
              + firstLine
              + " says the reverse. The size is 'WIDTH HEIGHT': write '"
              + heights.height()
              + " "
              + heights.width()
              + "'");
    }
    return new HeightFile(heights, OptionalDouble.empty(), List.of());
  }

  /** Starts on the first height. Rows may be wrapped over lines in any way. */
  private FloatGrid rows(long width, long height, @Nullable Double noData) throws IOException {
    HeightFiles.checkSize(file, width, height, (double) Files.size(file) / 2);
    var grid = new FloatGrid((int) width, (int) height);
    float[] cells = grid.cells();
    looksTransposed = width != height;
    for (int cell = 0, line = 0; cell < cells.length; cell++) {
      looksTransposed = looksTransposed && (tokens.line() != line) == (cell % height == 0);
      line = tokens.line();
      cells[cell] = height(noData);
      if (!tokens.next() && cell < cells.length - 1) {
        throw tokens.problem(
            "truncated: "
                + (cell + 1)
                + " heights, where "
                + width
                + " x "
                + height
                + " needs "
                + cells.length);
      }
    }
    if (!tokens.word().isEmpty()) {
      throw tokens.problem("more heights than the " + width + " x " + height + " of the header");
    }
    tokens.requireClearCommas();
    return grid;
  }

  private float height(@Nullable Double noData) {
    double value = tokens.number();
    if (noData != null
        && (noData.isNaN()
            ? Words.name(tokens.word()).endsWith("nan")
            : (float) value == noData.floatValue())) {
      return Float.NaN;
    }
    if (!(Math.abs(value) <= LARGEST_HEIGHT)) {
      throw tokens.problem(
          "expected a height from -1e9 to 1e9, but found " + NearMiss.quote(tokens.word()));
    }
    return (float) value;
  }
}
