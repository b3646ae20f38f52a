package dev.thimble.tape.format;

import dev.thimble.store.ColumnFile;
import dev.thimble.store.Progress;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Verifies a format 1 tape once the work on it has taken far longer than verifying would. Engines
 * trust the columns, so a damaged column could keep them in a loop for ever. The watchdog ends such
 * a loop. On an undamaged tape it adds at most a few percent to the time, and only once.
 */
final class Watchdog {
  /**
   * The tape is verified after one progress report for every this many of its bytes. A report
   * stands for about 16,000 steps, and verifying takes under a nanosecond a byte.
   */
  private static final int BYTES_PER_REPORT = 2048;

  private final ColumnFile file;
  private final AtomicLong reportsLeft;
  private volatile boolean verified;

  Watchdog(ColumnFile file) {
    this.file = file;
    reportsLeft = new AtomicLong(file.bytes() / BYTES_PER_REPORT);
  }

  Progress watching(Progress inner) {
    return (task, done, total) -> {
      if (!verified && reportsLeft.decrementAndGet() < 0) {
        checkOnce();
      }
      inner.at(task, done, total);
    };
  }

  /** Throws if the tape is damaged. After one successful check it does nothing. */
  synchronized void checkOnce() {
    if (!verified) {
      file.verify(Progress.NONE);
      verified = true;
    }
  }
}
