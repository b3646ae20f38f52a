package dev.thimble.engine.toprows;

import dev.thimble.space.Account;
import dev.thimble.spi.MinPlus;

/**
 * One end of a query on its way up the top. It holds the lightest paths between that end and the
 * members of a node's bag, through lower vertices only. They are ordered by depth, as the rows are,
 * so moving up along a separator is one dense loop. Weights go in and out as in {@link MinPlus}.
 */
abstract class Climb {
  final TopTree tree;

  /** The node whose bag it has reached; {@link TopTree#nodes} once it has left its root. */
  int node;

  Climb(TopTree tree, Account account) {
    this.tree = tree;
    account.count(this);
    account.variables(6, 3);
  }

  /**
   * Starts from a vertex, on its own bag or on the one above its cell.
   *
   * @return the lightest path inside that cell between it and the query's other end
   */
  final long enter(int end, boolean forward, int other, CellSolver cells) {
    int cell = tree.cellOf(end);
    node = cell == TopTree.NO_CELL ? tree.nodeOf(end) : tree.nodeAbove(cell);
    if (!ended()) {
      clear(tree.higher(node) + 1);
    }
    if (cell != TopTree.NO_CELL) {
      return cells.leave(cell, end, forward, other, this);
    }
    offer(0, 0);
    return MinPlus.INFINITY;
  }

  /** Takes a path to the member in a slot of the bag, as the tape numbers them. */
  final void offer(int slot, long weight) {
    lower(tree.higher(node) - slot, weight);
  }

  final boolean ended() {
    return node == tree.nodes();
  }

  /**
   * Moves to the parent's bag, and returns the path to the node that it leaves. That path is
   * extended along the node's row if it weighs less than {@code limit}.
   */
  final long rise(long limit) {
    int higher = tree.higher(node);
    long head = get(higher);
    if (head < limit && MinPlus.finite(head)) {
      relax(head, higher);
    }
    int size = tree.widerParent(node);
    if (size > 0) {
      spread(higher, size);
    }
    node = tree.parent(node);
    return head;
  }

  /** The lightest of its paths. */
  final long least() {
    long least = MinPlus.INFINITY;
    for (int depth = tree.higher(node); depth >= 0; depth--) {
      least = MinPlus.min(least, get(depth));
    }
    return least;
  }

  /** The lightest path that joins this end to another on the same bag. */
  final long meet(Climb other) {
    long least = MinPlus.INFINITY;
    for (int depth = tree.higher(node); depth >= 0; depth--) {
      least = MinPlus.min(least, get(depth) + other.get(depth));
    }
    return least;
  }

  abstract void clear(int size);

  abstract long get(int depth);

  abstract void lower(int depth, long weight);

  /** Lowers the first {@code length} paths to the entries of the node's row plus {@code head}. */
  abstract void relax(long head, int length);

  /** Moves the node's higher members to their depths in the parent's bag, and clears the others. */
  abstract void spread(int higher, int parentSize);
}
