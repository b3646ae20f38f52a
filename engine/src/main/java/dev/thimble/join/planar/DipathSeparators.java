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
 * <p>The layers hang on one spanning tree. A walk round that tree passes each dart once, and the
 * other edges join moments of the walk as <em>chords</em> that never cross. So the paper's triangle
 * is three moments that no chord leads between, with at most half of a part from each to the next.
 * The tree paths from there to the root are the separator. Nothing is triangulated or contracted.
 */
public final class DipathSeparators {
  private static final int UNSEEN = -2;

  private final PlaneGraph graph;
  private final Dipaths dipaths;
  private final Meter meter;

  /** The tree dart that enters each node. */
  private final int[] parents;

  /** When the walk passes each dart, from 1. */
  private final int[] moments;

  /** The nodes of the part in hand, each under the moment at which the walk enters it. */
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
          if (gather(c)) {
            halve();
          }
        }
      }
    }
  }

  /** An even layer is what the earlier ones reach, and an odd layer is what reaches them. */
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

  private int entry(int index) {
    return (int) (part[index] >>> 32);
  }

  /**
   * Collects the uncut nodes that are connected to one in its band, and finds the first round after
   * those of the dipaths about them. False if the phase needs no pair of them: they are then done.
   */
  private boolean gather(int start) {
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
          } else if (cut != Dipaths.IN_HAND) {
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
    dipaths.setRound(phase, c, Dipaths.IN_HAND);
    part[size++] = (parents[c] == NONE ? 0 : (long) moments[parents[c]] << 32) | c;
  }

  private boolean inHand(int c) {
    return dipaths.round(phase, c) == Dipaths.IN_HAND;
  }

  private void release(int newRound) {
    for (int i = 0; i < size; i++) {
      if (inHand(node(i))) {
        dipaths.setRound(phase, node(i), newRound);
      }
    }
  }

  /**
   * Cuts at the start of the innermost chord that spans more than half of the part, and at the ends
   * of the outermost chord within it that spans the node half a part further on.
   */
  private void halve() {
    HeapSort.sort(part, size);
    int heavy = NONE;
    for (int i = 0; i < size; i++) {
      for (int dart = graph.first[node(i)]; dart != NONE; dart = graph.after(dart)) {
        if (spans(dart, size / 2) && later(dart, heavy) && spans(dart, halfPast(dart))) {
          heavy = dart;
        }
      }
    }
    int middle = halfPast(heavy);
    int light = NONE;
    for (int i = 0; i < size; i++) {
      for (int dart = graph.first[node(i)]; dart != NONE; dart = graph.after(dart)) {
        if (spans(dart, middle) && later(dart, heavy) && (light == NONE || later(light, dart))) {
          light = dart;
        }
      }
    }
    cutRootPath(light == NONE ? node(middle) : graph.tail(light));
    cutRootPath(light == NONE ? NONE : graph.head(light));
    cutRootPath(heavy == NONE ? NONE : graph.tail(heavy));
    release(Dipaths.UNCUT);
    meter.work(size);
  }

  /** Whether a dart is a chord of the part, from before one of its nodes to after it. */
  private boolean spans(int dart, int index) {
    return index < size
        && moments[dart] < entry(index)
        && entry(index) < moments[dart ^ 1]
        && inHand(graph.head(dart))
        && !inTree(dart);
  }

  private boolean later(int dart, int other) {
    return other == NONE || moments[dart] > moments[other];
  }

  /** The index of the node half a part after a chord's start, or after the walk's if it is NONE. */
  private int halfPast(int chord) {
    long key = chord == NONE ? -1 : (long) moments[chord] << 32;
    return ~Arrays.binarySearch(part, 0, size, key) + size / 2;
  }

  /** What is left of a path to the root is a dipath in each of the band's two layers. */
  private void cutRootPath(int end) {
    for (int c = end; c != NONE && inHand(c); round++) {
      boolean odd = dipaths.inOddLayer(c);
      int start = dipaths.length();
      while (c != NONE && inHand(c) && dipaths.inOddLayer(c) == odd) {
        dipaths.add(phase, c, round);
        c = parents[c] == NONE ? NONE : graph.tail(parents[c]);
      }
      dipaths.finish(start, odd);
    }
  }
}
