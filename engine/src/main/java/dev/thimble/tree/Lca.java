package dev.thimble.tree;

import dev.thimble.space.Account;

/**
 * Lowest common ancestors in constant time and linear space, for a tree numbered in post-order.
 *
 * <p>For u below v in that order, the answer is the greatest parent among the nodes u to v - 1: one
 * of them is its child, and all lie below it. So this is a range maximum, by a sparse table over
 * blocks of 32 nodes and a mask of suffix maxima for each node.
 */
public final class Lca {
  private static final int SCALARS = 6 * Integer.SIZE;
  private static final int SHIFT = 5;
  private static final int LAST = Integer.SIZE - 1;

  private final int[] parents;

  /**
   * Bit i of node v: the i-th node of its block has a greater parent than all after it, up to v.
   */
  private final int[] peaks;

  private final int[] table;
  private final int blocks;

  /** For the nodes that have an entry in {@code parents}, and for one root above them all. */
  public Lca(int[] parents, Account account) {
    this.parents = parents;
    account.charge(SCALARS);
    blocks = parents.length >> SHIFT;
    peaks = account.ints(parents.length);
    table = account.ints(tableSize(blocks));
    for (int v = 0; v < parents.length; v++) {
      int mask = (v & LAST) == 0 ? 0 : peaks[v - 1];
      while (mask != 0 && parents[(v | LAST) - Integer.numberOfLeadingZeros(mask)] <= parents[v]) {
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

  /** What it is charged, beyond the array of parents. */
  public static long bits(long nodes) {
    return SCALARS + Integer.SIZE * (nodes + tableSize(nodes >> SHIFT));
  }

  private static long tableSize(long blocks) {
    return blocks * Packed.widthFor(blocks);
  }

  /** The lowest common ancestor. */
  public int of(int u, int v) {
    if (u == v) {
      return u;
    }
    int from = Math.min(u, v);
    int to = Math.max(u, v) - 1;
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
    return parents[from + Integer.numberOfTrailingZeros(peaks[to] >>> from)];
  }
}
