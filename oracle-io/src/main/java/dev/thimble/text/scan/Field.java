package dev.thimble.text.scan;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A view of some bytes of the input: a word, a table's field or a line. The next read overwrites
 * it.
 */
public final class Field implements Comparable<Field> {
  private static final int MAX_SHOWN_CHARS = 40;

  /** A message decodes at most this many bytes, since a field may fill half the heap. */
  private static final int MAX_DECODED_BYTES = 1 << 16;

  public byte[] bytes = {};
  public int start;
  public int end;

  public static Field of(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new Field().set(bytes, 0, bytes.length);
  }

  public Field set(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    return this;
  }

  /** Makes this a copy of {@code other}, which the next read does not overwrite. */
  public void copy(Field other) {
    set(Arrays.copyOfRange(other.bytes, other.start, other.end), 0, other.length());
  }

  public int length() {
    return end - start;
  }

  public boolean isEmpty() {
    return start == end;
  }

  /** Whether this is the one ASCII letter or sign given, in either case. */
  public boolean is(char lowerCase) {
    return length() == 1 && Character.toLowerCase((char) bytes[start]) == lowerCase;
  }

  @Override
  public int compareTo(Field other) {
    return Arrays.compareUnsigned(bytes, start, end, other.bytes, other.start, other.end);
  }

  /** The text: UTF-8 where it is valid as that, else Windows-1252. */
  public String text() {
    String text = new String(bytes, start, length(), StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, start, length()))
          .toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, start, length(), Charset.forName("windows-1252"));
    }
  }

  /** The text for a message: quoted, shortened, and with no control characters. */
  public String quoted() {
    String text =
        length() > MAX_DECODED_BYTES
            ? new String(bytes, start, MAX_DECODED_BYTES, StandardCharsets.UTF_8)
            : text();
    String shown =
        text.length() > MAX_SHOWN_CHARS ? text.substring(0, MAX_SHOWN_CHARS) + "..." : text;
    return "'" + shown.replace('\t', ' ').replaceAll("\\p{Cc}", "?") + "'";
  }

  /** Whether this is the ASCII word given, in any letter case. */
  public boolean is(String lowerCase) {
    if (length() != lowerCase.length()) {
      return false;
    }
    for (int i = 0; i < length(); i++) {
      if (Character.toLowerCase((char) bytes[start + i]) != lowerCase.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
