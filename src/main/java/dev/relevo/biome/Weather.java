package dev.relevo.biome;

import dev.relevo.grid.Blur;
import dev.relevo.grid.Field;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Hash;
import dev.relevo.grid.PerThread;
import dev.relevo.grid.Range;
import dev.relevo.grid.Resampled;
import dev.relevo.grid.RowField;
import dev.relevo.grid.Rows;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import dev.relevo.noise.Fbm;

/**
 * Computes a climate: its broad pattern on a coarse grid, then height and fine noise cell by cell.
 */
public final class Weather {
  private static final int COARSE_SIDE = 96;

  /** Standard deviations of the noise are about 0.4 of these. */
  private static final float TEMPERATURE_NOISE = 3;

  private static final float MOISTURE_PATCHES = 0.33f;
  private static final float MOISTURE_PATCHES_IN_WIND = 0.17f;

  /** How much of the wind's contrast reaches the ground. */
  private static final float WIND_CONTRAST = 0.6f;

  /** High ground is wetter, which makes the edges of biomes follow ridges and valleys. */
  private static final float MOISTURE_PER_RELIEF = 0.35f;

  private final ClimateSettings settings;
  private final FloatGrid heights;
  private final Range land;
  private final float perHeight;
  private final Shape shape;
  private final long seed;

  private Weather(ClimateSettings settings, FloatGrid heights, Range land, long seed, Wrap wrap) {
    this.settings = settings;
    this.heights = heights;
    this.land = land;
    this.perHeight = land.span() > 0 ? 1 / land.span() : 0;
    this.shape = Shape.of(heights, wrap);
    this.seed = seed;
  }

  /** {@code land} runs from the sea's surface, or the lowest cell, to the highest cell. */
  public static Climate of(
      ClimateSettings settings, FloatGrid heights, Range land, long seed, Wrap wrap) {
    var weather = new Weather(settings, heights, land, seed, wrap);
    return new Climate(weather.temperature(), weather.moisture());
  }

  private Fbm noise(String name, int octaves, double gain) {
    return Fbm.perlin(
        octaves, 4.0 * shape.width() / shape.longSide(), gain, Hash.stream(seed, name), shape);
  }

  private void relief(int y, float[] row) {
    heights.row(y, row);
    Rows.scale(row, perHeight, -land.min() * perHeight);
    Rows.clamp(row, 0, 1);
  }

  private Field temperature() {
    Fbm noise = noise("temperature", 6, 0.55);
    var scratch = new PerThread<>(() -> new float[shape.width()]);
    return new RowField(
        shape,
        (y, row) -> {
          relief(y, row);
          Rows.scale(row, -settings.lapse(), settings.temperature());
          if (settings.latitude().isPresent()) {
            // Without noise, every biome would end on a ruled line.
            noise.row(y, scratch.get());
            Rows.scale(
                scratch.get(),
                TEMPERATURE_NOISE,
                Latitudes.warmth(Latitudes.ofRow(y, settings.latitude().get(), shape)));
            Rows.add(scratch.get(), 1, row);
          }
        });
  }

  private Field moisture() {
    Fbm patches = noise("moisture", 7, 0.64);
    Field broad = settings.isGeographic() ? Resampled.soft(broadMoisture(), shape) : null;
    float patchiness = settings.wind().isPresent() ? MOISTURE_PATCHES_IN_WIND : MOISTURE_PATCHES;
    var scratch = new PerThread<>(() -> new float[shape.width()]);
    return new RowField(
        shape,
        (y, row) -> {
          patches.row(y, row);
          Rows.scale(row, patchiness, settings.moisture());
          if (broad != null) {
            float[] term = scratch.get();
            broad.row(y, term);
            Rows.add(term, 1, row);
            relief(y, term);
            Rows.add(term, MOISTURE_PER_RELIEF, row);
          }
          Rows.clamp(row, 0, 1);
        });
  }

  /** What wind and latitude add. With the relief's own term it has a mean of 0 over the land. */
  private FloatGrid broadMoisture() {
    Shape coarse = shape.resized(COARSE_SIDE);
    FloatGrid relief = Blur.of(Resampled.soft(heights, coarse), 1, shape.wrap());
    relief.editRows((y, row) -> Rows.scale(row, perHeight, -land.min() * perHeight));
    var broad = new FloatGrid(coarse.width(), coarse.height());
    FloatGrid wind =
        settings.wind().isEmpty()
            ? broad
            : Blur.of(
                Wind.wetness(relief, settings.wind().get(), settings.rainShadow(), shape.wrap()),
                5,
                shape.wrap());
    double sum = 0;
    int count = 0;
    for (int y = 0, cell = 0; y < coarse.height(); y++) {
      float belt =
          settings.latitude().isEmpty()
              ? 0
              : Latitudes.wetness(Latitudes.ofRow(y, settings.latitude().get(), coarse));
      for (int x = 0; x < coarse.width(); x++, cell++) {
        float height = relief.cells()[cell];
        // Only a cell's height above its surroundings makes it wetter.
        broad.cells()[cell] =
            WIND_CONTRAST * wind.cells()[cell]
                + belt
                - 0.5f * MOISTURE_PER_RELIEF * Math.max(0, height);
        if (height >= 0) {
          sum += broad.cells()[cell] + MOISTURE_PER_RELIEF * height;
          count++;
        }
      }
    }
    float mean = (float) (sum / Math.max(1, count));
    broad.editRows((y, row) -> Rows.scale(row, 1, -mean));
    return broad;
  }
}
