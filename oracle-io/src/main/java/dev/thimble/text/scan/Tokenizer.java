package dev.thimble.text.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.thimble.error.BadInputException;
import dev.thimble.store.Progress;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Lines and words of a text, for every reader. It holds one word at a time, or one line on request,
 * and asks its source for no byte past the end of the current line.
 *
 * <p>A line ends with LF, CRLF or CR. Every other ASCII control character is a blank, but for NUL,
 * which marks a file that is not text.
 */
public final class Tokenizer implements Origin, AutoCloseable {
  /** The most bytes in an ordinary line, and in any word that is held. */
  public static final int MAX_LINE = 1 << 20;

  /** The most bytes in a line that lists a vertex's neighbours or a bag's vertices. */
  public static final long MAX_LIST_LINE = 1L << 28;

  public static final int BUFFER = 1 << 16;
  private static final int HEAD_BYTES = 512;

  /** A number of up to this many digits cannot overflow a long. */
  private static final int SAFE_DIGITS = 18;

  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final ByteSource source;
  private final Progress progress;
  private final Field field = new Field();

  /**
   * Holds input up to {@code limit}. The byte at {@code limit} is always a line feed, so that a
   * scan stops there without testing for the end.
   */
  private byte[] buffer = new byte[BUFFER + 1];

  private int limit;
  private int position;

  /** The index of the first byte that a refill must keep in the buffer. */
  private int kept;

  /** How many bytes of the input came before the start of the buffer. */
  private long dropped;

  private boolean drained;
  private long line;
  private long lineStart;
  private long lineLimit = MAX_LINE;

  private Tokenizer(ByteSource source, Progress progress) {
    this.source = source;
    this.progress = progress;
    buffer[0] = '\n';
  }

