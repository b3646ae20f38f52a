package dev.thimble.decompose;

import dev.thimble.graph.PostOrderTree;
import dev.thimble.graph.Skeleton;
import dev.thimble.store.DistributionSort;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.Shape;
import dev.thimble.tape.ShapeTally;

/**
 * The tree that an order would give, and its shape, found in nearly linear time without filling a
 * bag. Its vertices are numbered as the tape's would be.
 */
public final class Elimination implements AutoCloseable {
  private static final String TASK = "comparing orders";

  private final int n;
  private final PostOrderTree forest;
  private final Ints numbers;
  private final Shape shape;
  private final double meanClimb;

  /** Eliminates the graph's vertices in the order of their {@code rank}, which it closes. */
  public Elimination(Skeleton graph, Ints rank, Scratch scratch, Progress progress) {
    n = graph.vertices();
    try (rank;
        Ints places = scratch.ints(0);
        Ints order = inverse(rank, scratch)) {
      PostOrderTree.Ranked ranked =
          (r, each) -> {
            progress.every(TASK, r, 2L * n);
            int v = order.get(r);
            for (long at = graph.start(v), stop = graph.start(v + 1); at < stop; at++) {
              each.accept(rank.get(graph.neighbour(at)));
            }
          };
      forest = PostOrderTree.of(n, ranked, places, scratch);
      numbers = places.gather(rank, scratch);
    }
    try (Ints sizes = bagSizes(graph, scratch, progress);
        Ints levels = scratch.ints(n + 1L)) {
      shape = measure(sizes, levels);
      double sum = 0;
      for (int v = 0; v < n; v++) {
        sum += (double) sizes.get(v) * forest.sizes().get(v);
      }
      meanClimb = sum / Math.max(1, n);
    }
  }

  private static Ints inverse(Ints numbers, Scratch scratch) {
    return DistributionSort.inverse(numbers, scratch, Progress.NONE);
  }

  /** The number here of each of the graph's vertices. */
  Ints numbers() {
    return numbers;
  }

  /** A copy of the graph with those numbers. */
  Skeleton renumber(Skeleton graph, Scratch scratch, Progress progress) {
    try (Ints order = inverse(numbers, scratch)) {
      return graph.renumbered(numbers, order, scratch, progress);
    }
  }

  PostOrderTree forest() {
    return forest;
  }

  public Shape shape() {
    return shape;
  }

  /** The number of vertices, for a root. */
  int parent(int v) {
    return forest.parents().get(v);
  }

  /** The lowest vertex in the subtree of v. */
  int first(int v) {
    return forest.first(v);
  }

  /** The mean, over the vertices, of the bags' sizes from there to the root: an index's query. */
  public double meanClimb() {
    return meanClimb;
  }

  /**
   * A vertex is in the bags on the paths up to it from its lower neighbours. Each path is counted
   * from its start to where it joins the one before, as Gilbert, Ng and Peyton do.
   */
  private Ints bagSizes(Skeleton graph, Scratch scratch, Progress progress) {
    Ints sizes = scratch.ints(n);
    try (Ints order = inverse(numbers, scratch);
        Ints links = scratch.ints(n + 1L);
        Ints lastLower = scratch.ints(n)) {
      links.set(n, n);
      for (int v = 0; v < n; v++) {
        links.set(v, v);
        lastLower.set(v, v);
      }
      for (int v = 0; v < n; v++) {
        progress.every(TASK, (long) n + v, 2L * n);
        int given = order.get(v);
        for (long at = graph.start(given), stop = graph.start(given + 1); at < stop; at++) {
          int member = numbers.get(graph.neighbour(at));
          if (member > v) {
            sizes.getAndAdd(v, 1);
            sizes.getAndAdd(PostOrderTree.find(links, lastLower.get(member)), -1);
            lastLower.set(member, v);
          }
        }
        links.set(v, parent(v));
        int higher = sizes.getAndAdd(v, 1);
        if (parent(v) < n) {
          sizes.getAndAdd(parent(v), higher);
        }
      }
    }
    return sizes;
  }

  private Shape measure(Ints sizes, Ints levels) {
    int height = 0;
    for (int v = n - 1; v >= 0; v--) {
      levels.set(v, levels.get(parent(v)) + 1);
      height = Math.max(height, levels.get(v));
    }
    ShapeTally tally = new ShapeTally();
    for (int v = 0; v < n; v++) {
      boolean firstChild = parent(v) < n && first(parent(v)) == first(v);
      tally.add(
          sizes.get(v),
          first(v) == v,
          levels.get(v) % 2 == 0,
          firstChild ? sizes.get(parent(v)) : 0);
    }
    return tally.shape(height);
  }

  @Override
  public void close() {
    forest.close();
    numbers.close();
  }
}
