package dev.thimble.spi;

import dev.thimble.tape.Tape;
import java.util.Locale;

/**
 * What is asked of a pair. Either way the answer is a {@code long}: {@link MinPlus#INFINITY} if
 * there is no path, and otherwise the distance, or zero for reachability.
 */
public enum Problem {
  REACH,
  DISTANCE;

  /** Whether a path on this tape can only get heavier as it grows. */
  public boolean monotoneOn(Tape tape) {
    return this == REACH || tape.leastWeight() >= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
