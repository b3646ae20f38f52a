package dev.thimble.tape;

import java.util.function.Supplier;

/**
 * Wraps an exception thrown by the caller's own code, such as a callback. Without the wrapper,
 * {@link Tape#checkAfter} would take it for a sign of damage and verify the whole tape.
 */
public final class CallerFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final RuntimeException failure;

  /** Wraps an exception that the caller's code has thrown. */
  public CallerFailure(RuntimeException failure) {
    super(null, failure, false, false);
    this.failure = failure;
  }

  /** Runs the caller's code, and wraps any exception that it throws. */
  public static <T> T call(Supplier<T> code) {
    try {
      return code.get();
    } catch (RuntimeException e) {
      throw new CallerFailure(e);
    }
  }

  /** Like {@link #call}, for code with no result. */
  public static void run(Runnable code) {
    try {
      code.run();
    } catch (RuntimeException e) {
      throw new CallerFailure(e);
    }
  }

  /** Runs work that may call the caller's code, and rethrows the caller's original exception. */
  public static <T> T unwrap(Supplier<T> work) {
    try {
      return work.get();
    } catch (CallerFailure e) {
      throw e.failure;
    }
  }
}
