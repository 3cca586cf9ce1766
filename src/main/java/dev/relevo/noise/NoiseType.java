package dev.relevo.noise;

/** What one octave of noise is made of. */
public enum NoiseType {
  PERLIN,
  VALUE,
  SIMPLEX,
  CELLULAR
}
