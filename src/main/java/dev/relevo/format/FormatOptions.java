package dev.relevo.format;

import dev.relevo.grid.Range;
import dev.relevo.render.MeshSettings;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * How files are written. No option changes a cell.
 *
 * @param heightRange the heights that 0 and 65535 stand for, in place of the map's own
 * @param directX whether green points south in normal maps, instead of north as in OpenGL
 */
public record FormatOptions(
    Optional<Range> heightRange, Raw raw, boolean directX, MeshSettings mesh, Tiled tiled) {
  public static final FormatOptions DEFAULTS =
      new FormatOptions(
          Optional.empty(),
          new Raw(ByteOrder.LITTLE_ENDIAN, false),
          false,
          new MeshSettings(0, false, false, true),
          new Tiled(TmxEncoding.CSV, 16, Optional.empty(), false));

  /** With {@code flip}, the southern row comes first. */
  public record Raw(ByteOrder order, boolean flip) {}

  /**
   * For Tiled maps.
   *
   * @param tileset a user's own, in place of the generated one
   * @param transitions whether biomes blend through a corner Wang set
   */
  public record Tiled(
      TmxEncoding encoding, int tileSize, Optional<OwnTileset> tileset, boolean transitions) {
    public int tileWidth() {
      return tileset.map(own -> own.tileWidth).orElse(tileSize);
    }

    public int tileHeight() {
      return tileset.map(own -> own.tileHeight).orElse(tileSize);
    }
  }

  /** The files that the options name, which no output may replace. */
  public List<Path> inputFiles() {
    return tiled.tileset.isPresent() ? tiled.tileset.get().files() : List.of();
  }
}
