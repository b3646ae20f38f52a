package dev.thimble.engine.toprows;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;

/** One end's whole climb: its lightest path to each node above it, through lower vertices only. */
final class Ascent {
  /** Stands for the end itself, or the way out of its cell, before the first node. */
  static final int START = -1;

  private final TopTree tree;
  private final RowStore rows;
  private final Climb climb;
  private final boolean forward;

  /** By level, from the lowest node up: the node, and the path to it. */
  private final int[] nodes;

  private final long[] paths;

  /** By depth in the lowest node's bag: the paths that lead there straight from the end's cell. */
  private final long[] entered;

  private int levels;

  /**
   * The depth, in the bag of the level that {@link #before} returned, of the node it was asked of.
   */
  private int depthBefore;

  /** From a source or, if not {@code forward}, from a target. */
  Ascent(TopRows index, boolean forward, Account account) {
    this.forward = forward;
    tree = index.tree();
    rows = forward ? index.up() : index.down();
    account.count(this);
    account.variables(4, 0);
    climb = index.climb(forward, account);
    nodes = account.ints(index.mostNodesAbove());
    paths = account.longs(index.mostNodesAbove());
    entered = account.longs(index.widestBag());
  }

  /**
   * Climbs from an end, and returns the lightest path to the other end inside their shared cell.
   */
  long climbFrom(int end, int other, CellSolver cells) {
    long inside = climb.enter(end, forward, other, cells);
    for (int depth = climb.ended() ? -1 : tree.higher(climb.node); depth >= 0; depth--) {
      entered[depth] = climb.get(depth);
    }
    for (levels = 0; !climb.ended(); levels++) {
      nodes[levels] = climb.node;
      paths[levels] = climb.rise(INFINITY);
    }
    return inside;
  }

  int levels() {
    return levels;
  }

  int node(int level) {
    return nodes[level];
  }

  long path(int level) {
    return paths[level];
  }

  /**
   * The level of the node from which the path to this level's node takes its last shortcut, or
   * {@link #START}. Of several that would do it gives the lowest.
   */
  int before(int level) {
    int found = START;
    int depth = tree.higher(nodes[level]);
    for (int lower = level - 1; lower >= 0; lower--) {
      depth = tree.depthIn(nodes[lower], depth);
      if (depth < 0) {
        return found;
      } else if (paths[lower] + rows.get(rows.row(tree, nodes[lower]), depth) == paths[level]) {
        found = lower;
        depthBefore = depth;
      }
    }
    return entered[depth] == paths[level] ? START : found;
  }

  /** After {@link #before}: the depth of the higher node in the bag of the lower one. */
  int depthBefore() {
    return depthBefore;
  }
}
