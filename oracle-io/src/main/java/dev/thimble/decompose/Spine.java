package dev.thimble.decompose;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;

/**
 * Straightens the elimination tree of a long graph. The <em>spine</em> of a tree is the path from
 * its root that always goes on to the largest child.
 *
 * <p>Minimum degree eats a long graph from both ends, and from the middle too whenever both ends
 * are stuck. Its tree therefore has several arms, and their sizes do not tell which of them lead to
 * the ends. So we take the ends from the graph's {@link Line}, and list the vertices along the
 * tree's path between them. No bag grows, because that is the same tree of bags with another root.
 */
final class Spine {
  /** A long graph's tree is at least so many times as high as it is wide. */
  private static final int LEAST_ASPECT = 16;

  /** The branches at a vertex are short if they hold at most one in so many of all vertices. */
  private static final int SHORT_BRANCH = 64;

  /** A spine with less {@link #coverage} than this does not repay the longer climbs of an index. */
  private static final double LEAST_COVERAGE = 0.75;

  private final Elimination tree;
  private final Skeleton graph;

  /** Where each vertex's branch joins the path between the ends. The old root is at zero. */
  private final Ints places;

  private final Ints keys;

  private Spine(Elimination tree, Skeleton graph, Scratch scratch) {
    this.tree = tree;
    this.graph = graph;
    places = scratch.ints(graph.vertices());
    keys = scratch.ints(graph.vertices());
  }

  /**
   * Whether minimum degree's tree may be that of one long graph. Its height need not be any fixed
   * part of the vertices: the larger the graph, the harder are the places where its ends get stuck,
   * and the more of its middle is eaten into side branches meanwhile.
   */
  static boolean mayBeLong(Elimination tree) {
    int n = vertices(tree);
    // The largest component comes first, so this asks whether it holds over half of the vertices.
    int v = n / 2;
    while (v < n && tree.first(v) > 0) {
      v = tree.parent(v);
    }
    return v < n
        && tree.shape().height() >= Math.max(Math.sqrt(n), LEAST_ASPECT * tree.shape().width());
  }

  /**
   * Whether a tree is higher than another, and most of its vertices lie on its spine or close
   * beside it. A pass over such a tree can start late and stop early.
   */
  static boolean isStraighter(Elimination tree, Elimination than) {
    int height = tree.shape().height();
    return height > than.shape().height()
        && (height > vertices(tree) / 2 || coverage(tree) >= LEAST_COVERAGE);
  }

  /** The part of all vertices that lies on the spine, or in short branches off it. */
  static double coverage(Elimination tree) {
    int n = vertices(tree);
    int covered = 0;
    // In a post-order the spine starts at vertex 0, and its branches fill the gaps in its numbers.
    for (int v = 0; v < n; v = tree.parent(v)) {
      int gap = tree.parent(v) - v;
      covered += gap <= n / SHORT_BRANCH ? gap : 1;
    }
    return covered / (double) Math.max(1, n);
  }

  private static int vertices(Elimination tree) {
    return (int) tree.forest().parents().size();
  }

  /** Lists each component in an order of elimination that runs along its line, or against it. */
  static Ints order(Elimination tree, Skeleton graph, Ints line, boolean along, Scratch scratch) {
    int n = graph.vertices();
    try (Scratch own = scratch.child()) {
      Spine spine = new Spine(tree, graph, own);
      for (int root = n - 1; root >= 0; root = tree.first(root) - 1) {
        int one = line.get(tree.first(root));
        int other = line.get(root);
        spine.straighten(root, along ? one : other, along ? other : one);
      }
      spine.places.close();
      return Ints.sortedBy(spine.keys::get, n, scratch);
    }
  }

  /**
   * Gives a component's vertices their keys. The arm that holds {@code first} leaves from the
   * bottom up, as it did before. The path from the root to {@code last} leaves after it, from the
   * top down. Every other branch leaves when the vertex that it hangs from is reached.
   */
  private void straighten(int root, int first, int last) {
    int start = tree.first(root);
    for (int v = root - 1; v >= start; v--) {
      int place = places.get(tree.parent(v));
      if (isAbove(v, last)) {
        place++;
      } else if (isAbove(v, first)) {
        place = Math.min(place, 0) - 1;
      }
      places.set(v, place);
    }
    int lowest = Math.min(places.get(first), 0);
    for (int v = start; v <= root; v++) {
      int place = places.get(v);
      // A vertex of the path that is turned over must stay until the last bag that holds it.
      for (long at = graph.start(v); isAbove(v, last) && at < graph.start(v + 1); at++) {
        place = Math.max(place, places.get(graph.neighbour(at)));
      }
      keys.set(v, start + place - lowest);
    }
  }

  private boolean isAbove(int v, int tip) {
    return tip <= v && tree.first(v) <= tip;
  }
}
