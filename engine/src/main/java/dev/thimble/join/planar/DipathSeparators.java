package dev.thimble.join.planar;

import static dev.thimble.join.input.Condensation.NONE;

import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;
import dev.thimble.space.HeapSort;
import dev.thimble.spi.Meter;
import java.util.Arrays;
import java.util.Optional;

/**
 * Cuts a {@link PlaneGraph} into Thorup's separator {@link Dipaths} (Sections 1.1 and 3.5), in O(n
 * log² n) time, and 3 words a node and 2 an edge of its own.
 *
 * <p>The layers hang on one spanning tree. A walk round the outline of that tree passes each dart
 * once, at a <em>moment</em> of its own. Picture the moments on a circle: each edge outside the
 * tree is then a <em>chord</em>, and no two chords cross.
 *
 * <p>A <em>part</em> is a connected set of uncut nodes within one band. To halve it, we pick three
 * moments that divide the circle into stretches, so that no chord joins two stretches and each
 * holds at most half of the part. The tree paths from those moments to the root are the separator.
 * They take the place of the paper's triangle, so nothing has to be triangulated or contracted.
 */
public final class DipathSeparators {
  private static final int UNSEEN = -2;

  private final PlaneGraph graph;
  private final Dipaths dipaths;
  private final Meter meter;

  /** The tree dart that enters each node. */
  private final int[] parents;

  /** The moment at which the walk passes each dart, counted from 1. */
  private final int[] moments;

  /**
   * The nodes of the current part. An entry has the node in its low half, and in its high half the
   * moment at which the walk enters it, so sorting puts the nodes in the order of the walk.
   */
  private final long[] part;

  private int size;
  private int phase;
  private int round;

  DipathSeparators(PlaneGraph graph, Dipaths dipaths, Account account, Meter meter) {
    this.graph = graph;
    this.dipaths = dipaths;
    this.meter = meter;
    account.count(this);
    account.variables(12, 0);
    parents = account.ints(graph.nodes());
    moments = account.ints(graph.darts());
    part = account.longs(graph.nodes());
  }

  /** Draws the graph and separates it; empty if it is not planar. Only the dipaths are kept. */
  public static Optional<Dipaths> find(Condensation dag, Account account, Meter meter) {
    try (Account scratch = account.child("drawing")) {
      Optional<PlaneGraph> graph = PlaneGraph.of(dag, scratch, meter);
      if (graph.isEmpty()) {
        return Optional.empty();
      }
      Dipaths dipaths = new Dipaths(dag.count(), account);
      new DipathSeparators(graph.get(), dipaths, scratch, meter).separate();
      return Optional.of(dipaths);
    }
  }

  /** Fills the dipaths. The part that holds a node is halved until that node is cut. */
  void separate() {
    meter.begin("separating a planar graph", 0);
    Arrays.fill(parents, UNSEEN);
    for (int root = 0; root < graph.nodes(); root++) {
      if (parents[root] == UNSEEN) {
        growLayers(root);
        walkRound(root);
      }
    }
    for (phase = 0; phase < Dipaths.PHASES; phase++) {
      for (int c = 0; c < graph.nodes(); c++) {
        while (dipaths.round(phase, c) == Dipaths.UNCUT) {
          if (gatherPart(c)) {
            halve();
          }
        }
      }
    }
  }

  /**
   * Builds the layers and their spanning tree. An even layer holds the new nodes that the earlier
   * layers reach, and an odd layer holds the new nodes that reach the earlier layers.
   */
  private void growLayers(int root) {
    parents[root] = NONE;
    part[0] = root;
    size = 1;
    for (int layer = 0, previous = 0; previous < size; layer++) {
      int start = layer == 0 ? 0 : size;
      for (int i = previous; i < size; i++) {
        for (int dart = graph.first[node(i)]; dart != NONE; dart = graph.after(dart)) {
          int c = graph.head(dart);
          if (dart % 2 == layer % 2 && parents[c] == UNSEEN) {
            parents[c] = dart;
            dipaths.setLayer(c, layer);
            part[size++] = c;
          }
        }
        meter.step(1);
      }
      previous = start;
    }
  }

  private void walkRound(int root) {
    for (int dart = graph.first[root], moment = 0; dart != NONE && moments[dart] == 0; ) {
      moments[dart] = ++moment;
      dart = graph.next[inTree(dart) ? dart ^ 1 : dart];
      meter.work(1);
    }
  }

  private boolean inTree(int dart) {
    return parents[graph.head(dart)] == dart || parents[graph.tail(dart)] == (dart ^ 1);
  }

