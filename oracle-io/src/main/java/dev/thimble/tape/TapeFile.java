package dev.thimble.tape;

import dev.thimble.store.ColumnFile;
import dev.thimble.store.Progress;
import java.util.function.Supplier;

/** The file under a tape: what it is called by, and how damage to it is caught. */
public interface TapeFile extends AutoCloseable {
  /** Its path, length, version and checksum. */
  ColumnFile file();

  /** The number by which a saved index names this tape. */
  long identity();

  /** Whether an index that names its tape so is of this one, in this format or another. */
  default boolean isKnownAs(long identity) {
    return identity == identity();
  }

  /** The same reports, which also end any endless loop that damage has caused. */
  Progress watching(Progress progress);

  /** Runs work that reads the tape, with {@link #checkAfter} on any failure. */
  default <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException | InternalError e) {
      checkAfter(e);
      throw e;
    }
  }

  /**
   * Throws if a failure came from damage. A format 1 reader trusts the content, within bounds
   * checks, so damage shows up as a stray exception, and a checksum tells that from a bug.
   */
  void checkAfter(Throwable failure);

  /** Unmaps the file. No thread may still be reading it. */
  @Override
  void close();
}
