package dev.relevo.format;

import java.io.IOException;

/** The reader of standard output has gone, as {@code head} does. It is no error. */
public final class ClosedPipeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ClosedPipeException(IOException cause) {
    super(cause);
  }
}
