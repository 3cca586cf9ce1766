package dev.relevo.height;

import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Hash;
import dev.relevo.grid.Shape;
import dev.relevo.noise.Fbm;
import dev.relevo.noise.NoiseSettings;
import dev.relevo.noise.Raster;
import dev.relevo.noise.Warp;

/** Heights from fractal noise, warped or not. */
public final class NoiseHeights {
  /** The reach of the strongest warp, in wavelengths of the first octave. */
  private static final double WARP_WAVELENGTHS = 0.5;

  /**
   * The warp reads noise beyond the edges; this share of the short side bounds the memory for it.
   */
  private static final double MAX_WARP_SHARE = 0.2;

  private NoiseHeights() {}

  /** Not yet stretched. {@code warp} is from 0 to 1. */
  public static FloatGrid of(NoiseSettings noise, double warp, long seed, Shape shape) {
    if (warp == 0) {
      return FloatGrid.copyOf(new Fbm(noise, seed, Raster.of(shape)));
    }
    double reach =
        warp
            * Math.min(
                WARP_WAVELENGTHS * shape.width() / noise.frequency(),
                MAX_WARP_SHARE * shape.shortSide());
    var bend =
        new Warp(
            NoiseSettings.perlin(3, 0.7 * noise.frequency(), 0.35),
            reach,
            Hash.stream(seed, "warp"),
            shape);
    return bend.applyWithMargin(
        FloatGrid.copyOf(new Fbm(noise, seed, Raster.of(shape).grown(bend.margin()))));
  }
}
