package dev.thimble.spi;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.thimble.space.Account;
import dev.thimble.store.AtomicFile;
import dev.thimble.store.ColumnFileWriter;
import dev.thimble.store.FileKind;
import dev.thimble.tape.Tape;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.LongUnaryOperator;

/** Writes an index's file, whose layout {@code docs/tape.md} gives. */
public final class IndexWriter {
  private static final int BUFFER_BYTES = 1 << 13;

  private IndexWriter() {}

  /** Atomically saves an index's facts, and the {@link Account#saved} arrays of its account. */
  public static void write(
      Path path, Tape tape, Problem problem, String engine, Index index, Account account) {
    AtomicFile.write(
        path,
        channel -> {
          ColumnFileWriter frame = new ColumnFileWriter(FileKind.INDEX, channel, BUFFER_BYTES);
          byte[] name = engine.getBytes(US_ASCII);
          frame.column(name.length, 0, Byte.MAX_VALUE, i -> name[(int) i]);
          long bits = 0;
          for (Object array : account.savedArrays()) {
            if (array instanceof int[] ints) {
              bits += Integer.SIZE * column(frame, ints.length, i -> ints[(int) i]);
            } else if (array instanceof long[] longs) {
              bits += Long.SIZE * column(frame, longs.length, i -> longs[(int) i]);
            }
          }
          LongArrayList facts =
              LongArrayList.of(tape.identity(), problem == Problem.REACH ? 0 : 1, bits);
          facts.addElements(facts.size(), index.facts());
          frame.finish(facts.toLongArray());
        });
  }

  /** Appends an array, and returns its length. */
  private static long column(ColumnFileWriter frame, int length, LongUnaryOperator element)
      throws IOException {
    long least = 0;
    long most = 0;
    for (int i = 0; i < length; i++) {
      least = Math.min(least, element.applyAsLong(i));
      most = Math.max(most, element.applyAsLong(i));
    }
    frame.column(length, least, most, element);
    return length;
  }
}
