package dev.thimble.store;

import java.util.Arrays;
import java.util.Objects;

/**
 * A column whose blocks are checked when they are first needed. The check reads a block from the
 * file, not from the mapping, so the system fetches that block alone and not all that lies around
 * it. Threads share one. In a file of version 1 there is nothing to check.
 */
public final class CheckedColumn {
  private static final int BLOCK_SHIFT = 14;

  /** One checksum covers so many bytes, counted from the column's start. */
  static final int BLOCK_BYTES = 1 << BLOCK_SHIFT;

  private static final int BLOCKS_PER_REPORT = 4;

  private final ContentReader file;
  private final MappedColumn entries;
  private final Mapping mapping;
  private final long start;
  private final long size;
  private final int entryBytes;
  private final long sumsStart;

  /** A bit for each block. Threads set them without a lock: one that is lost is only set again. */
  private final long[] checked;

  /** With the place in the file of its first block's checksum, or 0 if it has none. */
  CheckedColumn(
      ContentReader file,
      MappedColumn entries,
      Mapping mapping,
      long start,
      int entryBytes,
      long sumsStart) {
    this.file = file;
    this.entries = entries;
    this.mapping = mapping;
    this.start = start;
    this.entryBytes = entryBytes;
    this.sumsStart = sumsStart;
    size = entries.size();
    checked = new long[(int) (blocks(size * entryBytes) / Long.SIZE) + 1];
    Arrays.fill(checked, sumsStart == 0 ? -1 : 0);
  }

  static long blocks(long bytes) {
    return (bytes + BLOCK_BYTES - 1) >>> BLOCK_SHIFT;
  }

  MappedColumn entries() {
    return entries;
  }

  /** The number of entries. */
  public long size() {
    return size;
  }

  /** Where it ends in the file. */
  public long end() {
    return start + size * entryBytes;
  }

  /** The value of an entry. */
  public long get(long index) {
    long at = start + Objects.checkIndex(index, size) * entryBytes;
    require(at, at + entryBytes);
    return entries.get(index);
  }

  /** The same, more quickly, for a column of four-byte entries whose least value is 0. */
  public int intAt(int index) {
    int block = Objects.checkIndex(index, (int) size) >>> (BLOCK_SHIFT - 2);
    if ((checked[block >>> 6] >>> block & 1) == 0) {
      check(block);
    }
    return mapping.getInt(start + (long) Integer.BYTES * index);
  }

  /** Makes sure that the column is whole between two places in the file. */
  public void require(long from, long to) {
    Objects.checkFromToIndex(from - start, to - start, size * entryBytes);
    for (int block = (int) ((from - start) >>> BLOCK_SHIFT); block < blocks(to - start); block++) {
      if ((checked[block >>> 6] >>> block & 1) == 0) {
        check(block);
      }
    }
  }

  /** Checks every block, whether or not that was done before. */
  void verify(Progress progress, long fileBytes) {
    for (int block = 0; block < blocks(size * entryBytes); block++) {
      if (block % BLOCKS_PER_REPORT == 0) {
        progress.at("verifying", start + ((long) block << BLOCK_SHIFT), fileBytes);
      }
      check(block);
    }
  }

  private void check(int block) {
    long from = start + ((long) block << BLOCK_SHIFT);
    Objects.checkIndex(from, mapping.size()); // Which is zero once the file is closed.
    file.checkBlock(
        from, (int) Math.min(BLOCK_BYTES, end() - from), sumsStart + (long) Integer.BYTES * block);
    checked[block >>> 6] |= 1L << block;
  }
}
