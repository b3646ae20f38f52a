package dev.thimble.store;

/**
 * Receives reports on the progress of long work. It is called every few thousand steps, from any
 * thread, and may throw to stop the work.
 */
@FunctionalInterface
public interface Progress {
  /** Ignores all reports. */
  Progress NONE = (task, done, total) -> {};

  /**
   * Reports that {@code done} of {@code total} units of {@code task} are finished.
   *
   * @param task a constant phrase such as "reading"
   * @param total zero if it is not known
   */
  void at(String task, long done, long total);

  /**
   * Reports only if {@code done} is a multiple of 65,536, so a loop can afford to call it every
   * time round.
   */
  default void every(String task, long done, long total) {
    if ((done & 0xffff) == 0) {
      at(task, done, total);
    }
  }

  /** This progress, to which every task is reported as {@code task}. */
  default Progress as(String task) {
    return part(task, 0, 1);
  }

  /**
   * The progress of one of the equal {@code parts} of a task, counted from zero. Whatever task is
   * reported to it, it reports as that part of this one.
   */
  default Progress part(String task, int part, int parts) {
    long units = 1 << 20;
    return (inner, done, total) ->
        at(task, part * units + (long) ((double) units * done / Math.max(1, total)), parts * units);
  }
}
