package dev.thimble.text.scan;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses a stream and converts UTF-16 or UTF-32 to UTF-8, as its first bytes show to be
 * needed.
 */
final class Unpacker {
  private static final int HEAD_BYTES = 10;

  /**
   * A file may be compressed twice by accident. The limit stops one that unpacks to itself for
   * ever.
   */
  private static final int MAX_LAYERS = 3;

  private Unpacker() {}

  /** The text of {@code raw}, in an encoding that extends ASCII. */
  static InputStream text(InputStream raw) throws IOException {
    InputStream layer = raw;
    for (int depth = 0; depth <= MAX_LAYERS; depth++) {
      byte[] first = firstBytes(layer);
      String head = HexFormat.of().formatHex(first);
      InputStream in = new SequenceInputStream(new ByteArrayInputStream(first), layer);
      layer = Compression.unpack(in, head);
      if (layer == null) {
        Charset wide = wideEncoding(head);
        return wide == null ? in : new Transcoder(in, wide);
      }
    }
    throw new IOException("it is compressed more than " + MAX_LAYERS + " times; unpack it first");
  }

  /**
   * Reads the first few bytes. It stops at a line end, so that it never waits on a pipe for more
   * than one line.
   */
  private static byte[] firstBytes(InputStream in) throws IOException {
    byte[] head = new byte[HEAD_BYTES];
    int length = 0;
    while (length < HEAD_BYTES) {
      int next = in.read();
      if (next < 0) {
        break;
      }
      head[length++] = (byte) next;
      if ((next == '\n' || next == '\r') && length > 2) {
        break;
      }
    }
    return Arrays.copyOf(head, length);
  }

  /**
   * Recognises UTF-16 or UTF-32 by the byte order mark, or else UTF-16 by the zero bytes in the
   * first characters. It returns null for any other encoding.
   */
  private static @Nullable Charset wideEncoding(String head) {
    if (head.startsWith("fffe0000")) {
      return Charset.forName("UTF-32LE");
    }
    if (head.startsWith("0000feff")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.matches("fffe.*|((?!00)..00){2,}(0a|0d)?")) {
      return StandardCharsets.UTF_16LE;
    }
    return head.matches("feff.*|(00(?!00)..){2,}") ? StandardCharsets.UTF_16BE : null;
  }
}
