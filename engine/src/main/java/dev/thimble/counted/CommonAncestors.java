package dev.thimble.counted;

import dev.thimble.space.Account;

/**
 * Lowest common ancestors in constant time and linear space, for a tree numbered in post-order.
 *
 * <p>For u below v in that order, the answer is the greatest parent among the nodes u to v - 1: one
 * of them is its child, and all lie below it.
 */
public final class CommonAncestors {
  private final RangeMax parents;

  /**
   * For a tree of {@code nodes} nodes, each with an entry in {@code parents}, and one more node as
   * the root above them all.
   */
  public CommonAncestors(int[] parents, int nodes, Account account) {
    this.parents = new RangeMax(parents, nodes, account);
  }

  /** The lowest common ancestor. */
  public int of(int u, int v) {
    return u == v ? u : parents.of(Math.min(u, v), Math.max(u, v));
  }
}
