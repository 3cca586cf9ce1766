package dev.relevo.height;

import dev.relevo.grid.Curves;
import dev.relevo.grid.Field;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Hash;
import dev.relevo.grid.PerThread;
import dev.relevo.grid.Range;
import dev.relevo.grid.Resampled;
import dev.relevo.grid.RowField;
import dev.relevo.grid.Rows;
import dev.relevo.grid.Shape;
import dev.relevo.noise.Fbm;
import dev.relevo.noise.Fractal;
import dev.relevo.noise.NoiseSettings;
import dev.relevo.noise.NoiseType;
import dev.relevo.noise.Raster;
import dev.relevo.water.Sea;

/**
 * Heights from tectonic plates: ocean, shelf, lowlands, plateaus and the ranges where plates
 * collide. The shoreline lies at {@link #SHORELINE} of the range.
 */
public final class Plates {
  private static final float SHORELINE = 0.25f;

  private final PlateSettings settings;
  private final long seed;
  private final Tectonics tectonics;

  /**
   * From 1 for few plates, which gather into one continent, to about -1 for many, which stay
   * islands.
   */
  private final float gathering;

  /** The large forms of the land before any fine noise; the coast is where they and it sum to 0. */
  private final FloatGrid continents;

  public Plates(PlateSettings settings, long seed, Shape map) {
    this.settings = settings;
    this.seed = seed;
    gathering = Math.min(1, 40f / settings.count() - 1.3f);
    tectonics = new Tectonics(settings, seed, map);
    Shape coarse = Shape.of(tectonics.crust, map.wrap());
    continents = FloatGrid.copyOf(new RowField(coarse, (y, row) -> continents(coarse, y, row)));
    float shore = Sea.levelForLand(FloatGrid.copyOf(coasts(coarse)), settings.land());
    continents.editRows((y, row) -> Rows.scale(row, 1, -shore));
  }

  private void continents(Shape coarse, int y, float[] row) {

    float v = coarse.wrap().y() ? 0 : 2 * (y + 0.5f) / coarse.height() - 1;
    for (int x = 0; x < row.length; x++) {
      float u = coarse.wrap().x() ? 0 : 2 * (x + 0.5f) / row.length - 1;
      // A round slope keeps coasts from following the frame; a narrow rim then clears the border.
      float outward = u * u + v * v;
      float rim = Curves.smoothstep(0.8f, 1.05f, Math.max(Math.abs(u), Math.abs(v)));
      float ocean =
          settings.ocean()
              ? (0.1f + 0.3f * gathering) * outward + 0.9f * outward * outward + rim
              : 0;
      row[x] =
          (0.55f + 0.2f * gathering) * tectonics.crust.get(x, y)
              + 0.45f * tectonics.uplift.get(x, y)
              - ocean;
    }
  }

  /** Positive on land. */
  private Field coasts(Shape shape) {
    Field large = Resampled.soft(continents, shape);
    Fbm ragged = noise("coast", 9, 1.2, 0.58, shape);
    var scratch = new PerThread<>(() -> new float[shape.width()]);
    return new RowField(
        shape,
        (y, row) -> {
          large.row(y, row);
          ragged.row(y, scratch.get());
          Rows.add(scratch.get(), 0.68f - 0.18f * gathering, row);
        });
  }

  /** Frequencies are counted in plates, so more plates give smaller features of every kind. */
  private Fbm noise(String name, int octaves, double perPlate, double gain, Shape shape) {
    return Fbm.perlin(octaves, perPlate * platesAcross(), gain, Hash.stream(seed, name), shape);
  }

  private double platesAcross() {
    return Math.sqrt(
        (double) settings.count() * tectonics.crust.width() / tectonics.crust.height());
  }

  /** From 0 to 1, at any resolution. */
  public FloatGrid at(Shape shape) {
    Field coasts = coasts(shape);
    Field uplift = Resampled.soft(tectonics.uplift, shape);
    var ridged =
        new NoiseSettings(
            NoiseType.PERLIN,
            Fractal.RIDGED,
            7,
            2.2 * platesAcross(),
            0.5,
            2,
            NoiseSettings.MANY_GRADIENTS);
    Field ridges = new Fbm(ridged, Hash.stream(seed, "ridges"), Raster.of(shape));
    Field uplands = noise("uplands", 7, 0.9, 0.52, shape);
    var scratch = new PerThread<>(() -> new float[3][shape.width()]);
    var heights = new FloatGrid(shape.width(), shape.height());
    heights.editRows(
        (y, row) -> {
          float[][] rows = scratch.get();
          coasts.row(y, row);
          uplift.row(y, rows[0]);
          ridges.row(y, rows[1]);
          uplands.row(y, rows[2]);
          for (int x = 0; x < row.length; x++) {
            row[x] =
                row[x] < 0
                    ? -depth(-row[x], rows[2][x])
                    : land(row[x], rows[0][x], rows[1][x], rows[2][x]);
          }
        });
    Range range = Range.of(heights);
    heights.editRows(
        (y, row) -> {
          for (int x = 0; x < row.length; x++) {
            row[x] =
                SHORELINE
                    + (row[x] < 0
                        ? -SHORELINE * (row[x] / range.min())
                        : (1 - SHORELINE) * (row[x] / Math.max(range.max(), Float.MIN_NORMAL)));
          }
        });
    return heights;
  }

  /** A shelf, narrow off uplands, then the drop to the ocean floor. */
  private static float depth(float offshore, float upland) {
    float shelf = Math.max(0.03f, 0.2f - 0.25f * upland);
    return 0.22f * offshore / (offshore + 0.15f)
        + 0.5f * Curves.smoothstep(shelf, shelf + 0.4f, offshore)
        + 0.3f * offshore / (offshore + 1);
  }

  private static float land(float inland, float uplift, float ridges, float upland) {
    float lowland = 0.1f * inland / (inland + 0.3f) * (1 + Math.min(0, uplift));
    float plateau = 0.13f * Curves.smoothstep(0.12f, 0.24f, upland) * inland / (inland + 0.02f);
    float rise = Curves.positive(uplift);
    float range =
        rise * (0.45f + 0.55f * rise) * (0.62f + 0.2f * ridges) * inland / (inland + 0.12f);
    return (lowland + plateau) * (1 + 0.12f * ridges) + range;
  }
}
