package dev.thimble.tape.format;

import dev.thimble.graph.NameTable;
import dev.thimble.store.CheckedColumn;
import dev.thimble.store.ColumnFile;
import dev.thimble.store.ColumnFileWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The {@link NameTable} stored on a tape, which is searched in the mapped file without being
 * loaded.
 */
final class TextNames {
  /** A tape of any version ends with this many columns of names. */
  static final int COLUMNS = 3;

  private final ColumnFile file;
  private final CheckedColumn starts;
  private final CheckedColumn words;
  private final CheckedColumn slots;

  TextNames(ColumnFile file) {
    this.file = file;
    int first = Math.max(0, file.columns() - COLUMNS);
    starts = file.checked(first);
    words = file.checked(first + 1);
    slots = file.checked(first + 2);
  }

  /** Whether the vertices have numbers for names instead. */
  boolean isAbsent() {
    return slots.size() == 0;
  }

  /** Copies the table to another tape. */
  void appendTo(ColumnFileWriter target) throws IOException {
    target.column(starts.size(), 0, words.size(), starts::get);
    target.column(words.size(), 0, isAbsent() ? 0 : -1, words::get);
    target.column(slots.size(), 0, Math.max(0, starts.size() - 1), slots::get);
  }

  String name(int number) {
    return new String(bytes(number), StandardCharsets.UTF_8);
  }

  private byte[] bytes(int number) {
    long start = starts.get(number);
    long count = starts.get(number + 1L) - start;
    if (count < 1 || count > NameTable.MAX_BYTES / Long.BYTES) {
      throw file.damaged("expected a short name, but found one of " + count + " words");
    }
    int padding = Long.numberOfLeadingZeros(words.get(start + count - 1)) / Byte.SIZE;
    byte[] name = new byte[(int) count * Long.BYTES - padding];
    for (int at = 0; at < name.length; ) {
      long word = words.get(start + at / Long.BYTES);
      for (int end = Math.min(name.length, at + Long.BYTES); at < end; word >>>= Byte.SIZE) {
        name[at++] = (byte) word;
      }
    }
    return name;
  }

  /** The number of a name, or -1. */
  int number(String name) {
    byte[] wanted = name.getBytes(StandardCharsets.UTF_8);
    long home = NameTable.home(NameTable.hash(wanted, 0, wanted.length), slots.size());
    for (long probe = 0; probe < slots.size(); probe++) {
      int number = (int) slots.get((home + probe) % slots.size()) - 1;
      if (number == -1 || Arrays.equals(bytes(number), wanted)) {
        return number;
      }
    }
    throw file.damaged("expected a free slot in the table of names, but found none");
  }
}
