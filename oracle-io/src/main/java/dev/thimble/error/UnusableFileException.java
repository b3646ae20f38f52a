package dev.thimble.error;

import org.jspecify.annotations.Nullable;

/** A tape or index that this release cannot use. */
public final class UnusableFileException extends ThimbleException {
  private static final long serialVersionUID = 1L;

  /** Why a file cannot be used. */
  public enum Reason {
    /** It is cut short or altered. */
    DAMAGED,
    /** A later release wrote it. */
    TOO_NEW,
    /** It is another kind of file, or belongs to another graph. */
    FOREIGN
  }

  private final Reason reason;

  /** Creates the exception with a message that gives what was expected and what was found. */
  public UnusableFileException(Reason reason, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.reason = reason;
  }

  /** Why the file cannot be used. */
  public Reason reason() {
    return reason;
  }
}
