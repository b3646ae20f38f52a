package dev.thimble.graph;

import dev.thimble.store.DistributionSort;
import dev.thimble.store.Gather;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import it.unimi.dsi.fastutil.HashCommon;

/**
 * Finds an order in which neighbours tend to lie close together, for a graph that is too large to
 * be searched. It only sorts and gathers, and depends only on which vertices are adjacent.
 *
 * <p>Each vertex chooses a leader among itself and its neighbours, and those with one leader form a
 * <em>cluster</em>. The graph of the clusters, which is about half as large or less, is ordered in
 * the same way until it fits the window, and then breadth first. The vertices follow their
 * clusters. Vertex 0 comes first, as it does in a breadth-first order.
 */
public final class Clusters {
  private static final String TASK = "clustering";
  private static final int STEPS = 5;

  private Clusters() {}

  /** The vertices, in the order that the class describes. */
  public static Ints order(Skeleton graph, Scratch scratch, Progress progress) {
    if (graph.fitsWindow(scratch)) {
      return graph.breadthFirst(scratch, progress.as(TASK));
    }
    try (Scratch own = scratch.child()) {
      Ints clusters = leaders(graph, own, progress.part(TASK, 0, STEPS));
      int count = makeDense(clusters, own, progress.part(TASK, 1, STEPS));
      Skeleton smaller = contract(graph, clusters, count, own, progress.part(TASK, 2, STEPS));
      Ints order = order(smaller, own, progress.part(TASK, 3, STEPS));
      smaller.close();
      Progress expanding = progress.part(TASK, 4, STEPS);
      Ints ranks = DistributionSort.inverse(order, own, expanding.part(TASK, 0, 3));
      Gather.replace(clusters, ranks, own, expanding.part(TASK, 1, 3));
      return sortedBy(clusters, scratch, expanding.part(TASK, 2, 3));
    }
  }

  /**
   * A vertex's leader is the one with the least hash among itself and its neighbours. The vertices
   * with no neighbour share a leader, or else a graph of many connected components could not
   * shrink.
   */
  private static Ints leaders(Skeleton graph, Scratch scratch, Progress progress) {
    int n = graph.vertices();
    Ints leaders = scratch.ints(n);
    int firstAlone = n;
    for (int v = 0; v < n; v++) {
      progress.every(TASK, v, n);
      int leader = v;
      long start = graph.start(v);
      long stop = graph.start(v + 1);
      for (long at = start; at < stop; at++) {
        int other = graph.neighbour(at);
        leader = hash(other) < hash(leader) ? other : leader;
      }
      firstAlone = start == stop ? Math.min(firstAlone, v) : firstAlone;
      leaders.set(v, start == stop ? firstAlone : leader);
    }
    return leaders;
  }

  /** No two vertices have the same hash, and vertex 0 has the least. */
  private static long hash(int v) {
    return Integer.toUnsignedLong(HashCommon.murmurHash3(v));
  }

  /** Replaces each leader with its rank among the leaders, and returns how many there are. */
  private static int makeDense(Ints leaders, Scratch scratch, Progress progress) {
    int n = (int) leaders.size();
    int count = 0;
    Progress ranking = progress.part(TASK, 0, 2);
    try (Ints ranks = scratch.ints(n);
        DistributionSort chosen = new DistributionSort(n, n, scratch)) {
      for (int v = 0; v < n; v++) {
        ranking.every(TASK, v, 2L * n);
        chosen.add(leaders.get(v), 0, 0);
      }
      for (int v = 0; v < n; v++) {
        ranking.every(TASK, (long) n + v, 2L * n);
        ranks.set(v, count);
        count += chosen.take(v);
      }
      Gather.replace(leaders, ranks, scratch, progress.part(TASK, 1, 2));
    }
    return count;
  }

  /** The graph in which two clusters are adjacent if any of their vertices are. */
  private static Skeleton contract(
      Skeleton graph, Ints clusters, int count, Scratch scratch, Progress progress) {
    int n = graph.vertices();
    try (Scratch own = scratch.child()) {
      // Each edge once. Only its higher end needs a gather, since the lower ones ascend.
      Ints lows = own.ints(0);
      Ints highs = own.ints(0);
      Progress listing = progress.part(TASK, 0, 4);
      for (int v = 0; v < n; v++) {
        listing.every(TASK, v, n);
        for (long at = graph.start(v), stop = graph.start(v + 1); at < stop; at++) {
          if (graph.neighbour(at) > v) {
            lows.append(clusters.get(v));
            highs.append(graph.neighbour(at));
          }
        }
      }
      Gather.replace(highs, clusters, own, progress.part(TASK, 1, 4));
      return Skeleton.of(
          count, lows.size(), lows::get, highs::get, scratch, progress.part(TASK, 1, 2));
    }
  }

  /** The vertices in the order of their keys, and those with one key in their own order. */
  private static Ints sortedBy(Ints keys, Scratch scratch, Progress progress) {
    int n = (int) keys.size();
    try (DistributionSort sort = new DistributionSort(n, n, scratch)) {
      for (int v = 0; v < n; v++) {
        progress.every(TASK, v, 2L * n);
        sort.add(keys.get(v), v, 0);
      }
      Ints order = scratch.ints(0);
      for (int key = 0; order.size() < n; key++) {
        progress.every(TASK, (long) n + key, 2L * n);
        for (int i = 0, count = sort.take(key); i < count; i++) {
          order.append(sort.value(i));
        }
      }
      return order;
    }
  }
}
