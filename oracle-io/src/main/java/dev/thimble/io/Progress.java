package dev.thimble.io;

/**
 * Hears how long work is going. It is called every few thousand steps, from any thread, and may
 * throw to stop the work.
 */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (task, done, total) -> {};

  /**
   * Reports that {@code done} of {@code total} units of {@code task} are finished.
   *
   * @param task a constant phrase such as "reading"
   * @param total zero if it is not known
   */
  void at(String task, long done, long total);
}
