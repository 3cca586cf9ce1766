package dev.relevo.format;

import dev.relevo.pipeline.TerrainMap;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** Writes maps for Java programs. */
public final class MapFiles {
  private MapFiles() {}

  /**
   * Writes each {@code [LAYER=]FILE} as {@code -o} does, with the default options.
   *
   * @throws dev.relevo.BadInputException if a layer or an extension is unknown
   * @throws dev.relevo.ResourceException if a file cannot be written
   */
  public static void write(TerrainMap map, String... outputs) {
    List<Output> parsed = Arrays.stream(outputs).map(output -> Output.parse(output, null)).toList();
    OutputChecks.check(parsed, map.spec().inputFiles(), FormatOptions.DEFAULTS);
    Outputs.write(map, parsed, FormatOptions.DEFAULTS, OutputStream.nullOutputStream());
  }
}
