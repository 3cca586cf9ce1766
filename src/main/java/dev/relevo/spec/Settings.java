package dev.relevo.spec;

import dev.relevo.height.BlobSettings;
import dev.relevo.height.DiamondSettings;
import dev.relevo.noise.NoiseSettings;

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
}
