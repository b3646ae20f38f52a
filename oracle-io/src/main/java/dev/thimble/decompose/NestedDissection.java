package dev.thimble.decompose;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.Shape;
import java.util.SplittableRandom;

/**
 * Nested dissection: a small separator goes last, and each part that it leaves is ordered in the
 * same way. The graph is {@link PeeledGraph peeled} first, and {@link FlowCutter} finds the
 * separators.
 *
 * <p>A <em>part</em> is a connected range of the order. Its <em>halo</em> is its neighbours, which
 * all lie in the separators above it. A part's widest bag is about its halo and its separator.
 */
final class NestedDissection {
  // A part within both limits goes to minimum degree.
  private static final int SMALL = 32;
  private static final int LIGHT = 256;

  /** The pairs that are tried on a top part, for each unit of effort. Other parts get one. */
  private static final int PAIRS = 4;

  /** A top part has at least this share of the graph. */
  private static final int TOP = 32;

  // After so many steps for each edge end, the parts that are left keep minimum degree's order.
  private static final int WORK = 1024;
  private static final long WORK_FLOOR = 1 << 26;

  private final Skeleton graph;
  private final Ints weights;
  private final int mostCut;
  private final int tries;
  private final long mostSteps;
  private final SplittableRandom random;

  private final Ints order;
  private final Ints places;

  /** The first place and the size of each part, in the order that they are taken. */
  private final Ints waiting;

  // The part at hand, numbered by place.
  private final Skeleton part;
  private final Ints partWeights;
  private final Ints seen;
  private final Ints queue;
  private final FlowCutter cutter;

  private NestedDissection(
      Shape degree,
      long edgeEnds,
      PeeledGraph peeled,
      int effort,
      long seed,
      Scratch scratch,
      Progress progress) {
    // One of minimum degree's bags is a balanced separator of any part.
    mostCut = degree.width() + 1;
    tries = 1 + effort;
    mostSteps = tries * (WORK * edgeEnds + WORK_FLOOR);
    graph = peeled.graph;
    weights = peeled.weights;
    random = new SplittableRandom(seed);
    int n = graph.vertices();
    order = scratch.ints(n);
    places = scratch.ints(n);
    waiting = scratch.ints(0);
    part = new Skeleton(scratch);
    partWeights = scratch.ints(n);
    seen = scratch.ints(n);
    queue = scratch.ints(n);
    cutter = new FlowCutter(part, partWeights, n, scratch, progress);
    for (int v = 0; v < n; v++) {
      order.set(v, v);
      places.set(v, v);
    }
  }

  /**
   * Ranks a graph that is numbered by minimum degree's tree, which has the shape {@code degree}.
   */
  static void rank(
      Skeleton whole,
      Shape degree,
      int effort,
      long seed,
      Ints rank,
      Scratch scratch,
      Progress progress) {
    try (Scratch own = scratch.child()) {
      PeeledGraph peeled = new PeeledGraph(whole, rank, own, progress);
      NestedDissection dissection =
          new NestedDissection(degree, whole.size(), peeled, effort, seed, own, progress);
      dissection.run();
      int left = peeled.graph.vertices();
      for (int place = 0; place < left; place++) {
        rank.set(peeled.sources.get(dissection.order.get(place)), whole.vertices() - left + place);
      }
    }
  }

  private void run() {
    int n = graph.vertices();
    extract(0, n);
    split(0, queue, 0);
    // Level by level, so that the top has been served if the steps run out.
    for (long next = 0; next < waiting.size(); next += 2) {
      dissect(waiting.get(next), waiting.get(next + 1));
    }
  }

  private void dissect(int first, int count) {
    long weight = extract(first, count);
    if ((count > SMALL || weight > LIGHT) && cutter.steps() < mostSteps) {
      int pairs = tries * (count > graph.vertices() / TOP ? PAIRS : 1);
      Ints separator = cutter.cut(pairs, mostCut, random);
      if (separator.size() > 0) {
        split(first, separator, (int) separator.size());
        return;
      }
    }
    if (count <= LIGHT) {
      HaloMinimumDegree.reorder(graph, order, first, count);
    } else {
      order.sort(first, count);
    }
  }

  /** Copies a range of the order to {@link #part}, and returns its weight. */
  private long extract(int first, int count) {
    part.clear();
    long weight = 0;
    for (int i = 0; i < count; i++) {
      int v = order.get((long) first + i);
      for (long at = graph.start(v), stop = graph.start(v + 1); at < stop; at++) {
        int place = places.get(graph.neighbour(at)) - first;
        if (place < count) {
          part.add(place);
        }
      }
      part.finishVertex();
      partWeights.set(i, weights.get(v));
      weight += weights.get(v);
    }
    return weight;
  }

  /** Moves a separator to the end of the part at hand, and makes parts of the rest. */
  private void split(int first, Ints separator, int size) {
    int count = part.vertices();
    for (int i = 0; i < count; i++) {
      seen.set(i, 0);
    }
    for (int i = 0; i < size; i++) {
      seen.set(separator.get(i), 1);
      queue.set(count - size + i, separator.get(i));
    }
    for (int root = 0, tail = 0; root < count; root++) {
      if (seen.getAndAdd(root, 1) == 0) {
        int start = tail;
        queue.set(tail++, root);
        for (int head = start; head < tail; head++) {
          int v = queue.get(head);
          for (long at = part.start(v), stop = part.start(v + 1); at < stop; at++) {
            if (seen.get(part.neighbour(at)) == 0) {
              seen.set(part.neighbour(at), 1);
              queue.set(tail++, part.neighbour(at));
            }
          }
        }
        if (tail - start > 1) {
          waiting.append(first + start);
          waiting.append(tail - start);
        }
      }
    }
    for (int i = 0; i < count; i++) {
      queue.set(i, order.get((long) first + queue.get(i)));
    }
    for (int i = 0; i < count; i++) {
      order.set((long) first + i, queue.get(i));
      places.set(queue.get(i), first + i);
    }
  }
}
