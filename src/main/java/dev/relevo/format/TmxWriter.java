package dev.relevo.format;

import dev.relevo.biome.Biome;
import dev.relevo.grid.ByteGrid;
import dev.relevo.pipeline.TerrainMap;
import dev.relevo.spec.Words;
import dev.relevo.water.Water;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** An orthogonal Tiled map, with its tileset embedded and the tileset's image beside it. */
final class TmxWriter {
  private static final int TILE_SIZE = 16;

  private TmxWriter() {}

  static void write(TerrainMap map, Destination to) throws IOException {
    var tileset = new Tileset(map.legend(), TILE_SIZE);
    List<TileLayer> layers = layers(map);
    PngWriter.write(tileset, to.side(Tileset.SUFFIX));
    OutputStream out = to.stream();
    var xml = new Xml(out);
    xml.start(
        "map",
        "version",
        "1.8",
        "orientation",
        "orthogonal",
        "renderorder",
        "right-down",
        "width",
        map.width(),
        "height",
        map.height(),
        "tilewidth",
        TILE_SIZE,
        "tileheight",
        TILE_SIZE,
        "infinite",
        0,
        "nextlayerid",
        layers.size() + 1,
        "nextobjectid",
        1);
    write(tileset, to.sideName(Tileset.SUFFIX), xml);
    for (int i = 0; i < layers.size(); i++) {
      write(layers.get(i), i + 1, to.options().tmxEncoding(), xml, out);
    }
    xml.end();
  }

  private static List<TileLayer> layers(TerrainMap map) {
    ByteGrid ground = map.ground();
    ByteGrid water = map.water();
    int river = map.legend().size() - Biome.WATERS + Water.RIVER;
    return List.of(
        new TileLayer("biome", map.width(), map.height(), ground::get),
        new TileLayer(
            "river",
            map.width(),
            map.height(),
            (x, y) -> water.get(x, y) == Water.RIVER ? river : 0));
  }

  private static void write(Tileset tileset, String image, Xml xml) throws IOException {
    xml.start(
        "tileset",
        "firstgid",
        1,
        "name",
        "biomes",
        "tilewidth",
        TILE_SIZE,
        "tileheight",
        TILE_SIZE,
        "tilecount",
        tileset.legend().size(),
        "columns",
        tileset.columns());
    // Before a slash, a colon would make Tiled read the name as a URL.
    xml.empty(
        "image",
        "source",
        image.contains(":") ? "./" + image : image,
        "width",
        tileset.width(),
        "height",
        tileset.height());
    for (int id = 0; id < tileset.legend().size(); id++) {
      xml.start("tile", "id", id);
      xml.start("properties");
      xml.empty("property", "name", "biome", "value", tileset.legend().get(id).name());
      xml.end();
      xml.end();
    }
    xml.end();
  }

  private static void write(
      TileLayer layer, int id, TmxEncoding encoding, Xml xml, OutputStream out) throws IOException {
    xml.start(
        "layer", "id", id, "name", layer.name(), "width", layer.width(), "height", layer.height());
    switch (encoding) {
      case CSV, BASE64 -> xml.start("data", "encoding", Words.label(encoding));
      case ZLIB, GZIP ->
          xml.start("data", "encoding", "base64", "compression", Words.label(encoding));
    }
    layer.write(encoding, out);
    xml.end();
    xml.end();
  }
}
