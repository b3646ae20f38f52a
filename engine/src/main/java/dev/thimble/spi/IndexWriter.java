package dev.thimble.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thimble.space.Account;
import dev.thimble.store.AtomicFile;
import dev.thimble.store.ColumnFileWriter;
import dev.thimble.store.FileKind;
import dev.thimble.tape.Tape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/** Writes an index's file, whose layout {@code docs/internals/file-formats.md} gives. */
public final class IndexWriter {
  private static final int BUFFER_BYTES = 1 << 13;

  private IndexWriter() {}

  /** Atomically saves an index's facts, and the {@link Account#column columns} of its account. */
  public static void write(
      Path path, Tape tape, Problem problem, String engine, Index index, Account account) {
    Map<String, Long> facts = new LinkedHashMap<>();
    index.facts(facts::put);
    Map<String, Object> arrays = account.columns();
    AtomicFile.write(
        path,
        channel -> {
          ColumnFileWriter file = new ColumnFileWriter(FileKind.INDEX, channel, BUFFER_BYTES);
          writeLines(file, List.of(engine));
          writeLines(file, facts.keySet());
          writeLines(file, arrays.keySet());
          long bits = 0;
          for (Object array : arrays.values()) {
            if (array instanceof int[] ints) {
              bits += Integer.SIZE * writeArray(file, ints.length, i -> ints[(int) i]);
            } else if (array instanceof long[] longs) {
              bits += Long.SIZE * writeArray(file, longs.length, i -> longs[(int) i]);
            }
          }
          LongStream common =
              LongStream.of(tape.identity(), problem == Problem.REACH ? 0 : 1, bits);
          file.finish(
              LongStream.concat(common, facts.values().stream().mapToLong(Long::longValue))
                  .toArray());
        });
  }

  private static void writeLines(ColumnFileWriter file, Collection<String> lines)
      throws IOException {
    byte[] text = String.join("\n", lines).getBytes(UTF_8);
    file.column(text.length, 0, 0xFF, i -> Byte.toUnsignedLong(text[(int) i]));
  }

  /** Appends an array, and returns its length. */
  private static long writeArray(ColumnFileWriter file, int length, LongUnaryOperator element)
      throws IOException {
    long least = 0;
    long most = 0;
    for (int i = 0; i < length; i++) {
      least = Math.min(least, element.applyAsLong(i));
      most = Math.max(most, element.applyAsLong(i));
    }
    file.column(length, least, most, element);
    return length;
  }
}
