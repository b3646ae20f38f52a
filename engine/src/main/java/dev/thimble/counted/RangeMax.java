package dev.thimble.counted;

import dev.thimble.space.Account;

/**
 * The greatest value of any range of an array, in constant time and linear space: a sparse table
 * over blocks of 32 values, and a mask of suffix maxima for each value.
 */
public final class RangeMax {

  private static final int SHIFT = 5;
  private static final int LAST = Integer.SIZE - 1;

  private final int[] values;

  /**
   * For each place v, bit i is set if the i-th value of its block is greater than all later ones up
   * to v.
   */
  private final int[] peaks;

  private final int[] table;
  private final int blocks;

  /** Over an array of this length, which the caller has counted and does not change. */
  public RangeMax(int[] values, int length, Account account) {
    this.values = values;
    account.count(this);
    account.variables(5, 0);
    blocks = length >> SHIFT;
    peaks = account.ints(length);
    table = account.ints((long) blocks * PackedArray.widthFor(blocks));
    account.unlessMeasuring(this::fill);
  }

  private void fill() {
    for (int v = 0; v < values.length; v++) {
      int mask = (v & LAST) == 0 ? 0 : peaks[v - 1];
      while (mask != 0 && values[(v | LAST) - Integer.numberOfLeadingZeros(mask)] <= values[v]) {
        mask ^= Integer.highestOneBit(mask);
      }
      peaks[v] = mask | 1 << v;
    }
    for (int block = 0; block < blocks; block++) {
      table[block] = inBlock(block << SHIFT, block << SHIFT | LAST);
    }
    for (int row = 0, span = 1; 2 * span <= blocks; row += blocks, span *= 2) {
      for (int block = 0; block + 2 * span <= blocks; block++) {
        table[row + blocks + block] = Math.max(table[row + block], table[row + block + span]);
      }
    }
  }

  /** The greatest value from {@code from} up to but without {@code end}, which lies beyond it. */
  public int of(int from, int end) {
    int to = end - 1;
    int firstWhole = (from >> SHIFT) + 1;
    int whole = (to >> SHIFT) - firstWhole;
    if (whole < 0) {
      return inBlock(from, to);
    }
    int most = Math.max(inBlock(from, from | LAST), inBlock(to & ~LAST, to));
    if (whole == 0) {
      return most;
    }
    int level = LAST - Integer.numberOfLeadingZeros(whole);
    int at = level * blocks + firstWhole;
    return Math.max(most, Math.max(table[at], table[at + whole - (1 << level)]));
  }

  private int inBlock(int from, int to) {
    return values[from + Integer.numberOfTrailingZeros(peaks[to] >>> from)];
  }
}
