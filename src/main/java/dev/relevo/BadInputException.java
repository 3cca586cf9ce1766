package dev.relevo;

/** A spec, flag or input file is wrong. The message names the cause; the command exits with 2. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Several problems go in one message, a line each. */
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
