package dev.relevo.format;

import dev.relevo.BadInputException;
import dev.relevo.ResourceException;
import dev.relevo.pipeline.TerrainMap;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a map's files. None gets its name before all are complete. */
public final class Outputs {
  private Outputs() {}

  /**
   * Refuses, before any work, outputs that clash with each other or with an input, or cannot be
   * written.
   */
  public static void check(List<Output> outputs, List<Path> inputs, FormatOptions options) {
    var seen = new HashSet<Path>();
    for (Output output : outputs) {
      if (output.isStandardOutput() && output.files().size() > 1) {
        throw new BadInputException(
            "a ."
                + output.format().extension()
                + " map has a second file beside it, so it cannot go to standard output");
      }
      for (Path file : output.files()) {
        boolean device = Files.exists(file) && !Files.isRegularFile(file);
        if (!seen.add(output.isStandardOutput() ? file : identity(file)) && !device) {
          throw new BadInputException(file + ": two outputs would be written there");
        }
        if (!output.isStandardOutput()) {
          check(file, inputs);
        }
      }
    }
  }

  /** Refuses a file that is one of the inputs, or cannot be written. */
  public static void check(Path file, List<Path> inputs) {
    for (Path input : inputs) {
      if (Files.isRegularFile(input) && identity(input).equals(identity(file))) {
        throw new BadInputException(file + ": an output cannot overwrite an input of the same run");
      }
    }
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

  /** One path for every way of naming a file, whether it is there yet or not. */
  private static Path identity(Path file) {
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

  /** Writes to files only, with the default options. */
  public static void write(TerrainMap map, String... outputs) {
    var parsed = new ArrayList<Output>();
    for (String output : outputs) {
      parsed.add(Output.parse(output, null));
    }
    check(parsed, map.spec().inputFiles(), FormatOptions.DEFAULTS);
    write(map, parsed, FormatOptions.DEFAULTS, OutputStream.nullOutputStream());
  }

  public static void write(
      TerrainMap map, List<Output> outputs, FormatOptions options, OutputStream stdout) {
    var staged = new LinkedHashMap<Path, StagedFile>();
    Path current = Path.of("");
    try {
      for (Output output : outputs) {
        current = output.path();
        output.format().write(map, output.layer(), new ToFiles(output, options, staged, stdout));
        for (StagedFile file : staged.values()) {
          file.finish();
        }
        stdout.flush();
      }
      for (Map.Entry<Path, StagedFile> file : staged.entrySet()) {
        current = file.getKey();
        file.getValue().commit();
      }
    } catch (IOException e) {
      throw failure(current, e);
    } finally {
      for (StagedFile file : staged.values()) {
        file.close();
      }
    }
  }

  /** Fills a stream. */
  @FunctionalInterface
  public interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a file that is no map, whole or not at all. */
  public static void write(Path path, Contents contents) {
    try (var file = new StagedFile(path)) {
      contents.writeTo(file.stream());
      file.commit();
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  /** The error for a file that could not be written. */
  public static RuntimeException failure(Path file, IOException e) {
    String cause = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    cause = e instanceof AccessDeniedException ? "permission denied" : String.valueOf(cause);
    if (cause.contains("Broken pipe")
        || cause.contains("pipe is being closed")
        || StagedFile.isExiting()) {
      return new ClosedPipeException(e);
    }
    // A failure to open names the temporary file, with the reason in brackets.
    cause =
        cause.endsWith(")")
            ? cause.substring(cause.lastIndexOf('(') + 1, cause.length() - 1)
            : cause;
    return new ResourceException(
        "cannot write "
            + (file.toString().equals("-") ? "to standard output" : file)
            + ": "
            + cause,
        e);
  }

  private record ToFiles(
      Output output, FormatOptions options, Map<Path, StagedFile> staged, OutputStream stdout)
      implements Destination {
    @Override
    public OutputStream stream() throws IOException {
      return output.isStandardOutput() ? stdout : open(output.path());
    }

    @Override
    public OutputStream side(String suffix) throws IOException {
      return open(output.path().resolveSibling(sideName(suffix)));
    }

    @Override
    public String sideName(String suffix) {
      return output.sideName(suffix);
    }

    private OutputStream open(Path path) throws IOException {
      var file = new StagedFile(path);
      staged.put(path, file);
      return file.stream();
    }
  }
}
