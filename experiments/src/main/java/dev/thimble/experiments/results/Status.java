package dev.thimble.experiments.results;

import java.util.Locale;

/** How a point ended. Every status but {@link #OK} comes with a note. */
public enum Status {
  OK,
  /** Stopped at the time limit. */
  TIMEOUT,
  /** Threw, crashed or ran out of heap. */
  FAILED,
  /** Not started, as its plan is far beyond the time limit or the machine's memory. */
  SKIPPED,
  /** The engine does not serve this graph or problem. */
  DECLINED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
