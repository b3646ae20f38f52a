package dev.thimble.store;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;

/**
 * Writes a {@link ColumnFile} of the latest version: its columns, and then its facts. Any number of
 * columns whose sizes are known can be filled at the same time, together with one last column whose
 * size is not known.
 */
public final class ColumnFileWriter {
  private static final int SUMS_BUFFER_BYTES = 1 << 10;

  private final SeekableByteChannel out;
  private final int bufferBytes;
  private final LongArrayList directory = new LongArrayList();
  private final List<ColumnAppender> columns = new ArrayList<>();
  private long end = ColumnFile.HEADER_BYTES;
  private boolean lastIsOpen;

  /** Starts a file, with a buffer of this size for each column that is being filled. */
  public ColumnFileWriter(FileKind kind, SeekableByteChannel out, int bufferBytes)
      throws IOException {
    this.out = out;
    this.bufferBytes = bufferBytes;
    ByteBuffer header = ByteBuffer.allocate(ColumnFile.HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    writeFully(
        out, 0, header.putLong(kind.magic()).putInt(kind.version).putInt(~kind.version).flip());
  }

  /**
   * Appends a column of values from {@code least} to {@code most}, with entries as narrow as that
   * range allows.
   */
  public void column(long size, long least, long most, LongUnaryOperator valueAt)
      throws IOException {
    int bytes = (Long.SIZE - Long.numberOfLeadingZeros(most - least) + 7) / Byte.SIZE;
    ColumnAppender column = add(size, bytes, least);
    for (long i = 0; bytes > 0 && i < size; i++) {
      column.put(valueAt.applyAsLong(i) - least, bytes);
    }
    column.close();
  }

  /**
   * Reserves space for a column of unsigned entries. The caller must fill it before {@link
   * #finish}.
   */
  public ColumnAppender reserve(long size, int entryBytes) {
    return add(size, entryBytes, 0);
  }

  /** Starts a column of bytes whose size is not known. Adding the next column ends it. */
  public ColumnAppender openEnded() {
    ColumnAppender column = add(0, 1, 0);
    lastIsOpen = true;
    return column;
  }

  private ColumnAppender add(long size, int entryBytes, long least) {
    endOpenColumn();
    directory.addElements(directory.size(), new long[] {size, entryBytes, least});
    ColumnAppender column = new ColumnAppender(out, end, bufferBytes);
    columns.add(column);
    end += size * entryBytes;
    return column;
  }

  private void endOpenColumn() {
    if (lastIsOpen) {
      long size = columns.get(columns.size() - 1).size();
      directory.set(directory.size() - ColumnFile.COLUMN_WORDS, size);
      end += size;
      lastIsOpen = false;
    }
  }

  /** Ends the file with the blocks' checksums and the single numbers that describe it. */
  public void finish(long... facts) throws IOException {
    endOpenColumn();
    Checksum64 content = new Checksum64();
    ByteBuffer sums = ByteBuffer.allocate(SUMS_BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int c = 0, at = 0; c < columns.size(); c++, at += ColumnFile.COLUMN_WORDS) {
      ColumnAppender column = columns.get(c);
      column.close();
      if (column.size() != directory.getLong(at) * directory.getLong(at + 1)) {
        throw new IllegalStateException("column " + c + " does not fill its room");
      }
      for (int block = 0; block < column.sums().size(); block++) {
        sums.putInt(column.sums().getInt(block));
        if (!sums.hasRemaining() || block == column.sums().size() - 1) {
          content.update(sums.flip());
          writeFully(out, end, sums);
          end += sums.limit();
          sums.clear();
        }
      }
    }
    writeFully(out, end, tail(directory.toLongArray(), facts, end, content.value()));
  }

  /** The bytes of the directory and the footer, ending in their checksum. */
  static ByteBuffer tail(long[] columns, long[] facts, long bodyBytes, long contentSum) {
    int bytes = Long.BYTES * (columns.length + facts.length + ColumnFile.FOOTER_WORDS);
    ByteBuffer tail = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long[] footer = {
      columns.length / ColumnFile.COLUMN_WORDS, facts.length, bodyBytes + bytes, contentSum
    };
    tail.asLongBuffer().put(columns).put(facts).put(footer);
    Checksum64 seal = new Checksum64();
    seal.update(tail.slice(0, bytes - Long.BYTES));
    return tail.putLong(bytes - Long.BYTES, seal.value());
  }

  static void writeFully(SeekableByteChannel out, long position, ByteBuffer bytes)
      throws IOException {
    out.position(position);
    while (bytes.hasRemaining()) {
      Faults.beforeWrite();
      out.write(bytes);
    }
  }
}
