package dev.thimble.error;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file, vertex name or option that cannot be used, or a file that cannot be written. */
public final class BadInputException extends ThimbleException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that names the cause and says how to fix it. */
  public BadInputException(String message) {
    super(message, null);
  }

  /**
   * Creates the exception for a failure that the operating system reported.
   *
   * @param attempt what failed, such as {@code "cannot read roads.gr"}
   */
  public BadInputException(String attempt, IOException cause) {
    super(attempt + ": " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder; check the path";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied; check its permissions or choose another place";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }
}
