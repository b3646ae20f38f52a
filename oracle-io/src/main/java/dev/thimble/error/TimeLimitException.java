package dev.thimble.error;

/** The time limit passed before the work was done. */
public final class TimeLimitException extends ThimbleException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that says how far the work got. */
  public TimeLimitException(String message) {
    super(message, null);
  }
}
