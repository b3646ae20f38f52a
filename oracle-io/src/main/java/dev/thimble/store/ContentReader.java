package dev.thimble.store;

import dev.thimble.error.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/**
 * Reads the content of a {@link ColumnFile} from the disk, to compare it with its checksums. It
 * avoids {@code FileChannel}, because interrupting any one thread would close the channel for all
 * of them.
 */
final class ContentReader implements Closeable {
  /**
   * An entry is loaded as a whole word, which may reach this many bytes past the end of its block.
   * Reading them here too keeps that load from causing a fetch from the disk.
   */
  private static final int OVERHANG = Long.BYTES - 1;

  private final ColumnFile owner;
  private final RandomAccessFile file;
  private final CRC32C sum = new CRC32C();
  private final ByteBuffer buffer =
      ByteBuffer.allocate(CheckedColumn.BLOCK_BYTES + OVERHANG).order(ByteOrder.LITTLE_ENDIAN);

  ContentReader(ColumnFile owner) throws IOException {
    this.owner = owner;
    file = new RandomAccessFile(owner.path().toFile(), "r");
  }

  /** Throws unless a block matches the checksum that lies at {@code sumAt}. */
  synchronized void checkBlock(long from, int bytes, long sumAt) {
    int expected = read(sumAt, Integer.BYTES).getInt();
    sum.reset();
    sum.update(read(from, bytes + OVERHANG).array(), 0, bytes);
    if ((int) sum.getValue() != expected) {
      throw owner.damaged(
          String.format(
              "expected checksum %08x for the block of bytes %d to %d, but found %08x",
              expected, from, from + bytes - 1, sum.getValue()));
    }
  }

  /** The 64-bit checksum of a range. */
  long checksum(long from, long to, Progress progress) {
    Checksum64 found = new Checksum64();
    for (long at = from; at < to; at += CheckedColumn.BLOCK_BYTES) {
      progress.at("verifying", at, to);
      synchronized (this) {
        found.update(read(at, (int) Math.min(CheckedColumn.BLOCK_BYTES, to - at)));
      }
    }
    return found.value();
  }

  /** Throws unless the file has the length that it was opened with. */
  synchronized void checkLength() {
    try {
      if (file.length() != owner.bytes()) {
        throw owner.damaged("expected " + owner.bytes() + " bytes, but found " + file.length());
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read " + owner.path(), e);
    }
  }

  private ByteBuffer read(long from, int bytes) {
    try {
      file.seek(from);
      file.readFully(buffer.array(), 0, bytes);
      return buffer.clear().limit(bytes);
    } catch (IOException e) {
      checkLength();
      throw new BadInputException("cannot read " + owner.path(), e);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
