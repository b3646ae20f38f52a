package dev.thimble.partition.shortcuts;

import dev.thimble.space.Account;

/**
 * The bits that shortcuts may take. Their size follows from the tree's shape, which a plan does not
 * know. So the build tries a layout, and gives it up before it takes more than the plan promised.
 */
final class Allowance {
  /** The objects of one level, with their headers, and one call of the recursion over λ. */
  static final int LEVEL_BITS = 48 * Long.SIZE;

  private final Account account;
  private final int entryBits;
  private long left;
  private long nextEntry;

  Allowance(Account account, long bits, int entryBits, long firstEntry) {
    this.account = account;
    this.entryBits = entryBits;
    left = bits;
    nextEntry = firstEntry;
  }

  private void spend(long bits) {
    if (bits > left) {
      throw new Full();
    }
    left -= bits;
  }

  void level() {
    spend(LEVEL_BITS);
    account.charge(LEVEL_BITS);
  }

  int[] ints(int length) {
    spend((long) Integer.SIZE * length);
    return account.ints(length);
  }

  long[] longs(int length) {
    spend((long) Long.SIZE * length);
    return account.longs(length);
  }

  /** The first entry of a new link. */
  long link(int low, int high) {
    long entries = 2L * low * high;
    spend(entries * entryBits);
    nextEntry += entries;
    return nextEntry - entries;
  }

  long nextEntry() {
    return nextEntry;
  }

  /** The layout does not fit. */
  static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Full() {
      super(null, null, false, false);
    }
  }
}
