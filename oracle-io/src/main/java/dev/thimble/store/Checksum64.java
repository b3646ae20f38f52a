package dev.thimble.store;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A 64-bit checksum made of CRC-32C and CRC-32. Processors compute both in hardware, and together
 * they are long enough to identify a tape.
 */
final class Checksum64 {
  private final CRC32C high = new CRC32C();
  private final CRC32 low = new CRC32();

  /** Adds the buffer's remaining bytes, and leaves its position alone. */
  void update(ByteBuffer bytes) {
    int start = bytes.position();
    high.update(bytes);
    low.update(bytes.position(start));
    bytes.position(start);
  }

  long value() {
    return high.getValue() << 32 | low.getValue();
  }
}
