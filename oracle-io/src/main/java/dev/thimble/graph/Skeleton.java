package dev.thimble.graph;

import dev.thimble.store.DistributionSort;
import dev.thimble.store.Ints;
import dev.thimble.store.Longs;
import dev.thimble.store.NarrowLongs;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;

/**
 * Which vertices are adjacent, and nothing else: no directions, weights, loops or repeats. It is
 * built a vertex at a time, in scratch files.
 */
public final class Skeleton implements AutoCloseable {
  private static final String TASK = "listing neighbours";

  /** Vertices this close share the cache, whatever is kept for each. */
  private static final int NEAR = 1 << 14;

  private final NarrowLongs starts;
  private final Ints ends;

  /** A graph with no vertices yet. */
  public Skeleton(Scratch scratch) {
    starts = new NarrowLongs(1, Integer.MAX_VALUE, scratch);
    ends = scratch.ints(0);
  }

  /** The lists are sorted, so the order of the arcs leaves no trace. */
  public static Skeleton of(SourceGraph graph, Scratch scratch, Progress progress) {
    int n = graph.vertices();
    long arcs = graph.arcs().size();
    try (DistributionSort higher = new DistributionSort(n, arcs, scratch);
        DistributionSort lower = new DistributionSort(n, arcs / 2, scratch)) {
      addEdges(graph, higher, progress);
      for (int v = 0; v < n; v++) {
        progress.every(TASK, arcs + v, arcs + 2L * n);
        for (int i = 0, count = higher.take(v); i < count; i++) {
          lower.add(higher.value(i), v, 0);
        }
      }
      Skeleton skeleton = new Skeleton(scratch);
      for (int v = 0; v < n; v++) {
        progress.every(TASK, arcs + n + v, arcs + 2L * n);
        skeleton.addAll(lower, v);
        skeleton.addAll(higher, v);
        skeleton.finishVertex();
      }
      return skeleton;
    }
  }

  private void addAll(DistributionSort neighbours, int v) {
    for (int i = 0, count = neighbours.take(v); i < count; i++) {
      add(neighbours.value(i));
    }
  }

  /** Lower ends first. It skips an edge that has just been added, as every other arc may be. */
  private static void addEdges(SourceGraph graph, DistributionSort edges, Progress progress) {
    ArcList arcs = graph.arcs();
    int low = 0;
    int high = 0;
    for (long arc = 0; arc < arcs.size(); arc++) {
      progress.every(TASK, arc, arcs.size() + 2L * graph.vertices());
      int from = arcs.from(arc);
      int to = arcs.to(arc);
      if (from != to && (Math.min(from, to) != low || Math.max(from, to) != high)) {
        low = Math.min(from, to);
        high = Math.max(from, to);
        edges.add(low, high, 0);
      }
    }
  }

  /** Whether the graph is too large for the cache, and most of its edges join distant numbers. */
  public boolean isScattered() {
    long far = 0;
    for (int v = 0; v < vertices(); v++) {
      for (long at = start(v), stop = start(v + 1); at < stop; at++) {
        far += Math.abs(neighbour(at) - v) > NEAR ? 1 : 0;
      }
    }
    return vertices() > 8 * NEAR && 2 * far > size();
  }

  /** The vertices in breadth-first order. All that it writes at random is one bit for each. */
  public Ints breadthFirst(Scratch scratch, Progress progress) {
    int n = vertices();
    Ints order = scratch.ints(0);
    try (Longs seen = scratch.longs(n / Long.SIZE + 1)) {
      for (int head = 0, root = 0; head < n; head++) {
        progress.every("renumbering", head, n);
        while (order.size() == head) {
          visit(root++, seen, order);
        }
        int v = order.get(head);
        for (long at = start(v), stop = start(v + 1); at < stop; at++) {
          visit(neighbour(at), seen, order);
        }
      }
    }
    return order;
  }

  private static void visit(int v, Longs seen, Ints order) {
    if ((seen.get(v / Long.SIZE) & 1L << v) == 0) {
      seen.getAndAdd(v / Long.SIZE, 1L << v);
      order.append(v);
    }
  }

  /** A copy in which vertex v is {@code numbers[v]}; {@code order} is the inverse of that. */
  public Skeleton renumbered(Ints numbers, Ints order, Scratch scratch, Progress progress) {
    Skeleton copy = new Skeleton(scratch);
    for (int next = 0; next < vertices(); next++) {
      progress.every("moving vertices", next, 0);
      int v = order.get(next);
      for (long at = start(v), stop = start(v + 1); at < stop; at++) {
        copy.add(neighbour(at));
      }
      copy.finishVertex();
      // A short loop of its own lets the cache misses overlap, while the pages are still dirty.
      if (next % NEAR == NEAR - 1 || next == vertices() - 1) {
        for (long at = copy.start(next - next % NEAR); at < copy.size(); at++) {
          copy.ends.set(at, numbers.get(copy.ends.get(at)));
        }
      }
    }
    return copy;
  }

  /** Gives a neighbour to the vertex that is being built. */
  public void add(int neighbour) {
    ends.append(neighbour);
  }

  public void finishVertex() {
    starts.append(ends.size());
  }

  public void clear() {
    starts.resize(1);
    ends.resize(0);
  }

  public int vertices() {
    return (int) starts.size() - 1;
  }

  /** Twice the number of edges. */
  public long size() {
    return ends.size();
  }

  /** Where the neighbours of v start; they stop where those of v + 1 start. */
  public long start(int v) {
    return starts.get(v);
  }

  public int neighbour(long at) {
    return ends.get(at);
  }

  @Override
  public void close() {
    starts.close();
    ends.close();
  }
}
