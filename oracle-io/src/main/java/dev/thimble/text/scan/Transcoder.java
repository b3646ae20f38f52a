package dev.thimble.text.scan;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/**
 * Turns text into UTF-8. Unlike the stream in Commons IO, it returns the bytes that it has without
 * waiting for more, which matters on a pipe.
 */
final class Transcoder extends InputStream {
  private static final int CHARS = 1 << 13;

  private final Reader source;
  private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
  private final CharBuffer chars = CharBuffer.allocate(CHARS);
  private final ByteBuffer bytes = ByteBuffer.allocate(3 * CHARS).limit(0);

  Transcoder(InputStream in, Charset encoding) {
    source = new InputStreamReader(in, encoding.newDecoder());
  }

  private boolean refill() throws IOException {
    while (!bytes.hasRemaining()) {
      if (source.read(chars) < 0) {
        return false;
      }
      encoder.encode(chars.flip(), bytes.clear(), false);
      chars.compact();
      bytes.flip();
    }
    return true;
  }

  @Override
  public int read() throws IOException {
    return refill() ? bytes.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!refill()) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(into, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
