package dev.relevo.outside;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tiled's own renderer draws our maps. */
class TiledIT {
  /** Checks that the middle of each tile in tiled.png has the colour of that cell in cells.png. */
  static final String SAME_CELLS =
      """
      drawn, cells = read('tiled.png')[:3], read('cells.png')
      size = drawn.shape[1] // cells.shape[1]
      assert len(np.unique(cells[0])) > 3
      assert (drawn[:, size // 2::size, size // 2::size] == cells).all()
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"csv", "base64", "zlib", "gzip"})
  void theRightTilesAreInTheRightCells(String encoding) throws Exception {
    Files.writeString(
        folder.resolve("land.spec"),
        "scale 0.5\ncutoff 0.4\nrivers 2\nbiomes 3 Forest grassland beach\n");
    Tool.shell(
        folder,
        """
        relevo land.spec --size 90x70 --tmx-encoding %s -o 'out/R&D <1>: é.tmx' biome=cells.png
        mv out moved
        tmxrasterizer moved/*.tmx tiled.png
        """
            .replace("%s", encoding));
    Tool.python(folder, SAME_CELLS);
  }

  @Test
  void aSideViewMapHasTheSameCellsAsTmxBmpAndText() throws Exception {
    Tool.shell(
        folder,
        """
      relevo sideview -c 150 -l 80 -x level.tmx -b level.bmp -r level.txt
      tmxrasterizer level.tmx tiled.png
      """);
    Tool.python(
        folder,
        """
      drawn, cells, flags = read('tiled.png')[:, 8::16, 8::16], read('level.bmp'), np.loadtxt('level.txt')
      assert ((drawn[3] == 0) == (flags == 0)).all() and (drawn[:3] == cells)[:, flags > 0].all()
      pairs = np.unique(np.vstack([flags[None], cells]).reshape(4, -1), axis=1)
      assert pairs.shape[1] == len(np.unique(flags)) == np.unique(pairs[1:], axis=1).shape[1] > 8
      """);
  }
}
