package dev.relevo.format;

import dev.relevo.BadInputException;
import dev.relevo.ResourceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;

/** Finds out before any work whether outputs can be written, and harm nothing. */
public final class OutputChecks {
  private OutputChecks() {}

  /**
   * Refuses, before any work, outputs that clash with each other or with an input, or cannot be
   * written.
   */
  public static void check(List<Output> outputs, List<Path> inputs, FormatOptions options) {
    var seen = new HashSet<Path>();
    var sideFiles = new HashSet<Path>();
    for (Output output : outputs) {
      if (output.isStandardOutput() && output.files().size() > 1) {
        throw new BadInputException(
            "a ."
                + output.format().extension()
                + " map has a second file beside it, so it cannot go to standard output");
      }
      for (Path file : output.files()) {
        boolean device = Files.exists(file) && !Files.isRegularFile(file);
        // A .tmx and a .tmj of one name share their tileset.
        boolean shared =
            !file.equals(output.path()) && output.format().isTiled() && sideFiles.contains(file);
        if (!file.equals(output.path())) {
          sideFiles.add(file);
        }
        if (!seen.add(output.isStandardOutput() ? file : identity(file)) && !device && !shared) {
          throw new BadInputException(file + ": two outputs would be written there");
        }
        if (!output.isStandardOutput()) {
          check(file, inputs);
          checkInputs(file, options.inputFiles());
        }
      }
    }
  }

  /** Refuses a file that is one of the inputs, or cannot be written. */
  public static void check(Path file, List<Path> inputs) {
    checkInputs(file, inputs);

    Path existing = file.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = existing.resolveSibling("");
    }
    boolean itself = existing.equals(file.toAbsolutePath());
    if (itself == Files.isDirectory(existing)) {
      throw new ResourceException(
          "cannot write "
              + file
              + ": "
              + (itself ? "it is a folder" : existing.getFileName() + " is not a folder"));
    }
    if (!Files.isWritable(existing)) {
      throw new ResourceException("cannot write " + file + ": permission denied");
    }
  }

  static void checkInputs(Path file, List<Path> inputs) {
    for (Path input : inputs) {
      if (Files.isRegularFile(input)
          && Files.exists(file)
          && identity(input).equals(identity(file))) {
        throw new BadInputException(file + ": an output cannot overwrite an input of the same run");
      }
    }
  }

  /** One path for every way of naming a file, whether it is there yet or not. */
  static Path identity(Path file) {
    try {
      Path path = StagedFile.throughLinks(file).toAbsolutePath();
      Path existing = path;
      while (!Files.exists(existing)) {
        existing = existing.resolveSibling("");
      }
      return existing.toRealPath().resolve(existing.relativize(path)).normalize();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
