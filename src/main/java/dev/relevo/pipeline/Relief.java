package dev.relevo.pipeline;

import dev.relevo.grid.ByteGrid;
import dev.relevo.grid.Field;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Hash;
import dev.relevo.grid.Range;
import dev.relevo.grid.Rows;
import dev.relevo.grid.Shape;
import dev.relevo.height.Blobs;
import dev.relevo.height.DiamondSquare;
import dev.relevo.height.Generator;
import dev.relevo.height.Imported;
import dev.relevo.height.Mask;
import dev.relevo.height.NoiseHeights;
import dev.relevo.height.Stretch;
import dev.relevo.height.Terraces;
import dev.relevo.spec.Keys;
import dev.relevo.spec.Settings;
import dev.relevo.spec.Spec;
import dev.relevo.water.Sea;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The first two stages: the heights, and the sea that lies on them.
 *
 * @param voids the cells for which a height file had no data
 */
record Relief(FloatGrid heights, Optional<ByteGrid> voids, boolean lowestIsSea) {

  /** Generate or read, mask, terrace, scale. */
  static Relief of(Spec spec, Inputs inputs) {
    Relief relief =
        inputs
            .heightmap()
            .map(file -> imported(file, inputs.shape()))
            .orElseGet(() -> generated(spec, inputs));
    FloatGrid heights = relief.heights;
    if (spec.get(Keys.MASK).isPresent()) {
      Mask.apply(heights, mask(spec, inputs));
    }
    int steps = spec.get(Keys.TERRACES).orElse(0);
    if (steps > 0) {
      Terraces.apply(heights, steps, relief.lowestIsSea);
    }
    float scale = spec.get(Keys.SCALE).floatValue();
    if (scale != 1) {
      heights.editRows((y, row) -> Rows.scale(row, scale, 0));
    }
    return relief;
  }

  private static Relief generated(Spec spec, Inputs inputs) {
    Shape shape = inputs.shape();
    Generator generator = spec.get(Keys.GENERATOR);
    long seed = Hash.stream(spec.seed(), "height");
    FloatGrid heights =
        switch (generator) {
          case FBM -> NoiseHeights.of(Settings.noise(spec), spec.get(Keys.NOISE_WARP), seed, shape);
          case DIAMOND_SQUARE -> DiamondSquare.of(Settings.diamond(spec), seed, shape);
          case BLOBS -> Blobs.of(Settings.blobs(spec), inputs.stamp().orElse(null), seed, shape);
        };
    float amplitude = generator == Generator.FBM ? spec.get(Keys.NOISE_AMPLITUDE).floatValue() : 1;
    Stretch.onto(heights, new Range(0, Stretch.GENERATED.max() * amplitude));
    return new Relief(heights, Optional.empty(), generator == Generator.BLOBS);
  }

  private static Relief imported(FloatGrid file, Shape shape) {
    Optional<ByteGrid> voids = Imported.fillVoids(file, shape);
    return new Relief(Imported.resized(file, shape), voids, false);
  }

  private static Field mask(Spec spec, Inputs inputs) {
    return inputs.mask().isPresent()
        ? Imported.resized(inputs.mask().get(), inputs.shape())
        : Mask.island(Hash.stream(spec.seed(), "mask"), inputs.shape());
  }

  /** The cutoff. */
  Sea sea(Spec spec, Range range) {
    Optional<Float> level =
        spec.get(Keys.CUTOFF)
            .map(cutoff -> (float) (cutoff * range.max()))
            .or(() -> spec.get(Keys.SEA_LEVEL).map(Double::floatValue))
            .or(() -> spec.get(Keys.LAND).map(share -> Sea.levelForLand(heights, share)));
    Sea sea = level.isPresent() ? Sea.below(heights, level.get()) : Sea.none(heights);
    if (lowestIsSea && level.orElse(range.min()) <= range.min()) {
      sea =
          new Sea(
              Sea.below(heights, Math.nextUp(range.min())).mask(), OptionalDouble.of(range.min()));
    }
    return voids.isPresent() ? sea.including(voids.get(), range.min()) : sea;
  }
}
