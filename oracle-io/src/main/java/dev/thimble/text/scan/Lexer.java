package dev.thimble.text.scan;

/**
 * Characters and tokens of a language in which lines do not matter, such as DOT and GML. It keeps
 * the tokenizer's line number up to date, so that errors and warnings name the right line.
 */
public final class Lexer {
  /** What {@link #peek} gives at the end. */
  public static final int END = -1;

  /** The most bytes in a token, with the blanks and comments before it. */
  public static final int MAX_TOKEN = 1 << 24;

  /** The most brackets that may be open at once. */
  private static final int MAX_DEPTH = 256;

  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

  private final Tokenizer in;
  private final byte[] buffer = new byte[Tokenizer.BUFFER];

  /**
   * Of a very long token only the start is kept. Nothing is lost, since no name or weight may be
   * that long.
   */
  private final Field token = new Field().set(new byte[Tokenizer.BUFFER], 0, 0);

  private int position;
  private int limit;
  private int taken;
  private int last;
  private long line = 1;
  private boolean drained;

  /** Reads all that {@code in} holds, from its first line. */
  public Lexer(Tokenizer in) {
    this.in = in;
    in.setLine(1);
    for (int i = 0; i < BYTE_ORDER_MARK.length && peek() == (BYTE_ORDER_MARK[i] & 0xff); i++) {
      take();
    }
  }

  /** The next byte, which stays unread. */
  public int peek() {
    return position < limit || fill(1) ? buffer[position] & 0xff : END;
  }

  /** The byte after the next. */
  public int peekSecond() {
    return fill(2) ? buffer[position + 1] & 0xff : END;
  }

  private boolean fill(int wanted) {
    while (limit - position < wanted) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      int count = drained ? -1 : in.read(buffer, limit, buffer.length - limit);
      drained = count < 0;
      if (drained) {
        return false;
      }
      limit += count;
    }
    return true;
  }

  /** Refuses brackets that are nested beyond {@link #MAX_DEPTH}. */
  public void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw in.error("brackets are nested beyond the limit of " + MAX_DEPTH + "; flatten them");
    }
  }

  /** Reads the next byte. */
  public int take() {
    int next = peek();
    if (next == END) {
      return END;
    }
    if (next == 0) {
      throw in.error("there is a NUL byte, so the file is damaged or is not text; fetch it again");
    }
    if (++taken > MAX_TOKEN) {
      throw in.tooLong("a word, string or comment", MAX_TOKEN);
    }
    if (next == '\r' || (next == '\n' && last != '\r')) {
      line++;
    }
    in.setLine(line);
    position++;
    last = next;
    return next;
  }

  /** Reads the next byte if it is the one given. */
  public boolean takeIf(char wanted) {
    return peek() == wanted && take() == wanted;
  }

  /**
   * Reads the next byte inside a {@code thing}, such as a string, that was opened on line {@code
   * opened}. It fails if the input ends first.
   */
  public int takeWithin(String thing, long opened) {
    if (peek() == END) {
      throw in.error(
          "the "
              + thing
              + " opened on line "
              + opened
              + " is never closed; the file may be cut short");
    }
    return take();
  }

  /** Passes over blanks, line ends, and comments from # to the end of the line. */
  public void passBlanks() {
    while (peek() != END && (peek() <= ' ' || peek() == '#')) {
      if (take() == '#') {
        passLine();
      }
    }
  }

  /** Passes over the rest of the line. */
  public void passLine() {
    while (peek() != END && peek() != '\n' && peek() != '\r') {
      take();
    }
  }

  /** Empties the token. */
  public void startToken() {
    token.end = 0;
    taken = 0;
  }

  /** Adds a byte to the token. */
  public void keep(int next) {
    if (token.end < token.bytes.length) {
      token.bytes[token.end++] = (byte) next;
    }
  }

  /** The bytes kept since {@link #startToken}. */
  public Field token() {
    return token;
  }
}
