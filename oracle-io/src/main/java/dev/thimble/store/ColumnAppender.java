package dev.thimble.store;

import static dev.thimble.store.CheckedColumn.BLOCK_BYTES;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.CRC32C;

/** Writes one column from its start, and takes the checksum of each of its blocks. */
public final class ColumnAppender {
  private final SeekableByteChannel out;
  private final long start;
  private final int bufferBytes;
  private final CRC32C sum = new CRC32C();
  private final IntArrayList sums = new IntArrayList();
  private ByteBuffer buffer;
  private long flushed;

  ColumnAppender(SeekableByteChannel out, long start, int bufferBytes) {
    this.out = out;
    this.start = start;
    this.bufferBytes = bufferBytes;
    buffer = ByteBuffer.allocate(bufferBytes + Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Appends the lowest 0 to 8 bytes of a value. */
  public void put(long value, int bytes) throws IOException {
    int at = buffer.position();
    buffer.putLong(at, value).position(at + bytes);
    if (at + bytes >= bufferBytes) {
      flush();
    }
  }

  /** Where in the file the next byte goes. */
  public long position() {
    return start + size();
  }

  long size() {
    return flushed + buffer.position();
  }

  private void flush() throws IOException {
    ColumnFileWriter.writeFully(out, start + flushed, buffer.flip());
    for (int at = 0; at < buffer.limit(); ) {
      int count = (int) Math.min(buffer.limit() - at, BLOCK_BYTES - flushed % BLOCK_BYTES);
      sum.update(buffer.array(), at, count);
      at += count;
      flushed += count;
      if (flushed % BLOCK_BYTES == 0) {
        endBlock();
      }
    }
    buffer.clear();
  }

  private void endBlock() {
    sums.add((int) sum.getValue());
    sum.reset();
  }

  /** Writes the buffered bytes, and frees the buffer. */
  void close() throws IOException {
    flush();
    buffer = ByteBuffer.allocate(0);
    if (sums.size() < CheckedColumn.blocks(flushed)) {
      endBlock();
    }
  }

  IntArrayList sums() {
    return sums;
  }
}
