package dev.thimble;

import dev.thimble.tape.CallerFailure;
import java.util.function.Supplier;

/** Keeps an object from being used once it is closed, or from one of its own callbacks. */
final class CallGuard {
  private final String noun;
  private boolean busy;
  private boolean closed;

  /**
   * For an object that messages refer to by this noun. The object must hold its own lock whenever
   * it uses the guard.
   */
  CallGuard(String noun) {
    this.noun = noun;
  }

  /** Does one call's work, and throws what a callback threw. */
  <T> T call(Supplier<T> work) {
    enter();
    try {
      return CallerFailure.unwrap(work);
    } finally {
      leave();
    }
  }

  /**
   * Starts a call that is too quick to afford a lambda. It must end with {@link #leave}, even if it
   * throws.
   */
  void enter() {
    checkIdle();
    if (closed) {
      throw new IllegalStateException("this " + noun + " is closed");
    }
    busy = true;
  }

  void leave() {
    busy = false;
  }

  /** Returns whether the object was open until now. */
  boolean close() {
    checkIdle();
    boolean open = !closed;
    closed = true;
    return open;
  }

  private void checkIdle() {
    if (busy) {
      throw new IllegalStateException("a " + noun + " cannot be used from its own callback");
    }
  }
}
