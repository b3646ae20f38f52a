package dev.thimble.store;

import java.io.IOException;

/**
 * A hook that is called before every write to a disk, so that tests can make the first write fail,
 * then the second, and so on.
 */
final class Faults {
  /** Is called just before a write, and may throw to make it fail. */
  @FunctionalInterface
  interface Hook {
    void beforeWrite() throws IOException;
  }

  static final Hook NONE = () -> {};

  /** Only tests set this. */
  static volatile Hook hook = NONE;

  private Faults() {}

  static void beforeWrite() throws IOException {
    hook.beforeWrite();
  }
}
