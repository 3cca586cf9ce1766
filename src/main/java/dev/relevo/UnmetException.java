package dev.relevo;

/** No seed that was tried meets what a spec requires. The command exits with 1. */
public final class UnmetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnmetException(String message) {
    super(message);
  }
}
