package dev.thimble.tape.format;

import dev.thimble.store.ColumnAppender;
import java.io.IOException;

/** Appends numbers of any width to a column of bytes, lowest bit first. */
final class BitAppender {
  private final ColumnAppender bytes;
  private long pending;
  private int held;

  BitAppender(ColumnAppender bytes) {
    this.bytes = bytes;
  }

  /** The number of bits needed for unsigned numbers up to {@code most}. */
  static int width(long most) {
    return Long.SIZE - Long.numberOfLeadingZeros(most);
  }

  void put(long value, int width) throws IOException {
    pending |= value << held;
    int room = Long.SIZE - held;
    if (width < room) {
      held += width;
    } else {
      bytes.put(pending, Long.BYTES);
      pending = value >>> 1 >>> (room - 1);
      held = width - room;
    }
  }

  /** Pads to a whole byte, and returns the file offset of the next byte. */
  long align() throws IOException {
    bytes.put(pending, (held + 7) / Byte.SIZE);
    pending = 0;
    held = 0;
    return bytes.position();
  }
}