  private int node(int index) {
    return (int) part[index];
  }

  private int entryMoment(int index) {
    return (int) (part[index] >>> 32);
  }

  /**
   * Collects the part that holds {@code start}, and sets the round to the first one after those of
   * the dipaths that border it.
   *
   * @return false if the part need not be cut, in which case its nodes are given that round. Phase
   *     1 is only for paths between two layers, so it skips a part that lies in one.
   */
  private boolean gatherPart(int start) {
    size = 0;
    round = 0;
    take(start);
    boolean twoLayers = false;
    for (int i = 0; i < size; i++) {
      twoLayers |= dipaths.inOddLayer(node(i)) != dipaths.inOddLayer(start);
      for (int dart = graph.first[node(i)]; dart != NONE; dart = graph.after(dart)) {
        int c = graph.head(dart);
        if (dipaths.sameBand(phase, start, c)) {
          int cut = dipaths.round(phase, c);
          if (cut == Dipaths.UNCUT) {
            take(c);
          } else if (cut != Dipaths.IN_PART) {
            round = Math.max(round, cut + 1);
          }
        }
      }
      meter.step(1);
    }
    if (phase > 0 && !twoLayers) {
      release(round);
    }
    return phase == 0 || twoLayers;
  }

  private void take(int c) {
    dipaths.setRound(phase, c, Dipaths.IN_PART);
    part[size++] = (parents[c] == NONE ? 0 : (long) moments[parents[c]] << 32) | c;
  }

  private boolean inPart(int c) {
    return dipaths.round(phase, c) == Dipaths.IN_PART;
  }

  private void release(int newRound) {
    for (int i = 0; i < size; i++) {
      if (inPart(node(i))) {
        dipaths.setRound(phase, node(i), newRound);
      }
    }
  }

  /**
   * Halves the part by three paths to the root. One is from the start of the outer chord, which is
   * the innermost of those that span more than half of the part. The middle node lies half a part
   * after that start. The other two paths are from the ends of the inner chord, which is the widest
   * within the outer one that spans the middle node. If there is no inner chord, the middle node's
   * own path is cut.
   */
  private void halve() {
    HeapSort.sort(part, size);
    int outer = NONE;
    for (int i = 0; i < size; i++) {
      for (int dart = graph.first[node(i)]; dart != NONE; dart = graph.after(dart)) {
        if (spans(dart, size / 2) && later(dart, outer) && spans(dart, halfPast(dart))) {
          outer = dart;
        }
      }
    }
    int middle = halfPast(outer);
    int inner = NONE;
    for (int i = 0; i < size; i++) {
      for (int dart = graph.first[node(i)]; dart != NONE; dart = graph.after(dart)) {
        if (spans(dart, middle) && later(dart, outer) && (inner == NONE || later(inner, dart))) {
          inner = dart;
        }
      }
    }
    cutRootPath(inner == NONE ? node(middle) : graph.tail(inner));
    cutRootPath(inner == NONE ? NONE : graph.head(inner));
    cutRootPath(outer == NONE ? NONE : graph.tail(outer));
    release(Dipaths.UNCUT);
    meter.work(size);
  }

  /**
   * Whether a dart is a chord within the part that starts before the node at this index and ends
   * after it.
   */
  private boolean spans(int dart, int index) {
    return index < size
        && moments[dart] < entryMoment(index)
        && entryMoment(index) < moments[dart ^ 1]
        && inPart(graph.head(dart))
        && !inTree(dart);
  }

  private boolean later(int dart, int other) {
    return other == NONE || moments[dart] > moments[other];
  }

  /**
   * The index of the node that lies half a part after a chord's start. With no chord, it is counted
   * from the start of the walk.
   */
  private int halfPast(int chord) {
    long key = chord == NONE ? -1 : (long) moments[chord] << 32;
    return ~Arrays.binarySearch(part, 0, size, key) + size / 2;
  }

  /**
   * Cuts out the tree path from a node towards the root, as far as it stays in the part. It makes
   * one dipath, with a round of its own, in each of the band's two layers.
   */
  private void cutRootPath(int end) {
    for (int c = end; c != NONE && inPart(c); round++) {
      boolean odd = dipaths.inOddLayer(c);
      int start = dipaths.length();
      while (c != NONE && inPart(c) && dipaths.inOddLayer(c) == odd) {
        dipaths.add(phase, c, round);
        c = parents[c] == NONE ? NONE : graph.tail(parents[c]);
      }
      dipaths.finish(start, odd);
    }
  }
}
