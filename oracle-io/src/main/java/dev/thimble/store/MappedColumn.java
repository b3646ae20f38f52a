package dev.thimble.store;

import java.util.Objects;

/**
 * A mapped array of integers, each stored in 0 to 8 bytes as its difference from the column's least
 * value.
 *
 * <p>An entry is fetched as a whole word and masked. This never reads past the end of the file,
 * because the directory follows the last column.
 */
public final class MappedColumn {
  private final Mapping mapping;
  private final long start;
  private final long bytes;
  private final long mask;
  private final long least;
  private final long size;

  MappedColumn(Mapping mapping, long start, long size, int bytes, long least) {
    this.mapping = mapping;
    this.start = start;
    this.size = size;
    this.bytes = bytes;
    this.mask = bytes == Long.BYTES ? -1L : (1L << (Byte.SIZE * bytes)) - 1;
    this.least = least;
  }

  /** The number of entries. */
  public long size() {
    return size;
  }

  /** The value of an entry. */
  public long get(long index) {
    return (mapping.getLong(start + Objects.checkIndex(index, size) * bytes) & mask) + least;
  }

  /** The value of an entry that is known to fit an {@code int}. */
  public int getInt(long index) {
    return (int) get(index);
  }

  /** In an ascending range, the first entry that is at least {@code bound}; {@code to} if none. */
  public long lowerBound(long from, long to, int bound) {
    while (from < to) {
      long middle = (from + to) >>> 1;
      if (getInt(middle) < bound) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }
}
