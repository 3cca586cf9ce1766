package dev.relevo.height;

/**
 * Settings of blob islands.
 *
 * @param noise how strongly noise multiplies the heights, from 0 to 1
 * @param outline how far noise bends the outlines into capes and gulfs, from 0 to 1
 * @param spread how hard centres avoid each other, from 0 to 1
 */
public record BlobSettings(
    int count, Profile profile, Base shape, double noise, double outline, double spread) {
  /** A blob seen from the side. */
  public enum Profile {
    GAUSS,
    HEMISPHERE,
    CUBE
  }

  /** A blob seen from above. */
  public enum Base {
    ROUND,
    SQUARE,
    MIXED
  }
}
