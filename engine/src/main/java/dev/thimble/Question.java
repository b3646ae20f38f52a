package dev.thimble;

import dev.thimble.spi.Problem;

/** What an index or a plan is for. */
public enum Question {
  /** {@link Graph#reachability} and {@link Graph#reachable}. */
  REACH,
  /** {@link Graph#distances}, and every other kind of {@link Query}. */
  DISTANCE;

  Problem problem() {
    return this == REACH ? Problem.REACH : Problem.DISTANCE;
  }
}
