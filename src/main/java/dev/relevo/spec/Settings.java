package dev.relevo.spec;

import dev.relevo.biome.ClimateSettings;
import dev.relevo.erosion.FluvialSettings;
import dev.relevo.height.BlobSettings;
import dev.relevo.height.DiamondSettings;
import dev.relevo.height.PlateSettings;
import dev.relevo.height.VoronoiSettings;
import dev.relevo.noise.NoiseSettings;
import dev.relevo.world.WorldSettings;

/** The settings records that the algorithms take, from a spec's keys. */
public final class Settings {
  private Settings() {}

  public static NoiseSettings noise(Spec spec) {
    return new NoiseSettings(
        spec.get(Keys.NOISE_TYPE),
        spec.get(Keys.NOISE_FRACTAL),
        spec.get(Keys.NOISE_OCTAVES),
        spec.get(Keys.NOISE_FREQUENCY),
        spec.get(Keys.NOISE_GAIN),
        spec.get(Keys.NOISE_LACUNARITY),
        spec.get(Keys.NOISE_GRADIENTS));
  }

  public static DiamondSettings diamond(Spec spec) {
    return new DiamondSettings(
        spec.get(Keys.DIAMOND_ROUGHNESS), spec.get(Keys.DIAMOND_INTERPOLATION));
  }

  public static BlobSettings blobs(Spec spec) {
    return new BlobSettings(
        spec.get(Keys.BLOBS_COUNT),
        spec.get(Keys.BLOBS_PROFILE),
        spec.get(Keys.BLOBS_SHAPE),
        spec.get(Keys.BLOBS_NOISE),
        spec.get(Keys.BLOBS_OUTLINE),
        spec.get(Keys.BLOBS_SPREAD));
  }

  public static VoronoiSettings voronoi(Spec spec) {
    return new VoronoiSettings(
        spec.get(Keys.VORONOI_COUNT),
        spec.get(Keys.VORONOI_NEAREST),
        spec.get(Keys.VORONOI_SECOND),
        spec.get(Keys.VORONOI_NOISE));
  }

  public static PlateSettings plates(Spec spec) {
    return new PlateSettings(
        spec.get(Keys.PLATES_COUNT),
        spec.get(Keys.PLATES_LAND),
        spec.get(Keys.PLATES_MOUNTAINS),
        spec.get(Keys.PLATES_OCEAN));
  }

  public static FluvialSettings fluvial(Spec spec) {
    return new FluvialSettings(
        spec.get(Keys.EROSION_FLUVIAL),
        spec.get(Keys.EROSION_VALLEYS),
        spec.get(Keys.EROSION_LIFT),
        spec.get(Keys.EROSION_PLATEAUS),
        spec.get(Keys.EROSION_STRATA),
        spec.get(Keys.EROSION_BASINS));
  }

  public static ClimateSettings climate(Spec spec) {
    return new ClimateSettings(
        spec.get(Keys.CLIMATE_TEMPERATURE).floatValue(),
        spec.get(Keys.CLIMATE_LAPSE).floatValue(),
        spec.get(Keys.CLIMATE_MOISTURE).floatValue(),
        spec.get(Keys.CLIMATE_LATITUDE),
        spec.get(Keys.CLIMATE_WIND),
        spec.get(Keys.CLIMATE_RAIN_SHADOW).floatValue());
  }

  public static WorldSettings world(Spec spec) {
    var shore =
        new WorldSettings.Shore(
            spec.get(Keys.BEACH_WIDTH).floatValue(),
            spec.get(Keys.BEACH_TOP).floatValue(),
            spec.get(Keys.BEACH_BOTTOM).floatValue(),
            spec.get(Keys.CLIFF_SHARE).floatValue(),
            spec.get(Keys.CLIFF_HEIGHT).floatValue());
    var islets =
        new WorldSettings.Islets(
            spec.get(Keys.ARCHIPELAGO_SHARE),
            spec.get(Keys.ARCHIPELAGO_SIZE),
            spec.get(Keys.ARCHIPELAGO_DENSITY).floatValue());
    return new WorldSettings(
        spec.get(Keys.WORLD_SIZE),
        spec.get(Keys.WORLD_MACRO),
        spec.get(Keys.WORLD_LAND),
        spec.get(Keys.RELIEF_SIZE),
        spec.get(Keys.RELIEF_MOUNTAINS),
        spec.get(Keys.COAST_ROUGHNESS),
        shore,
        islets);
  }
}
