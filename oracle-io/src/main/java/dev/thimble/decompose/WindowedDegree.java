package dev.thimble.decompose;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;

/**
 * Minimum degree within a window that moves along a long graph. When plain minimum degree is stuck
 * at both ends of a sparse graph, it eats the middle into a few huge branches. Here it may choose
 * only among the vertices that closely follow the first one that is left, so branches stay short.
 */
final class WindowedDegree {
  /** A wider graph is not worth the attempt, because its layers seldom fit in the window. */
  static final int MAX_WIDTH = 15;

  /**
   * The window reaches so many places past the first vertex that is left. It must span several
   * layers of the breadth-first search, or else the bags grow.
   */
  private static final int WINDOW = 1 << 11;

  private final NeighbourLists lists;
  private final Ints line;
  private final Ints places;

  /** A lower bound on the degree at each place in the window. Other places count as gone. */
  private final Tournament degrees;

  private WindowedDegree(Skeleton graph, Ints line, Scratch scratch) {
    this.line = line;
    lists = new NeighbourLists(graph, scratch);
    degrees = new Tournament(graph.vertices(), scratch);
    places = scratch.ints(graph.vertices());
    for (int place = 0; place < graph.vertices(); place++) {
      places.set(line.get(place), place);
    }
  }

  /**
   * Ranks the vertices with a window that moves along the graph's {@link Line}. Returns false if it
   * cannot keep to the width.
   */
  static boolean rank(
      Skeleton graph, Ints line, int width, Ints rank, Scratch scratch, Progress progress) {
    try (Scratch own = scratch.child()) {
      return new WindowedDegree(graph, line, own).run(width, rank, progress);
    }
  }

  private boolean run(int width, Ints rank, Progress progress) {
    int n = (int) line.size();
    int[] clique = new int[width];
    int start = 0;
    int end = 0;
    for (int ranked = 0; ranked < n; ranked++) {
      progress.every("shortening branches", ranked, n);
      while (start < end && degrees.key(start) == Tournament.GONE) {
        start++;
      }
      // The window also grows for as long as every vertex in it has too high a degree.
      while (end < n && (end - start < WINDOW || degrees.key(winner()) > width)) {
        degrees.set(end, lists.tidy(line.get(end)));
        end++;
      }
      int place = winner();
      if (degrees.key(place) > width) {
        return false;
      }
      rank.set(line.get(place), ranked);
      eliminate(place, clique);
    }
    return true;
  }

  /** Finds the first place of the least degree, and leaves the list of its vertex tidy. */
  private int winner() {
    while (true) {
      int place = degrees.first();
      int degree = lists.tidy(line.get(place));
      if (degree == degrees.key(place)) {
        return place;
      }
      degrees.set(place, degree);
    }
  }

  /**
   * Joins the neighbours without searching their lists, so that a hub costs no more than others.
   */
  private void eliminate(int place, int[] clique) {
    int degree = degrees.key(place);
    lists.copy(line.get(place), clique);
    lists.remove(line.get(place));
    degrees.set(place, Tournament.GONE);
    for (int i = 0; i < degree; i++) {
      lists.reserve(clique[i], degree - 1);
      for (int j = 0; j < degree; j++) {
        if (j != i) {
          lists.add(clique[i], clique[j]);
        }
      }
      int other = places.get(clique[i]);
      if (degrees.key(other) != Tournament.GONE) {
        degrees.set(other, Math.max(degrees.key(other), degree) - 1);
      }
    }
  }
}
