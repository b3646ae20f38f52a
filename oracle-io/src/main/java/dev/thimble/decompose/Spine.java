package dev.thimble.decompose;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;

/**
 * Moves the root of an elimination tree to one end of a long graph. Minimum degree eats such a
 * graph from both ends, so its tree has two <em>arms</em> that meet near the root. One arm is kept,
 * and the other is turned over. No bag grows, since it is the same tree of bags with another root.
 */
final class Spine {
  private final Elimination tree;
  private final Skeleton graph;

  /** Where each vertex's branch leaves the path from the old root to the new. */
  private final Ints depths;

  private final Ints keys;

  private Spine(Elimination tree, Skeleton graph, Scratch scratch) {
    this.tree = tree;
    this.graph = graph;
    depths = scratch.ints(graph.vertices());
    keys = scratch.ints(graph.vertices());
  }

  /** The vertices from one end of each component to the other, the longer arm first or last. */
  static Ints order(Elimination tree, Skeleton graph, boolean longerFirst, Scratch scratch) {
    int n = graph.vertices();
    try (Scratch own = scratch.child()) {
      Spine spine = new Spine(tree, graph, own);
      for (int root = n - 1; root >= 0; root = tree.first(root) - 1) {
        spine.straighten(root, longerFirst);
      }
      spine.depths.close();
      return Ints.sortedBy(spine.keys::get, n, scratch);
    }
  }

  /** Finds the arms, as ranges of vertices: the two that leave the least above their junction. */
  private void straighten(int root, boolean longerFirst) {
    int start = tree.first(root);
    int middle = root;
    int end = root;
    int most = Integer.MIN_VALUE;
    for (int child = start; child < root; child = tree.parent(child)) {
      int junction = tree.parent(child);
      int second = child + 1;
      while (second < junction && tree.parent(second) != junction) {
        second = tree.parent(second);
      }
      int stop = second == junction ? junction : second + 1;
      int gain = (stop - child) - (root - junction);
      if (gain > most) {
        most = gain;
        middle = child + 1;
        end = stop;
      }
    }
    if (longerFirst) {
      turn(root, start, middle, middle);
    } else {
      turn(root, middle, end, start);
    }
  }

  /** Puts the range {@code from..to} first, and then the rest as if {@code tip} were the root. */
  private void turn(int root, int from, int to, int tip) {
    int start = tree.first(root);
    for (int v = root - 1; v >= start; v--) {
      depths.set(v, depths.get(tree.parent(v)) + (isAbove(v, tip) ? 1 : 0));
    }
    for (int v = start; v <= root; v++) {
      int depth = depths.get(v);
      // A vertex on the path leaves at the last bag that holds it.
      for (long at = graph.start(v); isAbove(v, tip) && at < graph.start(v + 1); at++) {
        depth = Math.max(depth, depths.get(graph.neighbour(at)));
      }
      keys.set(v, from <= v && v < to ? start : start + to - from + depth);
    }
  }

  private boolean isAbove(int v, int tip) {
    return tip <= v && tree.first(v) <= tip;
  }
}
