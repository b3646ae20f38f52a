package dev.thimble.error;

import org.jspecify.annotations.Nullable;

/** A failure that is not a bug. Its message names the cause and says how to fix it. */
public abstract class ThimbleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ThimbleException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
