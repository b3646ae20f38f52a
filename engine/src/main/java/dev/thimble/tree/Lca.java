package dev.thimble.tree;

import dev.thimble.space.Account;

/**
 * Lowest common ancestors in constant time and linear space, for a tree numbered in post-order.
 *
 * <p>For u below v in that order, the answer is the greatest parent among the nodes u to v - 1: one
 * of them is its child, and all lie below it.
 */
public final class Lca {
  private final RangeMax parents;

  /** For the nodes that have an entry in {@code parents}, and for one root above them all. */
  public Lca(int[] parents, Account account) {
    this.parents = new RangeMax(parents, account);
  }

  /** What it is charged, beyond the array of parents. */
  public static long bits(long nodes) {
    return RangeMax.bits(nodes);
  }

  /** The lowest common ancestor. */
  public int of(int u, int v) {
    return u == v ? u : parents.of(Math.min(u, v), Math.max(u, v));
  }
}
