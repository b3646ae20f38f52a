package dev.thimble.tape.format;

import dev.thimble.store.ColumnFile;
import dev.thimble.store.Progress;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Checks a tape's checksum once the work on it has cost far more than that check does. Engines
 * trust the columns, so a damaged one could send them round a loop for ever; this ends such a loop,
 * and adds a few percent at most, once, to honest work.
 */
final class Watchdog {
  /** A report stands for some 16,000 steps, and a checksum takes under a nanosecond a byte. */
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

  /** Throws unless the tape is whole, or has been found so before. */
  synchronized void checkOnce() {
    if (!verified) {
      file.verify(Progress.NONE);
      verified = true;
    }
  }
}
