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

  @Test
  void tiledDrawsTheSameFromTmxAndTmjAndKeepsTheWangSet() throws Exception {
    Tool.shell(
        folder,
        """
      relevo --preset continent --size 60x50 --tile-size 8 --transitions -o map.tmx map.tmj
      relevo --preset continent --size 60x50 --tile-size 8 --transitions --tmx-encoding zlib -o packed.tmj
      for map in map.tmx map.tmj packed.tmj; do tmxrasterizer $map $map.png; done
      tiled --export-map json map.tmx from-tmx.json
      tiled --export-map json map.tmj from-tmj.json
      """);
    Tool.python(
        folder,
        """
      assert (read('map.tmx.png') == read('map.tmj.png')).all() and (read('map.tmx.png') == read('packed.tmj.png')).all()
      saved = json.load(open('from-tmx.json'))
      assert saved == json.load(open('from-tmj.json'))
      assert {'road', 'tree', 'settlement', 'roads', 'trees', 'settlements'} < {layer['name'] for layer in saved['layers']}
      wang = {tile['tileid'] + 1: tile['wangid'] for tile in saved['tilesets'][0]['wangsets'][0]['wangtiles']}
      ids = np.array([wang[gid] for gid in saved['layers'][0]['data']]).reshape(50, 60, 8)
      assert (ids[:, :-1, [1, 3]] == ids[:, 1:, [7, 5]]).all() and (ids[:-1, :, [5, 3]] == ids[1:, :, [7, 1]]).all()
      assert (ids[..., 1] != ids[..., 5]).any()
      """);
  }

  @Test
  void aUsersOwnTilesetGivesTheSamePicture() throws Exception {
    Tool.shell(
        folder,
        """
      map='relevo --preset classic --size 60x50'
      $map --transitions -o art/blended.tmx
      $map -o art/plain.tmx biome=cells.png
      { echo '<?xml version="1.0"?>'; sed -n '/<tileset/,/<.tileset/p' art/blended.tmx; } > art/own.tsx
      $map --transitions --tileset art/own.tsx -o levels/blended.tmx
      $map --tileset art/plain.tiles.png -o levels/plain.tmj
      tmxrasterizer art/blended.tmx ours.png
      tmxrasterizer levels/blended.tmx theirs.png
      cmp ours.png theirs.png
      tmxrasterizer levels/plain.tmj tiled.png
      test "$(ls levels | wc -l)" = 2
      """);
    Tool.python(folder, SAME_CELLS);
  }
}
