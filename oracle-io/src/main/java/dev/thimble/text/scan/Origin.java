package dev.thimble.text.scan;

import dev.thimble.error.BadInputException;

/** The current position in the input, for messages. */
public interface Origin {
  /** The input's name. */
  String name();

  /** The number of the current line or arc, from 1. */
  long line();

  /** The name and the position, as in "roads.txt, line 7". */
  String where();

  /** An error at this place. */
  default BadInputException error(String message) {
    return new BadInputException(where() + ": " + message);
  }
}
