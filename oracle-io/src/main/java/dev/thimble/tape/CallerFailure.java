package dev.thimble.tape;

import java.util.function.Supplier;

/**
 * Carries an exception from a caller's own code past {@link Tape#checkAfter}, which would take it
 * for a sign of damage and read the whole tape.
 */
public final class CallerFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final RuntimeException failure;

  private CallerFailure(RuntimeException failure) {
    super(null, failure, false, false);
    this.failure = failure;
  }

  /** Runs the caller's code. */
  public static <T> T call(Supplier<T> code) {
    try {
      return code.get();
    } catch (RuntimeException e) {
      throw new CallerFailure(e);
    }
  }

  /** The same for code with no result. */
  public static void run(Runnable code) {
    try {
      code.run();
    } catch (RuntimeException e) {
      throw new CallerFailure(e);
    }
  }

  /** Runs work that calls the caller's code, and throws what that threw. */
  public static <T> T unwrap(Supplier<T> work) {
    try {
      return work.get();
    } catch (CallerFailure e) {
      throw e.failure;
    }
  }
}
