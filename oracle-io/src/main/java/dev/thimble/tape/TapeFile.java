package dev.thimble.tape;

import dev.thimble.store.ColumnFile;
import dev.thimble.store.Progress;
import java.util.function.Supplier;

/** The file that holds a tape: how it is identified, and how damage to it is detected. */
public interface TapeFile extends AutoCloseable {
  /** Its path, length, version and checksum. */
  ColumnFile file();

  /** The number by which a saved index names this tape. */
  long identity();

  /**
   * Whether an index that recorded this identity belongs to this tape. The index may have been
   * built from a copy of the tape in another format version.
   */
  boolean isKnownAs(long identity);

  /** Wraps {@code progress} so that an endless loop caused by a damaged tape ends in an error. */
  Progress watching(Progress progress);

  /** Runs work that reads the tape, and calls {@link #checkAfter} if it fails. */
  default <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException | InternalError e) {
      checkAfter(e);
      throw e;
    }
  }

  /**
   * Throws an error that reports damage, if damage explains this failure. The reader of format 1
   * checks only bounds, so damage first shows as some unrelated exception. Verifying the checksum
   * tells that case from a bug.
   */
  void checkAfter(Throwable failure);

  /** Unmaps the file. No thread may still be reading it. */
  @Override
  void close();
}
