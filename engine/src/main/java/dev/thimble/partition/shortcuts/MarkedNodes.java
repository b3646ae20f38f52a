package dev.thimble.partition.shortcuts;

import java.util.Arrays;

/**
 * The f(k)-partitioning of a forest (Section 6 of the 2014 report). Marked nodes cut a tree of k
 * nodes into pieces of at most g; there are at most 2k / (g + 1), and they are closed under lowest
 * common ancestors, so a piece has at most one below it.
 */
final class MarkedNodes {
  static final int NONE = -1;

  /**
   * The bits for each node of the forest, and below for each mark. The marks' links are not
   * included.
   */
  static final int NODE_BITS = Integer.SIZE;

  static final int MARK_BITS = 3 * Integer.SIZE + Long.SIZE;

  /** The marked nodes, in order. A mark is known by its place here. */
  final int[] nodes;

  /** The mark on each node, or else the nearest below it. */
  final int[] below;

  /** The marks as a forest of their own: the paper's tree summarization. */
  final Forest summary;

  /**
   * Cuts a forest into pieces of at most {@code grain} nodes. Only the edges that {@code parents}
   * still has are considered.
   */
  MarkedNodes(Forest forest, int[] parents, int grain, Allowance allowance) {
    int none = parents.length;
    allowance.level();
    below = allowance.ints(none);
    int count = choose(parents, grain);
    nodes = allowance.ints(count);
    summary = new Forest(allowance.ints(count), allowance.ints(count), allowance.longs(count));
    Arrays.fill(summary.parents, count);
    for (int v = 0, seen = 0; v < none; v++) {
      int mark = below[v];
      if (mark == seen) {
        nodes[seen++] = v;
        summary.sizes[mark] = forest.sizes[v];
      }
      int parent = parents[v];
      if (mark == NONE || parent == none) {
        continue;
      }
      if (below[parent] == NONE) {
        below[parent] = mark;
      } else {
        summary.parents[mark] = below[parent];
        summary.links[mark] = allowance.link(summary.sizes[mark], forest.sizes[parent]);
      }
    }
  }

  /**
   * Chooses the marks, and numbers them in {@link #below}. Until a node's turn comes, its entry
   * there collects two numbers from its children. The low two bits count the children that have a
   * mark under them, up to two. The other bits hold the size of its piece so far.
   */
  private int choose(int[] parents, int grain) {
    int count = 0;
    for (int v = 0; v < parents.length; v++) {
      int size = (below[v] >> 2) + 1;
      int branches = below[v] & 3;
      boolean marked = size > grain || branches > 1;
      below[v] = marked ? count++ : NONE;
      int parent = parents[v];
      if (parent < parents.length) {
        below[parent] += marked ? 0 : size << 2;
        below[parent] += (marked || branches > 0) && (below[parent] & 3) < 2 ? 1 : 0;
      }
    }
    return count;
  }

  boolean has(int v) {
    return below[v] != NONE && nodes[below[v]] == v;
  }

  /** Fills the links of {@link #summary}, given a route from a marked node to the next above it. */
  void fill(Climber climber, Climber.Route toNext) {
    for (int mark = 0; mark < nodes.length; mark++) {
      int parent = summary.parents[mark];
      if (parent < nodes.length) {
        climber.tabulate(
            summary.links[mark], summary.sizes[mark], summary.sizes[parent], toNext, nodes[mark]);
      }
    }
  }
}
