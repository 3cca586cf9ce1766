package dev.relevo.spec;

/** A value that its key does not allow. The caller adds the place, the key and what is allowed. */
final class InvalidValue extends RuntimeException {
  private static final long serialVersionUID = 1;

  InvalidValue() {
    this("");
  }

  /** {@code hint} is empty, or a remark in brackets after a space. */
  InvalidValue(String hint) {
    super(hint, null, false, false);
  }
}
