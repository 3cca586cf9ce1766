package dev.relevo.biome;

import dev.relevo.grid.Field;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Range;
import dev.relevo.grid.RowField;
import dev.relevo.grid.Rows;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import dev.relevo.noise.Fbm;

/**
 * The climate of each cell.
 *
 * @param temperature the yearly mean in degrees Celsius
 * @param moisture from 0, arid, to 1, soaked
 */
public record Climate(Field temperature, Field moisture) {
  /** How much colder the highest cell is than the sea, in degrees. */
  private static final float LAPSE = 24;

  /** Temperature falls with height, and moisture comes in patches. */
  public static Climate of(
      FloatGrid heights, Range land, float warmth, float wetness, long seed, Wrap wrap) {
    Shape shape = Shape.of(heights, wrap);
    float perHeight = land.span() > 0 ? -LAPSE / land.span() : 0;
    Fbm patches = Fbm.perlin(7, 4, 0.6, seed, shape);
    return new Climate(
        new RowField(
            shape,
            (y, row) -> {
              heights.row(y, row);
              Rows.clamp(row, land.min(), land.max());
              Rows.scale(row, perHeight, warmth - land.min() * perHeight);
            }),
        new RowField(
            shape,
            (y, row) -> {
              patches.row(y, row);
              Rows.scale(row, 0.35f, wetness);
              Rows.clamp(row, 0, 1);
            }));
  }
}
