package dev.thimble.store;

import java.util.Arrays;
import java.util.Objects;

/**
 * A column whose blocks are compared with their checksums when they are first needed. Threads may
 * share it. A file of version 1 has no checksums for blocks, so nothing is checked there.
 *
 * <p>The check reads the block from the file and not through the mapping. The system then fetches
 * only that block from the disk, whereas a page fault would also fetch much of what lies around it.
 */
public final class CheckedColumn {
  private static final int BLOCK_SHIFT = 14;

  /** One checksum covers this many bytes, counted from the column's start. */
  static final int BLOCK_BYTES = 1 << BLOCK_SHIFT;

  private static final int BLOCKS_PER_REPORT = 4;

  private final ContentReader file;
  private final MappedColumn entries;
  private final Mapping mapping;
  private final long start;
  private final long size;
  private final int entryBytes;
  private final long sumsStart;

  /**
   * A bit for each block, set once it has been checked. Threads set bits without a lock: if an
   * update is lost, the block is merely checked again.
   */
  private final long[] checked;

  /** {@code sumsStart} is the file offset of the first block's checksum, or 0 if there are none. */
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

  /** The file offset just past the column. */
  public long end() {
    return start + size * entryBytes;
  }

  /** The value of an entry. */
  public long get(long index) {
    long at = start + Objects.checkIndex(index, size) * entryBytes;
    require(at, at + entryBytes);
    return entries.get(index);
  }

  /** A quicker {@link #get}, for a column of four-byte entries whose least value is 0. */
  public int intAt(int index) {
    int block = Objects.checkIndex(index, (int) size) >>> (BLOCK_SHIFT - 2);
    if ((checked[block >>> 6] >>> block & 1) == 0) {
      check(block);
    }
    return mapping.getInt(start + (long) Integer.BYTES * index);
  }

  /** Throws if any block between these two file offsets is damaged. */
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
    // This fails if the file has been closed, since the mapping's size is then zero.
    Objects.checkIndex(from, mapping.size());
    file.checkBlock(
        from, (int) Math.min(BLOCK_BYTES, end() - from), sumsStart + (long) Integer.BYTES * block);
    checked[block >>> 6] |= 1L << block;
  }
}
