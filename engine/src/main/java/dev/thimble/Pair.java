package dev.thimble;

import java.util.Objects;

/** A query: the names of its source and its target. */
public record Pair(String from, String to) {
  /** Refuses a null name. */
  public Pair {
    Objects.requireNonNull(from, "from");
    Objects.requireNonNull(to, "to");
  }
}
