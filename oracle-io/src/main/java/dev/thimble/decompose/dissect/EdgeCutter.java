package dev.thimble.decompose.dissect;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds a light, balanced cut among the edges of a {@link CoarseGraph}. As in {@link FlowCutter},
 * two sides grow from distant vertices with a maximum flow between them. Here a side pierces its
 * cut in bulk, by taking the next vertices on the way to the other side. That follows Gottesbüren,
 * Hamann, Uhl and Wagner, "Faster and Better Nested Dissection Orders for Customizable Contraction
 * Hierarchies".
 */
final class EdgeCutter {
  /** A piercing adds at least one part in this many of the whole weight. */
  private static final int BULK = 48;

  /** A cut whose score is this many times the best is not worth finding. */
  private static final double HOPELESS = 1.3;

  private static final byte FREE = 0;

  private final HeapGraph graph;
  private final int[] capacities;

  /** For each edge end: the place of the edge's other end, and how much more can flow from here. */
  private final int[] twins;

  private final int[] room;

  /** The side, 1 or 2, that owns each vertex for good. */
  private final byte[] owners;

  /** The vertices in the order of their way from the first side's start to the second's. */
  private final int[] sorted;

  private final Side one;
  private final Side other;
  private long flow;

  EdgeCutter(HeapGraph graph, int[] capacities) {
    this.graph = graph;
    this.capacities = capacities;
    twins = findTwins(graph);
    room = new int[graph.size];
    owners = new byte[graph.vertices];
    sorted = IntStream.range(0, graph.vertices).toArray();
    one = new Side((byte) 1);
    other = new Side((byte) 2);
  }

  /** A cut, as the set of vertices on one side of it. */
  record Cut(BitSet side, double score) {}

  /** Sorted by their two ends, the two ends of each edge come side by side. */
  private static int[] findTwins(HeapGraph graph) {
    int[] edges = new int[graph.size];
    for (int v = 0; v < graph.vertices; v++) {
      for (int at = graph.starts[v]; at < graph.starts[v + 1]; at++) {
        edges[at] = Math.min(v, graph.ends[at]) * graph.vertices + Math.max(v, graph.ends[at]);
      }
    }
    int[] places = IntStream.range(0, graph.size).toArray();
    IntArrays.radixSortIndirect(places, edges, false);
    int[] twins = edges;
    for (int i = 0; i < places.length; i++) {
      twins[places[i]] = places[i ^ 1];
    }
    return twins;
  }

  /** The best cut of each of this many pairs, from the best to the worst, with no repeats. */
  List<Cut> cuts(int pairs, SplittableRandom random) {
    List<Cut> cuts = new ArrayList<>();
    int next = graph.farFrom(random.nextInt(graph.vertices), other.queue, other.hops, random);
    double limit = Double.POSITIVE_INFINITY;
    for (int pair = 0; pair < pairs; pair++) {
      Side moved = pair % 2 == 0 ? one : other;
      // Every fourth start is random, so that the pairs do not all lie along one axis.
      int start = pair % 4 == 3 ? random.nextInt(graph.vertices) : next;
      next = graph.farFrom(start, moved.queue, moved.hops, random);
      IntArrays.mergeSort(
          sorted,
          (u, v) -> Integer.compare(one.hops[u] - other.hops[u], one.hops[v] - other.hops[v]));
      Cut cut = growSides(limit);
      if (cut.score < limit && cuts.stream().noneMatch(known -> known.score == cut.score)) {
        cuts.add(cut);
        limit = Math.min(limit, HOPELESS * cut.score);
      }
    }
    cuts.sort(Comparator.comparingDouble(Cut::score));
    return cuts;
  }

  private Cut growSides(double limit) {
    System.arraycopy(capacities, 0, room, 0, room.length);
    Arrays.fill(owners, FREE);
    flow = 0;
    one.reset(0, 1);
    other.reset(graph.vertices - 1, -1);
    Cut best = new Cut(new BitSet(), limit);
    double half = graph.totalWeight / 2.0;
    for (boolean grown = one.pierce() && other.pierce(); grown; ) {
      for (boolean added = true; added; ) {
        added = one.search(true);
        // Not even a perfectly balanced cut of this size could be the best.
        if (FlowCutter.score((double) flow, half, half) >= best.score) {
          return best;
        }
      }
      other.search(false);
      best = other.betterOf(one.betterOf(best));
      grown = (one.weight <= other.weight ? one : other).pierce();
    }
    return best;
  }

  private final class Side {
    final byte id;
    final int[] hops = new int[graph.vertices];

    /** What it owns, and then what its last search reached. */
    final int[] queue = new int[graph.vertices];

    /** The edge end by which the last search came to each vertex. */
    final int[] arrivals = new int[graph.vertices];

    final int[] searches = new int[graph.vertices];
    int now;
    int owned;

    /** Owned vertices before this place in the queue have no room left towards any others. */
    int closed;

    int reached;
    long ownedWeight;
    long weight;

    // Where it stands in the sorted vertices, and which way it goes.
    int place;
    int direction;

    Side(byte id) {
      this.id = id;
    }

    void reset(int firstPlace, int way) {
      place = firstPlace;
      direction = way;
      owned = 0;
      closed = 0;
      reached = 0;
      weight = 0;
    }

    /** Takes all that it has reached, and then some more. It returns false if nothing is left. */
    boolean pierce() {
      for (; owned < reached; owned++) {
        owners[queue[owned]] = id;
      }
      closed = owned;
      ownedWeight = weight;
      for (;
          place >= 0 && place < sorted.length && ownedWeight <= weight + graph.totalWeight / BULK;
          place += direction) {
        int v = sorted[place];
        if (owners[v] == FREE) {
          owners[v] = id;
          queue[owned++] = v;
          ownedWeight += graph.weights[v];
        }
      }
      reached = owned;
      return owned > closed;
    }

    /**
     * Searches the residual graph, along the flow's direction or against it. Going forwards, it
     * adds flow wherever it meets the other side, and says whether it did.
     */
    boolean search(boolean forward) {
      long before = flow;
      now++;
      reached = owned;
      weight = ownedWeight;
      for (int head = closed; head < reached; head++) {
        int v = queue[head];
        for (int at = graph.starts[v]; at < graph.starts[v + 1]; at++) {
          int u = graph.ends[at];
          if (room[forward ? at : twins[at]] == 0 || owners[u] == id || searches[u] == now) {
            continue;
          }
          if (owners[u] != FREE) {
            addFlow(at);
          } else {
            searches[u] = now;
            arrivals[u] = at;
            queue[reached++] = u;
            weight += graph.weights[u];
          }
        }
      }
      return flow > before;
    }

    /** Sends as much as still fits along the search's path, which ends with this edge end. */
    private void addFlow(int last) {
      int amount = Integer.MAX_VALUE;
      for (int at = last; at >= 0 && amount > 0; at = previous(at)) {
        amount = Math.min(amount, room[at]);
      }
      for (int at = last; at >= 0 && amount > 0; at = previous(at)) {
        room[at] -= amount;
        room[twins[at]] += amount;
      }
      flow += amount;
    }

    private int previous(int at) {
      int v = graph.ends[twins[at]];
      return owners[v] == id ? -1 : arrivals[v];
    }

    Cut betterOf(Cut best) {
      double score =
          FlowCutter.score((double) flow, (double) weight, (double) (graph.totalWeight - weight));
      if (score >= best.score) {
        return best;
      }
      BitSet side = new BitSet();
      Arrays.stream(queue, 0, reached).forEach(side::set);
      return new Cut(side, score);
    }
  }
}
