package dev.relevo.format;

/** How files are written. No option changes a cell. */
public record FormatOptions(TmxEncoding tmxEncoding) {
  public static final FormatOptions DEFAULTS = new FormatOptions(TmxEncoding.CSV);

  public FormatOptions withTmxEncoding(TmxEncoding encoding) {
    return new FormatOptions(encoding);
  }
}
