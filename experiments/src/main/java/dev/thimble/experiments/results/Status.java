package dev.thimble.experiments.results;

import java.util.Locale;

/** How a point ended. Every status but {@link #OK} comes with a note. */
public enum Status {
  OK,
  /** It was stopped at the time limit. */
  TIMEOUT,
  /** It threw an exception, crashed or ran out of heap. */
  FAILED,
  /** It was not started, because its plan is far beyond the time limit or the machine's memory. */
  SKIPPED,
  /** The engine does not serve this graph or problem. */
  DECLINED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
