package dev.thimble.text.table;

import dev.thimble.text.scan.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One row of a table, split into trimmed fields. Quotes follow RFC 4180. One object is reused for
 * all rows.
 */
final class RowFields {
  /** The separator that stands for any run of spaces and tabs. */
  static final char BLANKS = ' ';

  /** Fields past these are not split off. */
  private static final int MAX_FIELDS = 1 << 14;

  private final List<Field> fields = new ArrayList<>();
  private byte[] unquoted = {};
  private final char usualSeparator;
  private final boolean bracketed;
  private int count;

  /** If {@code bracketed}, no separator counts inside a Python tuple or dictionary. */
  RowFields(char separator, boolean bracketed) {
    usualSeparator = separator;
    this.bracketed = bracketed;
  }

  /** The fields of {@code line} as text; none if it leaves a quote open. */
  static List<String> of(String line, char separator, boolean bracketed) {
    RowFields row = new RowFields(separator, bracketed);
    return row.split(Field.of(line)) ? row.texts() : List.of();
  }

  List<String> texts() {
    return IntStream.range(0, count).mapToObj(i -> fields.get(i).text()).toList();
  }

  /** The number of fields, up to the last that is not empty. */
  int count() {
    return count;
  }

  /** Whether there is a field {@code index} with something in it. */
  boolean has(int index) {
    return index >= 0 && index < count && !fields.get(index).isEmpty();
  }

  Field get(int index) {
    return fields.get(index);
  }

  /** Splits {@code line}; false if it ends inside quotes. */
  boolean split(Field line) {
    return split(line, usualSeparator);
  }

  boolean split(Field line, char separator) {
    byte[] bytes = line.bytes;
    count = 0;
    // A bar at the start is a drawn table's border.
    boolean bordered = separator == '|' && !line.isEmpty() && bytes[line.start] == '|';
    for (int at = line.start + (bordered ? 1 : 0); at < line.end && count < MAX_FIELDS; at++) {
      while (at < line.end && isBlank(bytes[at]) && (separator != '\t' || bytes[at] != '\t')) {
        at++;
      }
      if (at == line.end || (separator == BLANKS && count >= 2 && bytes[at] == '#')) {
        break;
      }
      if (count == fields.size()) {
        fields.add(new Field());
      }
      Field field = fields.get(count++);
      int start = at;
      at = bytes[at] == '"' ? unquote(line, start, separator, field) : start;
      if (at < 0) {
        return false;
      }
      if (at == start) {
        boolean opens = bracketed && (bytes[at] == '(' || bytes[at] == '{');
        at = nextSeparator(line, opens ? PythonLiterals.end(line, start) : start, separator);
        trim(field.set(bytes, start, at));
      }
    }
    while (count > 0 && !has(count - 1)) {
      count--;
    }
    return true;
  }

  private static int nextSeparator(Field line, int start, char separator) {
    byte[] bytes = line.bytes;
    int at = start;
    while (at < line.end && !(separator == BLANKS ? isBlank(bytes[at]) : bytes[at] == separator)) {
      at++;
    }
    return at;
  }

  /**
   * Reads a quoted field, and returns where it ends. It returns -1 if the quote is never closed. It
   * returns {@code start} if text follows the closing quote, since the quotes are then part of the
   * field.
   */
  private int unquote(Field line, int start, char separator, Field field) {
    if (unquoted.length < line.length()) {
      unquoted = new byte[2 * line.length()];
    }
    int first = start - line.start;
    int last = first;
    for (int at = start + 1; at < line.end; at++) {
      if (line.bytes[at] == '"' && (++at == line.end || line.bytes[at] != '"')) {
        int end = nextSeparator(line, at, separator);
        trim(field.set(line.bytes, at, end));
        if (!field.isEmpty()) {
          return start;
        }
        trim(field.set(unquoted, first, last));
        return end;
      }
      unquoted[last++] = line.bytes[at];
    }
    return -1;
  }

  /** Removes the empty fields, unless fewer than {@code least} fields would be left. */
  void dropEmpty(int least) {
    int filled = 0;
    for (int i = 0; i < count; i++) {
      filled += has(i) ? 1 : 0;
    }
    if (filled == count || filled < least) {
      return;
    }
    for (int i = 0, to = 0; i < count; i++) {
      if (has(i)) {
        Field field = fields.get(i);
        fields.get(to++).set(field.bytes, field.start, field.end);
      }
    }
    count = filled;
  }

  private static void trim(Field field) {
    byte[] bytes = field.bytes;
    while (!field.isEmpty()) {
      if (isBlank(bytes[field.start])) {
        field.start++;
      } else if (isBlank(bytes[field.end - 1])) {
        field.end--;
      } else if (!trimNoBreakSpace(field)) {
        return;
      }
    }
  }

  /**
   * Removes one no-break space from either end, and returns whether there was one. It is the byte
   * A0 in Windows-1252 and C2 A0 in UTF-8. Other letters end in A0 in UTF-8 too, so at the end of a
   * field the text must be decoded to be sure.
   */
  private static boolean trimNoBreakSpace(Field field) {
    byte[] bytes = field.bytes;
    int lead = field.length() > 1 && bytes[field.start] == (byte) 0xc2 ? 1 : 0;
    if (bytes[field.start + lead] == (byte) 0xa0) {
      field.start += lead + 1;
      return true;
    }
    if (bytes[field.end - 1] == (byte) 0xa0 && field.text().endsWith("\u00a0")) {
      field.end -= bytes[field.end - 2] == (byte) 0xc2 ? 2 : 1;
      return true;
    }
    return false;
  }

  private static boolean isBlank(byte b) {
    return b > 0 && b <= ' ';
  }
}
