package dev.thimble.spi;

import dev.thimble.store.Progress;

/**
 * Counts one thread's steps, and lets the clock and the progress bar look in. It is an instrument:
 * no engine may base a decision on it, so its own fields are not counted.
 */
public final class Meter {
  private static final long REPORT_EVERY = 1 << 14;

  private Progress progress;
  private String task = "answering";
  private long total;
  private long taskStart;
  private long steps;

  /** The steps at which the next report falls due. Other work brings it forward. */
  private long due = REPORT_EVERY;

  /** Reports to {@code progress}, which may throw to end the run. */
  public Meter(Progress progress) {
    this.progress = progress;
  }

  /** A meter for another thread of the same work. It reports to whomever this one does. */
  public Meter sibling() {
    return new Meter((task, done, total) -> progress.at(task, done, total));
  }

  /** Reports to another listener from now on. */
  public void reportTo(Progress listener) {
    progress = listener;
  }

  /** Starts a task of about {@code expectedSteps} steps; zero if that is not known. */
  public void begin(String newTask, long expectedSteps) {
    task = newTask;
    total = expectedSteps;
    taskStart = steps;
  }

  /** Counts bags or vertices visited. */
  public void step(long count) {
    steps += count;
    if (steps > due) {
      report();
    }
  }

  /** Notes effort that is not a step, so that the clock is read during a wide bag too. */
  public void work(long amount) {
    due -= amount;
    if (steps > due) {
      report();
    }
  }

  private void report() {
    due = steps + REPORT_EVERY;
    progress.at(task, steps - taskStart, total);
  }

  /** All steps counted so far. */
  public long steps() {
    return steps;
  }
}