  /** Opens {@code file}; "-" is standard input. */
  public static Tokenizer open(Path file, Progress progress) {
    return new Tokenizer(ByteSource.open(file, progress), progress);
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public String where() {
    return line == 0 ? name() : name() + ", line " + line;
  }

  @Override
  public Progress progress() {
    return progress;
  }

  /** Sets the line number that messages show, for a reader that counts the lines itself. */
  public void setLine(long number) {
    line = number;
  }

  /** An error of the file as a whole. */
  public BadInputException fileError(String message) {
    return new BadInputException(name() + ": " + message);
  }

  /** Fails unless the body holds as many {@code things} as the header says. */
  public void checkCount(String things, long claimed, long found) {
    if (claimed != found) {
      String cause = found < claimed ? "the file is probably cut short" : "correct the header";
      throw fileError(
          "the header says " + claimed + " " + things + ", but there are " + found + "; " + cause);
    }
  }

  /** Lets the current line, and no other, run to {@code bytes}. */
  public void allowLine(long bytes) {
    lineLimit = bytes;
  }

  /**
   * The lines from here on, which stay unread.
   *
   * @param wait whether to wait for a pipe to fill the sample; if not, one line is enough
   */
  public Sample sample(boolean wait) {
    fill(wait);
    int last = Math.min(limit, position + BUFFER);
    boolean whole = drained && last == limit;
    int end = last;
    while (!whole && end > position && !isLineEnd(buffer[end - 1])) {
      end--;
    }
    String text = new Field().set(buffer, position, end == position ? last : end).text();
    String refusal = line > 1 ? null : BinaryFiles.refusal(heldHead());
    if (refusal != null) {
      throw fileError(refusal);
    }
    if (text.indexOf('\0') >= 0) {
      throw fileError("it holds NUL bytes, so it is not text; give a file in a text format");
    }
    return new Sample(text.replace("\ufeff", "").lines().toList(), whole);
  }

  private void fill(boolean wait) {
    kept = position;
    boolean more = true;
    while (more && limit - position < BUFFER && (wait || source.isFile() || !holdsLine())) {
      more = refill();
    }
  }

  /** The next few bytes, each as one character. They stay unread. */
  public String head() {
    fill(true);
    return heldHead();
  }

  private String heldHead() {
    return new String(buffer, position, Math.min(limit - position, HEAD_BYTES), ISO_8859_1);
  }

  /** Reads raw bytes as an input stream does, for a reader that has no more use for lines. */
  public int read(byte[] into, int offset, int length) {
    if (position == limit) {
      return drained ? -1 : source.read(into, offset, length);
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(buffer, position, into, offset, count);
    position += count;
    return count;
  }

  /** Whether reading another line with data on it would probably wait for a writer. */
  public boolean wouldWait(String comments) {
    while (!holdsNextDataLine(comments) && limit - position < BUFFER) {
      if (source.wouldWait()) {
        return true;
      } else if (!refill()) {
        break;
      }
    }
    return false;
  }

  private boolean holdsNextDataLine(String comments) {
    boolean later = false;
    int first = 0;
    for (int at = position; at < limit; at++) {
      if (isLineEnd(buffer[at])) {
        if (first != 0 && comments.indexOf(first) < 0) {
          return true;
        }
        later = true;
        first = 0;
      } else if (later && first == 0 && (buffer[at] & 0xFF) > ' ') {
        first = buffer[at] & 0xFF;
      }
    }
    return false;
  }

  private boolean holdsLine() {
    for (int at = position; at < limit; at++) {
      if (isLineEnd(buffer[at])) {
        return true;
      }
    }
    return false;
  }

  /** Passes over what is left of this line and starts the next; false if there is none. */
  public boolean nextLine() {
    if (line > 0) {
      scanToLineEnd(false);
      if (!passLineEnd(false)) {
        return false;
      }
    }
    kept = position;
    lineStart = dropped + position;
    lineLimit = MAX_LINE;
    if (position == limit && !refill()) {
      return false;
    }
    line++;
    // Look for a byte order mark on every line, because files that were concatenated have one in
    // the middle too.
    if (buffer[position] < 0) {
      pass(BYTE_ORDER_MARK);
    }
    return true;
  }

  /** Starts the next line that is neither blank nor begins with one of the {@code comments}. */
  public boolean nextDataLine(String comments) {
    while (nextLine()) {
      if (hasWord() && comments.indexOf(peek()) < 0) {
        return true;
      }
    }
    return false;
  }

  private boolean passLineEnd(boolean keep) {
    if (position == limit) {
      return false;
    }
    if (buffer[position++] == '\r') {
      kept = keep ? kept : position;
      if ((position < limit || refill()) && buffer[position] == '\n') {
        position++;
      }
    }
    return true;
  }

  private void scanToLineEnd(boolean keep) {
    do {
      byte[] bytes = buffer;
      int at = position;
      while (!isLineEnd(bytes[at])) {
        at++;
      }
      position = at;
      kept = keep ? kept : at;
    } while (position == limit && refill());
    checkLineLength();
  }

  /** Passes over blanks and says whether the line holds more. */
  public boolean hasWord() {
    while (true) {
      byte next = buffer[position];
      if (!isBlankOrEnd(next)) {
        return true;
      }
      if (!isLineEnd(next)) {
        position++;
        continue;
      }
      kept = position;
      if (position < limit || !refill()) {
        return false;
      }
    }
  }

  /** The next byte, once {@link #hasWord} has found one. */
  public char peek() {
    return (char) (buffer[position] & 0xff);
  }

  /** Passes over these bytes, if the line goes on with them. */
  public boolean pass(String bytes) {
    kept = position;
    for (int i = 0; i < bytes.length(); i++) {
      if ((position + i == limit && !refill()) || buffer[position + i] != (byte) bytes.charAt(i)) {
        return false;
      }
    }
    position += bytes.length();
    return true;
  }

  /** The next word, which must be there; {@code what} names it in the error. */
  public Field word(String what) {
    requireWord(what);
    kept = position;
    scanWord(true, ' ');
    return field.set(buffer, kept, position);
  }

  /** Passes over the next word without holding it, and returns its length. */
  public long skipWord(String what) {
    requireWord(what);
    long start = dropped + position;
    scanWord(false, ' ');
    return dropped + position - start;
  }

  /** As {@link #word}, but it may hold spaces, and ends at a tab. */
  public Field tabbedField(String what) {
    requireWord(what);
    kept = position;
    scanWord(true, ' ' - 1);
    field.set(buffer, kept, position);
    while (buffer[field.end - 1] == ' ') {
      field.end--;
    }
    return field;
  }

  /** Passes over everything up to the next tab, without holding it. */
  public void skipTabbedField() {
    scanWord(false, ' ' - 1);
  }

  /** Passes over spaces, and then over a tab if that is next. */
  public boolean passTab() {
    boolean space;
    do {
      space = pass(" ");
    } while (space);
    return pass("\t");
  }

  /**
   * As {@link #word}, but a word in double quotes may hold blanks, and quotes that a backslash
   * escapes.
   */
  public Field quotedWord(String what) {
    requireWord(what);
    if (!pass("\"")) {
      return word(what);
    }
    Field line = peekLine();
    int length = 0;
    for (int at = line.start; at < line.end; at++) {
      if (buffer[at] == '"') {
        position = at + 1;
        return field.set(buffer, line.start, line.start + length);
      }
      at += buffer[at] == '\\' && at + 2 < line.end && buffer[at + 1] == '"' ? 1 : 0;
      buffer[line.start + length++] = buffer[at];
    }
    throw error("a quote is never closed; close it");
  }

  private void requireWord(String what) {
    if (!hasWord()) {
      throw error("the line ends where " + what + " should be; complete the line or remove it");
    }
  }

  /** Advances to the next byte whose value is from 1 to {@code lastBlank}. */
  private void scanWord(boolean keep, int lastBlank) {
    do {
      byte[] bytes = buffer;
      int at = position;
      while (bytes[at] <= 0 || bytes[at] > lastBlank) {
        at++;
      }
      position = at;
      kept = keep ? kept : at;
    } while (position == limit && refill());
  }

  /** The next word as a whole number from {@code min} to {@code max}, neither negative. */
  public long number(String what, long min, long max) {
    requireWord(what);
    byte[] bytes = buffer;
    int at = position;
    long value = 0;
    for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
      value = 10 * value + digit;
    }
    boolean plain = at < limit && at - position <= SAFE_DIGITS && isBlankOrEnd(bytes[at]);
    if (plain && value >= min && value <= max) {
      position = at;
      return value;
    }
    return unusualNumber(what, min, max);
  }

  private long unusualNumber(String what, long min, long max) {
    Field word = word(what);
    try {
      long value = Long.parseLong(word.text());
      if (value >= min && value <= max) {
        return value;
      }
    } catch (NumberFormatException e) {
      if (!word.text().matches("[-+]?[0-9]+")) {
        throw error(what + " must be a whole number, but is " + word.quoted());
      }
    }
    throw error(what + " must be from " + min + " to " + max + ", but is " + word.quoted());
  }

  /** Fails unless the line is used up; {@code shape} is how such a line should look. */
  public void endLine(String shape) {
    if (hasWord()) {
      throw error("expected '" + shape + "', but the line goes on with " + word("").quoted());
    }
  }

  /** All that is left of the line. */
  public Field restOfLine() {
    kept = position;
    scanToLineEnd(true);
    return field.set(buffer, kept, position);
  }

  /** All that is left of the line, which stays unread. */
  public Field peekLine() {
    position = restOfLine().start;
    return field;
  }

  /** Adds the next line to the field that {@link #restOfLine} gave; false if there is none. */
  public boolean joinNextLine() {
    if (!passLineEnd(true)) {
      return false;
    }
    line++;
    scanToLineEnd(true);
    field.set(buffer, kept, position);
    return true;
  }

  private boolean refill() {
    if (drained) {
      return false;
    }
    checkLineLength();
    if (kept > 0) {
      System.arraycopy(buffer, kept, buffer, 0, limit - kept);
      dropped += kept;
      position -= kept;
      limit -= kept;
      kept = 0;
    } else if (limit == buffer.length - 1) {
      if (limit > MAX_LINE) {
        throw tooLong("a word", MAX_LINE);
      }
      buffer = Arrays.copyOf(buffer, Math.min(2 * limit, MAX_LINE + BUFFER) + 1);
    }
    int read = source.read(buffer, limit, buffer.length - 1 - limit);
    drained = read < 0;
    limit += Math.max(read, 0);
    buffer[limit] = '\n';
    return !drained;
  }

  private void checkLineLength() {
    if (dropped + position - lineStart > lineLimit) {
      throw tooLong("the line", lineLimit);
    }
  }

  BadInputException tooLong(String what, long bytes) {
    return error(
        what
            + " is longer than the limit of "
            + (bytes >> 20)
            + " MiB; check the file's format, its line ends and its quotes");
  }

  private static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }

  private static boolean isBlankOrEnd(byte b) {
    return b > 0 && b <= ' ';
  }

  @Override
  public void close() {
    source.close();
  }
}
