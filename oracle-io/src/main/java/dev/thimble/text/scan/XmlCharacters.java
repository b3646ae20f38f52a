package dev.thimble.text.scan;

import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The characters of an XML file, decoded as leniently as any other text: as UTF-8 where they are
 * valid as that, else as Windows-1252, unless the file declares some other code page. It limits how
 * many characters the parser can gather in memory. It also hides everything before the root element
 * from the parser, because a parser that has seen a document type silently drops unknown entities
 * from attributes.
 */
final class XmlCharacters extends Reader {
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final Tokenizer in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(Tokenizer.BUFFER).limit(0);

  /**
   * Has room for a full buffer of bytes once decoded, plus the few characters that are kept for
   * looking ahead.
   */
  private final CharBuffer chars = CharBuffer.allocate(Tokenizer.BUFFER + 8).limit(0);

  private long allowance;
  private char last;

  XmlCharacters(Tokenizer in) {
    this.in = in;
    Matcher declared = DECLARED.matcher(in.head());
    String name = declared.find() ? declared.group(1) : "UTF-8";
    // These declarations are ignored. UTF-16 and UTF-32 have already been converted, and a file
    // that was saved again in another encoding often keeps its old declaration.
    boolean usual = name.matches("(?i)utf.*|.*ascii|iso.?8859.1|latin.?1|.*1252");
    if (!usual && !Charset.isSupported(name)) {
      throw in.fileError("its encoding, " + name + ", is unknown; save it as UTF-8");
    }
    decoder = (usual ? StandardCharsets.UTF_8 : Charset.forName(name)).newDecoder();
  }

  /** Lets the parser take {@link XmlElements#MAX_PIECE} more characters. */
  void renewAllowance() {
    allowance = XmlElements.MAX_PIECE;
  }

  /** Passes over declarations, comments and the document type, and counts their lines. */
  void passProlog() {
    in.setLine(1);
    renewAllowance();
    while (true) {
      if (isNext("<!--")) {
        passUpTo("-->");
      } else if (isNext("<?")) {
        passUpTo("?>");
      } else if (isNext("<!") || isNext("]")) {
        // Stop at a [ too. Later rounds of the outer loop skip the declarations inside a document
        // type's brackets.
        for (char next = take(); next != '>' && next != '['; next = take()) {
          if (next == '"' || next == '\'') {
            passUpTo(String.valueOf(next));
          }
        }
      } else if (isNext("%")) {
        passUpTo(";");
      } else if (isNext("<")) {
        return;
      } else if (take() > ' ' && last != '\ufeff') {
        throw in.error("expected XML, which starts with <; check --format");
      }
    }
  }

  private boolean isNext(String text) {
    boolean enough = chars.remaining() >= text.length() || refill(text.length());
    return enough && CharSequence.compare(text, chars.subSequence(0, text.length())) == 0;
  }

  private void passUpTo(String end) {
    while (!isNext(end)) {
      take();
    }
    chars.position(chars.position() + end.length());
  }

  private char take() {
    if (--allowance < 0) {
      throw in.tooLong("what stands before the first element", XmlElements.MAX_PIECE);
    }
    if (!chars.hasRemaining() && !refill(1)) {
      throw in.error("it ends before its first element; the file is probably cut short");
    }
    char next = chars.get();
    in.setLine(in.line() + (next == '\r' || (next == '\n' && last != '\r') ? 1 : 0));
    last = next;
    return next;
  }

  @Override
  public int read(char[] into, int offset, int length) {
    if (allowance < 0) {
      throw in.tooLong("a tag or comment", XmlElements.MAX_PIECE);
    }
    if (!chars.hasRemaining() && !refill(1)) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    allowance -= count;
    return count;
  }

  private boolean refill(int wanted) {
    chars.compact();
    for (int read = 0; chars.position() < wanted && read >= 0; ) {
      bytes.compact();
      read = in.read(bytes.array(), bytes.position(), bytes.remaining());
      bytes.position(bytes.position() + Math.max(read, 0)).flip();
      while (decoder.decode(bytes, chars, false).isError()) {
        chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
      }
    }
    return chars.flip().remaining() >= wanted;
  }

  @Override
  public void close() {}
}
