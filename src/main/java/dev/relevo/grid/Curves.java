package dev.relevo.grid;

/** Small functions made of basic arithmetic only, so that every machine gives the same bits. */
public final class Curves {
  private Curves() {}

  public static float clamp(float value, float low, float high) {
    return Math.max(low, Math.min(high, value));
  }

  public static int clamp(int value, int low, int high) {
    return Math.max(low, Math.min(high, value));
  }

  public static float lerp(float from, float to, float share) {
    return from + (to - from) * share;
  }

  /** An S-curve from 0 at {@code from} to 1 at {@code to}, which may be the smaller. */
  public static float smoothstep(float from, float to, float value) {
    float t = clamp((value - from) / (to - from), 0, 1);
    return t * t * (3 - 2 * t);
  }

  /** max(0, value), in a form that vectorises everywhere. */
  public static float positive(float value) {
    return 0.5f * (value + Math.abs(value));
  }

  /** An int that sorts as the float does. */
  public static int sortKey(float value) {
    int bits = Float.floatToRawIntBits(value);
    return bits ^ ((bits >> 31) >>> 1);
  }

  /** The inverse of {@link #sortKey}. */
  public static float fromSortKey(int key) {
    return Float.intBitsToFloat(key ^ ((key >> 31) >>> 1));
  }
}
