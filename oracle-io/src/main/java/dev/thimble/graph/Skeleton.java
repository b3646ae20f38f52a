package dev.thimble.graph;

import dev.thimble.store.DistributionSort;
import dev.thimble.store.Gather;
import dev.thimble.store.Ints;
import dev.thimble.store.Longs;
import dev.thimble.store.NarrowLongs;
import dev.thimble.store.Progress;
import dev.thimble.store.Runs;
import dev.thimble.store.Scratch;
import java.util.function.LongToIntFunction;

/**
 * Which vertices are adjacent, and nothing else: no directions, weights, loops or repeats. It is
 * built a vertex at a time, in scratch files.
 */
public final class Skeleton implements AutoCloseable {
  private static final String TASK = "listing neighbours";
  private static final String MOVING = "moving vertices";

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
    ArcList arcs = graph.arcs();
    return of(graph.vertices(), arcs.size(), arcs::from, arcs::to, scratch, progress);
  }

  /** The same for arcs that are given by their two ends. */
  static Skeleton of(
      int n,
      long arcs,
      LongToIntFunction tails,
      LongToIntFunction heads,
      Scratch scratch,
      Progress progress) {
    try (DistributionSort higher = new DistributionSort(n, arcs, scratch);
        DistributionSort lower = new DistributionSort(n, arcs / 2, scratch)) {
      // Lower ends first. An edge that has just been added is skipped, as every other arc may be.
      int low = 0;
      int high = 0;
      for (long arc = 0; arc < arcs; arc++) {
        progress.every(TASK, arc, arcs + 2L * n);
        int from = tails.applyAsInt(arc);
        int to = heads.applyAsInt(arc);
        if (from != to && (Math.min(from, to) != low || Math.max(from, to) != high)) {
          low = Math.min(from, to);
          high = Math.max(from, to);
          higher.add(low, high, 0);
        }
      }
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

  /** Whether the whole graph may be read at random. */
  public boolean fitsWindow(Scratch scratch) {
    return bytes() <= scratch.window();
  }

  /** Whether a sweep that visits the neighbours of each vertex in turn stays within the window. */
  public boolean isLocal(Scratch scratch, Progress progress) {
    return canVisit(size(), ends::get, scratch, progress);
  }

  /** The vertices in breadth-first order. It reads at random, unless the graph {@link #isLocal}. */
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
    Progress moving = progress.part(MOVING, 1, 3);
    if (canVisit(vertices(), order::get, scratch, progress.part(MOVING, 0, 3))) {
      for (int next = 0; next < vertices(); next++) {
        moving.every(MOVING, next, vertices());
        int v = order.get(next);
        for (long at = start(v), stop = start(v + 1); at < stop; at++) {
          copy.add(neighbour(at));
        }
        copy.finishVertex();
      }
    } else {
      sortLists(numbers, copy, scratch, moving);
    }
    Gather.replace(copy.ends, numbers, scratch, progress.part(MOVING, 2, 3));
    return copy;
  }

  /** Adds the lists to {@code copy} in the order of their vertices' numbers, each as it is. */
  private void sortLists(Ints numbers, Skeleton copy, Scratch scratch, Progress progress) {
    int n = vertices();
    try (DistributionSort sort = new DistributionSort(n, size(), scratch)) {
      for (int v = 0; v < n; v++) {
        progress.every(MOVING, v, 2L * n);
        for (long start = start(v), at = start, stop = start(v + 1); at < stop; at++) {
          sort.add(numbers.get(v), (int) (at - start), neighbour(at));
        }
      }
      for (int next = 0; next < n; next++) {
        progress.every(MOVING, (long) n + next, 2L * n);
        for (int i = 0, count = sort.take(next); i < count; i++) {
          copy.add((int) sort.weight(i));
        }
        copy.finishVertex();
      }
    }
  }

  /** Whether the lists of these vertices can be read in turn without leaping about the graph. */
  private boolean canVisit(
      long count, LongToIntFunction visits, Scratch scratch, Progress progress) {
    long bytesEach = bytes() / Math.max(1, vertices());
    return Runs.areNeedless(
        bytes(), count, i -> visits.applyAsInt(i) * bytesEach, scratch, progress);
  }

  private long bytes() {
    return (vertices() + size()) * Integer.BYTES;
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
