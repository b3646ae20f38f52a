package dev.thimble.text.scan;

import dev.thimble.error.BadInputException;
import dev.thimble.store.Progress;

/** The current position in the input, for messages. */
public interface Origin {
  /** The input's name. */
  String name();

  /** The number of the current line or arc, from 1. */
  long line();

  /** The name and the position, as in "roads.txt, line 7". */
  String where();

  /** Where to report the work that follows the reading. */
  default Progress progress() {
    return Progress.NONE;
  }

  /** An error at this place. */
  default BadInputException error(String message) {
    return new BadInputException(where() + ": " + message);
  }
}
