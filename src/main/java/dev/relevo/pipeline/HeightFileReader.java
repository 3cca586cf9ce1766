package dev.relevo.pipeline;

import java.nio.file.Path;

/**
 * Reads the files that a spec names. File formats stand above the pipeline, so it finds their
 * reader as a {@link java.util.ServiceLoader service}.
 */
public interface HeightFileReader {
  /**
   * Reads a file of any known format.
   *
   * @throws dev.relevo.BadInputException if it is missing, damaged or of an unknown kind
   */
  HeightFile read(Path file);
}
