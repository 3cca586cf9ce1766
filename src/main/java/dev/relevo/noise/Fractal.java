package dev.relevo.noise;

/** How an octave is folded before it is added: not at all, into crests, or into creases. */
public enum Fractal {
  FBM,
  RIDGED,
  BILLOW
}
