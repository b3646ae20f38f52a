package dev.thimble.graph;

import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;
import java.util.function.IntConsumer;

/**
 * The tree of an elimination order, numbered as a tape is: in post-order, larger subtrees first.
 *
 * @param parents each vertex's parent; a root has the number of vertices as its parent
 * @param sizes the number of vertices in each vertex's subtree
 */
public record PostOrderTree(Ints parents, Ints sizes) implements AutoCloseable {
  /** A graph whose vertices are numbered by their ranks in the order. */
  @FunctionalInterface
  public interface Ranked {
    /**
     * Passes the neighbours of a vertex to {@code each}. Those of a higher rank may be left out. It
     * is called once for each rank, in ascending order.
     */
    void neighbours(int rank, IntConsumer each);
  }

  /**
   * Builds the elimination tree by Liu's algorithm. Siblings of equal size keep their order, so a
   * graph that is already numbered in such a post-order keeps its numbers.
   *
   * @param places an empty array, which is filled with each rank's number in the tree
   */
  public static PostOrderTree of(int n, Ranked graph, Ints places, Scratch scratch) {
    try (Scratch own = scratch.child()) {
      Ints parentOf = own.ints(n);
      Ints sizeOf = own.ints(n);
      try (Ints links = own.ints(n)) {
        for (int rank = 0; rank < n; rank++) {
          int r = rank;
          parentOf.set(r, n);
          sizeOf.set(r, 1);
          links.set(r, r);
          graph.neighbours(
              r,
              other -> {
                int root = find(links, Math.min(r, other));
                if (root != r) {
                  links.set(root, r);
                  parentOf.set(root, r);
                  sizeOf.getAndAdd(r, sizeOf.get(root));
                }
              });
        }
      }
      place(parentOf, sizeOf, places, own);
      PostOrderTree forest = new PostOrderTree(scratch.ints(n), scratch.ints(n));
      for (int r = 0; r < n; r++) {
        forest.parents.set(places.get(r), parentOf.get(r) == n ? n : places.get(parentOf.get(r)));
        forest.sizes.set(places.get(r), sizeOf.get(r));
      }
      return forest;
    }
  }

  /**
   * Gives each subtree a range of numbers. Larger subtrees are served first, so a parent has its
   * range before its children divide it, and larger siblings get the lower numbers.
   */
  private static void place(Ints parentOf, Ints sizeOf, Ints places, Scratch scratch) {
    int n = (int) parentOf.size();
    // A vertex's entry is the first number in its range that no child has taken. Once all its
    // children have theirs, only the vertex's own number is left.
    places.resize(n + 1L);
    try (Ints largestFirst = Ints.sortedBy(r -> n - sizeOf.get(r), n, scratch)) {
      for (int i = 0; i < n; i++) {
        int r = largestFirst.get(i);
        places.set(r, places.getAndAdd(parentOf.get(r), sizeOf.get(r)));
      }
    }
    places.resize(n);
  }

  /** The root of v in a union-find forest whose roots link to themselves. */
  public static int find(Ints links, int v) {
    for (int up = links.get(v); up != v; up = links.get(v)) {
      int next = links.get(up);
      if (next != up) {
        links.set(v, next);
      }
      v = next;
    }
    return v;
  }

  /** The lowest vertex in the subtree of v. */
  public int first(int v) {
    return v + 1 - sizes.get(v);
  }

  @Override
  public void close() {
    parents.close();
    sizes.close();
  }
}
