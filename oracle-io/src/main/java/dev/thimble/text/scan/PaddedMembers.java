package dev.thimble.text.scan;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Unpacks one gzip or bzip2 member after another. It skips zeros between and after the members,
 * because tape drives and block devices pad a file with them.
 */
final class PaddedMembers extends InputStream {
  /** Starts a decoder that stops exactly at the end of its member. */
  interface Decoder {
    InputStream open(InputStream packed) throws IOException;
  }

  private final BufferedInputStream packed;
  private final Decoder decoder;
  private InputStream member;

  PaddedMembers(BufferedInputStream packed, Decoder decoder) throws IOException {
    this.packed = packed;
    this.decoder = decoder;
    member = decoder.open(packed);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = member.read(into, offset, length);
    while (count < 0 && passPadding()) {
      try {
        member = decoder.open(packed);
      } catch (IOException e) {
        throw new IOException(
            "its compressed data is followed by bytes that are cut short or are not compressed;"
                + " fetch the file again",
            e);
      }
      count = member.read(into, offset, length);
    }
    return count;
  }

  /** Skips the zeros, and returns whether anything follows them. */
  private boolean passPadding() throws IOException {
    int next;
    do {
      packed.mark(1);
      next = packed.read();
    } while (next == 0);
    packed.reset();
    return next > 0;
  }

  @Override
  public void close() throws IOException {
    try (packed) {
      member.close();
    }
  }
}
