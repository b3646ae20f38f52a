package dev.thimble.decompose.dissect;

import dev.thimble.graph.PostOrderTree;
import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * One thread's work on the parts that do not fit the heap. The vertices of such a part stay in the
 * order of their numbers, so every pass over it goes forwards through the graph's files.
 */
final class LargeParts {
  /** A cut counts as reading so many edge ends for each vertex, beside its flows. */
  static final int WORK = 100;

  // A part is coarsened until a cluster has so many vertices on average, and there are no more
  // than so many clusters.
  private static final int CLUSTER_VERTICES = 32;
  private static final int MAX_CLUSTERS = 1 << 14;

  // So many pairs of distant clusters are tried, and the best few of their cuts are refined.
  private static final int PAIRS = 8;
  private static final int REFINED = 2;

  /** Components are passed on together until they have this many vertices. */
  private static final int GROUP = SmallParts.MAX_VERTICES * 2 / 3;

  private final Arrangement whole;
  private final HeapGraph graph;
  private final FlowCutter cutter;
  private final Scratch scratch;
  private final Runnable keepAlive;

  LargeParts(
      Arrangement whole, HeapGraph graph, FlowCutter cutter, Scratch scratch, Runnable keepAlive) {
    this.whole = whole;
    this.graph = graph;
    this.cutter = cutter;
    this.scratch = scratch;
    this.keepAlive = keepAlive;
  }

  /** A separator of a connected part, by places in it. It is empty if none was found. */
  IntArrayList separator(Part part, int tries, SplittableRandom random) {
    try (Scratch own = scratch.child()) {
      int goal = Math.max(2, Math.min(MAX_CLUSTERS, part.count() / CLUSTER_VERTICES));
      CoarseGraph coarse = new CoarseGraph(whole, part, goal, graph, own, keepAlive);
      List<EdgeCutter.Cut> cuts =
          new EdgeCutter(graph, coarse.capacities).cuts(PAIRS * tries, random);
      IntArrayList best = new IntArrayList();
      double bestScore = Double.POSITIVE_INFINITY;
      for (EdgeCutter.Cut cut : cuts.subList(0, Math.min(cuts.size(), REFINED * tries))) {
        keepAlive.run();
        Band band = new Band(whole, part, v -> cut.side().get(coarse.clusters.get(v)));
        IntArrayList separator = band.separator(graph, cutter);
        if (!separator.isEmpty() && cutter.bestScore() < bestScore) {
          bestScore = cutter.bestScore();
          best = separator;
        }
      }
      return best.isEmpty() ? hubs(part) : best;
    }
  }

  /**
   * A hub draws most of a part into its own cluster, and so hides every cut. This gives the
   * vertices with the most neighbours, if those are more than a cut may have. They need not
   * separate anything, but the rest can be cut once they are out of the way.
   */
  private IntArrayList hubs(Part part) {
    long most = 0;
    for (int v = 0; v < part.count(); v++) {
      most = Math.max(most, whole.degree(part, v));
    }
    IntArrayList hubs = new IntArrayList();
    for (int v = 0; v < part.count() && hubs.size() < cutter.maxSize(); v++) {
      if (whole.degree(part, v) > Math.max(most / 2, cutter.maxSize())) {
        hubs.add(v);
      }
    }
    return hubs;
  }

  /**
   * Moves a separator to the end of a part, and passes on the components of the rest. Small ones
   * are passed on together, since there may be millions.
   */
  void split(Part part, IntArrayList separator, double allowance, Consumer<Part> parts) {
    int count = part.count();
    try (Scratch own = scratch.child()) {
      Ints roots = components(part, separator, own);
      // Each root's entry is first the size of its component, and then the next free place in it.
      Ints free = own.ints(count + 1L);
      for (int v = 0; v < count; v++) {
        free.getAndAdd(roots.get(v), 1);
      }
      int groupStart = 0;
      int place = 0;
      for (int root = 0; root < count; root++) {
        int size = free.get(root);
        if (size > 0 && place + size - groupStart > GROUP) {
          if (place > groupStart) {
            parts.accept(new Part(part.first() + groupStart, place - groupStart, false, allowance));
          }
          parts.accept(new Part(part.first() + place, size, true, allowance));
          groupStart = place + size;
        }
        free.set(root, place);
        place += size;
      }
      if (place > groupStart) {
        parts.accept(new Part(part.first() + groupStart, place - groupStart, false, allowance));
      }
      free.set(count, place);
      for (int v = 0; v < count; v++) {
        whole
            .spare()
            .set(
                part.first() + free.getAndAdd(roots.get(v), 1),
                whole.order().get(part.first() + v));
      }
      for (int at = part.first(); at < part.first() + count; at++) {
        whole.put(at, whole.spare().get(at));
      }
    }
  }

  /** For each place, the first place of its component. The separator's have the part's size. */
  private Ints components(Part part, IntArrayList separator, Scratch own) {
    int count = part.count();
    Ints links = Ints.identity(count + 1, own);
    separator.forEach((int v) -> links.set(v, count));
    for (int v = 0; v < count; v++) {
      int later = v;
      if (links.get(v) != count) {
        whole.forEachNeighbour(
            part,
            v,
            other -> {
              if (other < later && links.get(other) != count) {
                int one = PostOrderTree.find(links, later);
                int another = PostOrderTree.find(links, other);
                links.set(Math.max(one, another), Math.min(one, another));
              }
            });
      }
    }
    for (int v = 0; v < count; v++) {
      links.set(v, links.get(links.get(v)));
    }
    return links;
  }
}
