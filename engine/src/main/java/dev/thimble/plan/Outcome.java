package dev.thimble.plan;

import java.util.function.LongSupplier;

/**
 * What one call did.
 *
 * @param run the last run that it used, which may be closed
 * @param queries how many pairs, paths or sources it answered
 * @param nanos the time of the queries, without the building
 */
public record Outcome(
    Run run,
    String settings,
    long queries,
    long steps,
    long buildSteps,
    long buildNanos,
    long nanos) {

  /** Of a run whose work was all in the building. It is closed. */
  public static Outcome closing(Run run) {
    try (run) {
      return new Outcome(run, run.index().settings(), 0, 0, run.buildSteps(), run.buildNanos(), 0);
    }
  }

  /**
   * Times some queries on a run that was built before the call. {@code work} returns their number.
   */
  public static Outcome of(Inquiry inquiry, LongSupplier work) {
    long steps = inquiry.steps();
    long trialSteps = inquiry.trialSteps();
    long begun = System.nanoTime();
    long queries = work.getAsLong();
    return new Outcome(
        inquiry.run(),
        inquiry.settings(),
        queries,
        inquiry.steps() - steps,
        inquiry.trialSteps() - trialSteps,
        0,
        System.nanoTime() - begun);
  }

  /** The same with the building of its run. */
  Outcome withBuilding() {
    return new Outcome(
        run,
        settings,
        queries,
        steps,
        buildSteps + run.buildSteps(),
        buildNanos + run.buildNanos(),
        nanos);
  }

  /**
   * This, after what the same call did earlier. The settings say if another engine answered there.
   */
  Outcome after(Outcome earlier) {
    String engine = earlier.run.plan().engine();
    boolean changed = earlier.queries > 0 && !engine.equals(run.plan().engine());
    String note =
        (settings.isEmpty() ? "" : "; ")
            + "after "
            + engine
            + " answered the first "
            + earlier.queries;
    return new Outcome(
        run,
        settings + (changed ? note : ""),
        queries + earlier.queries,
        steps + earlier.steps,
        buildSteps + earlier.buildSteps,
        buildNanos + earlier.buildNanos,
        nanos + earlier.nanos);
  }
}
