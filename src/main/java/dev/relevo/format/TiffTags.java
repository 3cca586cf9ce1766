package dev.relevo.format;

/** The numbers of the TIFF 6.0 and GeoTIFF tags and types in use. */
final class TiffTags {
  static final int WIDTH = 256;
  static final int HEIGHT = 257;
  static final int BITS_PER_SAMPLE = 258;
  static final int COMPRESSION = 259;
  static final int PHOTOMETRIC = 262;
  static final int STRIP_OFFSETS = 273;
  static final int SAMPLES_PER_PIXEL = 277;
  static final int ROWS_PER_STRIP = 278;
  static final int STRIP_BYTES = 279;
  static final int PLANAR = 284;
  static final int PREDICTOR = 317;
  static final int TILE_WIDTH = 322;
  static final int TILE_HEIGHT = 323;
  static final int TILE_OFFSETS = 324;
  static final int TILE_BYTES = 325;
  static final int EXTRA_SAMPLES = 338;
  static final int SAMPLE_FORMAT = 339;
  static final int PIXEL_SCALE = 33550;
  static final int TIE_POINT = 33922;
  static final int GEO_KEYS = 34735;
  static final int NO_DATA = 42113;

  static final int SHORT = 3;
  static final int LONG = 4;
  static final int DOUBLE = 12;

  /** Sample formats. */
  static final int SIGNED = 2;

  static final int FLOAT = 3;

  private TiffTags() {}
}
