package dev.relevo.spec;

/** The colours of the built-in biomes and the waters. */
enum Palette {
  STANDARD,
  COLORBLIND
}
