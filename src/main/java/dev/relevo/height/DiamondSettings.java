package dev.relevo.height;

/**
 * Settings of diamond-square.
 *
 * @param roughness the share of the offset range that is kept each time the step is halved
 */
public record DiamondSettings(double roughness, Interpolation interpolation) {
  /** How a new point is estimated from the older ones before it is offset. */
  public enum Interpolation {
    /** The classic mean of the four nearest points, which leaves creases and spikes. */
    LINEAR,
    /** A cubic through four points along each of the two lines that cross there. */
    SMOOTH
  }
}
