package dev.relevo.cli;

import dev.relevo.format.FormatOptions;
import dev.relevo.format.Output;
import dev.relevo.format.Outputs;
import dev.relevo.grid.Parallel;
import dev.relevo.pipeline.TerrainMap;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Makes one map, writes its files and reports. */
record MapJob(
    List<Output> outputs, List<Path> inputs, FormatFlags formatFlags, SpecFlags specFlags) {
  /** Checks the outputs first, so that a bad one costs no work. */
  TerrainMap run(Supplier<TerrainMap> maker, Terminal terminal) {
    FormatOptions options = formatFlags.options();
    Outputs.check(outputs, inputs, options);
    TerrainMap map =
        Parallel.withThreads(specFlags.threads(), () -> write(maker.get(), options, terminal));
    terminal.warn(map.warnings());
    if (!specFlags.isQuiet() && !outputs.isEmpty()) {
      var names = new StringJoiner(", ");
      for (Output output : outputs) {
        names.add(output.isStandardOutput() ? "standard output" : output.path().toString());
      }
      terminal.tell(
          "wrote "
              + names
              + " ("
              + map.width()
              + " x "
              + map.height()
              + ", seed "
              + map.spec().seed()
              + ")");
    }
    return map;
  }

  private TerrainMap write(TerrainMap map, FormatOptions options, Terminal terminal) {
    if (!specFlags.isQuiet()) {
      map.onStage(terminal::progress);
    }
    try {
      Outputs.write(map, outputs, options, terminal.out());
    } finally {
      terminal.clearProgress();
    }
    return map;
  }
}
