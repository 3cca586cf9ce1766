package dev.relevo.format;

import dev.relevo.biome.Biome;
import dev.relevo.grid.Hash;
import dev.relevo.render.Colors;
import dev.relevo.render.Picture;
import dev.relevo.spec.Words;
import java.util.List;
import java.util.Map;

/**
 * The generated tileset: a tile for each legend entry, in its order, in the entry's colour with a
 * light grain, and then the symbols.
 */
record Tileset(List<Biome> legend, List<Symbol> symbols, int tileSize) implements Picture {
  static final String SUFFIX = ".tiles.png";

  /** One pixel in this many is a lighter or a darker fleck. */
  private static final int FLECKS = 6;

  int columns() {
    return legend.size() + symbols.size();
  }

  Map<String, Object> properties(int tile) {
    return tile < legend.size()
        ? Map.of("biome", legend.get(tile).name())
        : Map.of("feature", Words.label(symbols.get(tile - legend.size())));
  }

  int globalId(Symbol symbol) {
    return legend.size() + symbols.indexOf(symbol) + 1;
  }

  @Override
  public boolean hasAlpha() {
    return !symbols.isEmpty();
  }

  @Override
  public int width() {
    return columns() * tileSize;
  }

  @Override
  public int height() {
    return tileSize;
  }

  @Override
  public int[] paint(int from, int to) {
    var pixels = new int[width() * (to - from)];
    for (int y = from, pixel = 0; y < to; y++) {
      for (int x = 0; x < width(); x++) {
        int tile = x / tileSize;
        pixels[pixel++] =
            tile < legend.size()
                ? 0xff000000 | grain(legend.get(tile), x % tileSize, y)
                : symbols
                    .get(tile - legend.size())
                    .color((2 * (x % tileSize) + 1f) / tileSize - 1, (2 * y + 1f) / tileSize - 1);
      }
    }
    return pixels;
  }

  /** The middle of a tile keeps the plain colour. */
  private int grain(Biome biome, int x, int y) {
    boolean middle = Math.abs(2 * x + 1 - tileSize) <= 2 && Math.abs(2 * y + 1 - tileSize) <= 2;
    int draw = Hash.below(Hash.of(Hash.stream(0, biome.name()), x / 2, y), 2 * FLECKS);
    return middle || draw > 1
        ? biome.color()
        : Colors.mix(biome.color(), draw == 0 ? 0xffffff : 0x000000, 12);
  }
}
