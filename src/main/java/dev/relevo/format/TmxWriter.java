package dev.relevo.format;

import dev.relevo.grid.ByteGrid;
import dev.relevo.height.Generator;
import dev.relevo.pipeline.TerrainMap;
import dev.relevo.spec.Keys;
import dev.relevo.spec.Words;
import dev.relevo.water.Water;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** An orthogonal Tiled map, with its tileset embedded and the tileset's image beside it. */
final class TmxWriter {
  private static final int TILE_SIZE = 16;

  private TmxWriter() {}

  static void write(TerrainMap map, Destination to) throws IOException {
    var tileset = new Tileset(map.legend(), Symbol.neededFor(map.spec()), TILE_SIZE);
    List<TileLayer> layers = layers(map, tileset);
    Map<String, List<TiledObject>> groups = TiledObject.groups(map, TILE_SIZE);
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
        layers.size() + groups.size() + 1,
        "nextobjectid",
        1 + groups.values().stream().mapToInt(List::size).sum());
    write(tileset, to.sideName(Tileset.SUFFIX), xml);
    for (int i = 0; i < layers.size(); i++) {
      write(layers.get(i), i + 1, to.options().tmxEncoding(), xml, out);
    }
    int layerId = layers.size();
    int objectId = 0;
    for (Map.Entry<String, List<TiledObject>> group : groups.entrySet()) {
      xml.start("objectgroup", "id", ++layerId, "name", group.getKey());
      for (TiledObject object : group.getValue()) {
        write(object, ++objectId, xml);
      }
      xml.end();
    }
    xml.end();
  }

  private static List<TileLayer> layers(TerrainMap map, Tileset tileset) {

    var layers =
        new ArrayList<>(
            List.of(new TileLayer("biome", map.width(), map.height(), map.ground()::get)));
    if (map.spec().get(Keys.GENERATOR) == Generator.SIDEVIEW) {
      return layers;
    }
    ByteGrid water = map.water();
    for (byte kind :
        map.lakes().isEmpty() ? new byte[] {Water.RIVER} : new byte[] {Water.RIVER, Water.LAKE}) {
      int tile = map.waterId(kind);
      layers.add(
          new TileLayer(
              map.waterBiome(kind).name(),
              map.width(),
              map.height(),
              (x, y) -> water.get(x, y) == kind ? tile : 0));
    }
    BitSet roads = map.roads().cells();
    if (!roads.isEmpty()) {
      layers.add(
          new TileLayer(
              "road",
              map.width(),
              map.height(),
              (x, y) ->
                  roads.get(y * map.width() + x)
                      ? tileset.globalId(
                          water.get(x, y) == Water.LAND ? Symbol.ROAD : Symbol.BRIDGE)
                      : 0));
    }
    var trees = new BitSet();
    map.trees().forEach(tree -> trees.set(tree.cell(map.width())));
    var settlements = new BitSet();
    map.settlements().forEach(place -> settlements.set(place.y() * map.width() + place.x()));
    for (Symbol symbol : List.of(Symbol.TREE, Symbol.SETTLEMENT)) {
      BitSet cells = symbol == Symbol.TREE ? trees : settlements;
      if (!cells.isEmpty()) {
        layers.add(
            new TileLayer(
                Words.label(symbol),
                map.width(),
                map.height(),
                (x, y) -> cells.get(y * map.width() + x) ? tileset.globalId(symbol) : 0));
      }
    }
    return layers;
  }

  private static void write(TiledObject object, int id, Xml xml) throws IOException {
    xml.start(
        "object",
        "id",
        id,
        "name",
        object.name(),
        "type",
        object.type(),
        "x",
        object.x(),
        "y",
        object.y());
    write(object.properties(), xml);
    if (object.line().isEmpty()) {
      xml.empty("point");
    } else {
      var points = new StringJoiner(" ");
      object.line().forEach(point -> points.add(Xml.text(point.x()) + "," + Xml.text(point.y())));
      xml.empty("polyline", "points", points);
    }
    xml.end();
  }

  private static void write(Map<String, Object> properties, Xml xml) throws IOException {
    if (!properties.isEmpty()) {
      xml.start("properties");
      for (Map.Entry<String, Object> property : properties.entrySet()) {
        xml.empty(
            "property",
            "name",
            property.getKey(),
            "type",
            TiledObject.typeOf(property.getValue()),
            "value",
            property.getValue());
      }
      xml.end();
    }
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
        tileset.columns(),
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
    for (int id = 0; id < tileset.columns(); id++) {
      xml.start("tile", "id", id);
      write(tileset.properties(id), xml);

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
