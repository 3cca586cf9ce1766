package dev.relevo.pipeline;

import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Shape;
import dev.relevo.height.Mask;
import dev.relevo.spec.Keys;
import dev.relevo.spec.Size;
import dev.relevo.spec.Spec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * The files that a spec names, read, and the map's size, which may come from them.
 *
 * @param cellSize the ground width of a cell, in height units
 */
record Inputs(
    Shape shape,
    double cellSize,
    Optional<FloatGrid> heightmap,
    Optional<FloatGrid> mask,
    Optional<FloatGrid> stamp,
    List<String> warnings) {

  /** What the largest run takes, with every layer asked for. */
  private static final int BYTES_PER_CELL = 28;

  private static final int ERODED_BYTES_PER_CELL = 36;

  static Inputs of(Spec spec) {
    var warnings = new ArrayList<String>();
    Optional<HeightFile> file = spec.file(Keys.HEIGHTMAP).map(Inputs::read);
    Size size = spec.get(Keys.SIZE);
    double extent = spec.get(Keys.EXTENT);
    if (file.isPresent()) {
      FloatGrid heights = file.get().heights();
      warnings.addAll(file.get().warnings());
      if (file.get().eightBit()
          && spec.get(Keys.SMOOTH) == 0
          && spec.get(Keys.EROSION_FLUVIAL) == 0) {
        warnings.add(
            spec.get(Keys.HEIGHTMAP).orElseThrow()
                + ": has only 8 bits, so slopes may show terraces; 'smooth 2' evens them out");
      }
      size = spec.isSet(Keys.SIZE) ? size : new Size(heights.width(), heights.height());
      Advice.onProportions(spec.get(Keys.HEIGHTMAP).orElseThrow(), heights, size)
          .ifPresent(warnings::add);
      extent = spec.isSet(Keys.EXTENT) ? extent : heights.width() * file.get().cellSize().orElse(1);
    }
    boolean erodes = spec.get(Keys.EROSION_FLUVIAL) > 0 || spec.get(Keys.EROSION_THERMAL) > 0;
    Limits.requireRoom(
        "a map", size.width(), size.height(), erodes ? ERODED_BYTES_PER_CELL : BYTES_PER_CELL);
    Optional<FloatGrid> mask = spec.file(Keys.MASK).map(Inputs::weights);
    if (mask.isPresent()) {
      Advice.onMask(spec.get(Keys.MASK).orElseThrow(), mask.get()).ifPresent(warnings::add);
    }
    return new Inputs(
        new Shape(size.width(), size.height(), spec.get(Keys.WRAP)),
        extent / size.width(),
        file.map(HeightFile::heights),
        mask,
        spec.file(Keys.BLOBS_STAMP).map(Inputs::weights),
        warnings);
  }

  private static FloatGrid weights(Path image) {
    return Mask.weights(read(image).heights());
  }

  private static HeightFile read(Path file) {
    return ServiceLoader.load(HeightFileReader.class, Inputs.class.getClassLoader())
        .findFirst()
        .orElseThrow()
        .read(file);
  }
}
