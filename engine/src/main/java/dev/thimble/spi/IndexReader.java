package dev.thimble.spi;

import dev.thimble.error.UnusableFileException;
import dev.thimble.error.UnusableFileException.Reason;
import dev.thimble.space.Account;
import dev.thimble.store.ColumnFile;
import dev.thimble.store.FileKind;
import dev.thimble.store.MappedColumn;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.nio.file.Path;

/**
 * Reads what {@link IndexWriter} wrote. Arrays are copied to counted ones, so a saved index costs
 * what a built one does.
 */
public final class IndexReader implements AutoCloseable {
  private static final int IDENTITY = 0;
  private static final int PROBLEM = 1;
  private static final int ARRAY_BITS = 2;

  private final ColumnFile frame;
  private int nextFact = ARRAY_BITS + 1;

  private IndexReader(ColumnFile frame) {
    this.frame = frame;
  }

  /** Opens an index, and checks that it belongs to this tape and is whole. */
  public static IndexReader open(Path path, Tape tape, Progress progress) {
    ColumnFile frame = ColumnFile.open(path, FileKind.INDEX);
    try {
      if (!tape.isKnownAs(frame.fact(IDENTITY))) {
        throw new UnusableFileException(
            Reason.FOREIGN,
            String.format(
                "%s belongs to another graph: expected an index of tape %016x, but found one of"
                    + " tape %016x; build it again with thimble index",
                path, tape.identity(), frame.fact(IDENTITY)),
            null);
      }
      frame.verify(progress);
      return new IndexReader(frame);
    } catch (RuntimeException e) {
      frame.close();
      throw e;
    }
  }

  /** The name of the engine that saved it. */
  public String engine() {
    MappedColumn name = frame.column(0);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < name.size(); i++) {
      text.append((char) name.get(i));
    }
    return text.toString();
  }

  /** The file's format version. */
  public int version() {
    return frame.version();
  }

  /** The problem that it was built for. */
  public Problem problem() {
    return frame.fact(PROBLEM) == 0 ? Problem.REACH : Problem.DISTANCE;
  }

  /** The work of reading the arrays. */
  public Forecast load() {
    return Cost.LOADED_WORD.times(frame.fact(ARRAY_BITS) / (double) Long.SIZE);
  }

  /** Goes back to the first of the index's facts. */
  public void rewind() {
    nextFact = ARRAY_BITS + 1;
  }

  /** The next of the index's {@link Index#facts facts}. */
  public long fact() {
    return frame.fact(nextFact++);
  }

  /** The same, or a default if the index was saved without it. */
  public long factOr(long absent) {
    return nextFact < frame.facts() ? fact() : absent;
  }

  /**
   * A builder that does the same as another, with its {@link Account#saved} arrays read from here.
   */
  Plan.Builder loading(Plan.Builder builder) {
    return (account, meter) -> {
      int[] next = {1};
      return builder.build(account.loadingFrom(() -> frame.column(next[0]++)), meter);
    };
  }

  @Override
  public void close() {
    frame.close();
  }
}
