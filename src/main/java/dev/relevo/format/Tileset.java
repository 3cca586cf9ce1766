package dev.relevo.format;

import dev.relevo.biome.Biome;
import dev.relevo.grid.Hash;
import dev.relevo.render.Colors;
import dev.relevo.render.Picture;
import java.util.List;

/**
 * The generated tileset: a tile for each legend entry, in its order, in the entry's colour with a
 * light grain.
 */
record Tileset(List<Biome> legend, int tileSize) implements Picture {
  static final String SUFFIX = ".tiles.png";

  /** One pixel in this many is a lighter or a darker fleck. */
  private static final int FLECKS = 6;

  int columns() {
    return legend.size();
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
        pixels[pixel++] = grain(legend.get(x / tileSize), x % tileSize, y);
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
