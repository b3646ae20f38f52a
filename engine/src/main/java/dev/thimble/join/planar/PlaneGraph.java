package dev.thimble.join.planar;

import static dev.thimble.join.input.Condensation.NONE;

import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import java.util.Arrays;
import java.util.Optional;

/**
 * A {@link Condensation} drawn without crossings, in a word a node and 4 an edge.
 *
 * <p>An edge is a pair of opposite <em>darts</em>, d and d ^ 1. The even one points the same way as
 * the arc. The drawing is the clockwise order of the darts that leave each node.
 */
final class PlaneGraph {
  /** A dart that leaves each node, or {@link Condensation#NONE}. */
  final int[] first;

  /**
   * The next dart round the same node. A node's darts form a list until the graph is drawn, and a
   * ring from then on.
   */
  final int[] next;

  private final int[] heads;

  private PlaneGraph(Condensation dag, long edgeCount, Account account, Meter meter) {
    account.variables(3, 1);
    first = account.ints(dag.count());
    next = account.ints(2 * edgeCount);
    heads = account.ints(2 * edgeCount);
    Arrays.fill(first, NONE);
    Condensation.Neighbours successors = dag.successors();
    for (int c = 0, dart = 0; c < dag.count(); c++) {
      for (int d = successors.first(c); d != NONE; d = successors.next()) {
        if (first[d] == NONE || heads[first[d]] != c) {
          heads[dart] = d;
          heads[dart + 1] = c;
          insert(c, NONE, dart++);
          insert(d, NONE, dart++);
        }
      }
      meter.step(1);
    }
  }

  /** The drawing; empty if the components are not planar. */
  static Optional<PlaneGraph> of(Condensation dag, Account account, Meter meter) {
    meter.begin("recognising a planar graph", 0);
    long edgeCount = edgeCount(dag, account, meter);
    // By Euler's formula a planar graph has at most 3 edges a node. The darts must also fit in one
    // array.
    if (edgeCount > 3L * dag.count() || 2 * edgeCount > Account.MAX_LENGTH - 2) {
      return Optional.empty();
    }
    PlaneGraph graph = new PlaneGraph(dag, edgeCount, account, meter);
    try (Account scratch = account.child("planarity")) {
      boolean planar = new LeftRightPlanarity(graph, scratch, meter).draw(scratch);
      return planar ? Optional.of(graph) : Optional.empty();
    }
  }

  /** Counts the edges. Parallel arcs between two components count as one. */
  private static long edgeCount(Condensation dag, Account account, Meter meter) {
    try (Account scratch = account.child("planarity")) {
      int[] seenFrom = scratch.ints(dag.count());
      Arrays.fill(seenFrom, NONE);
      Condensation.Neighbours successors = dag.successors();
      long edgeCount = 0;
      for (int c = 0; c < dag.count(); c++) {
        for (int d = successors.first(c); d != NONE; d = successors.next()) {
          edgeCount += seenFrom[d] == c ? 0 : 1;
          seenFrom[d] = c;
        }
        meter.step(1);
      }
      return edgeCount;
    }
  }

  int nodes() {
    return first.length;
  }

  int darts() {
    return next.length;
  }

  int head(int dart) {
    return heads[dart];
  }

  int tail(int dart) {
    return heads[dart ^ 1];
  }

  /** The dart after this one on a single turn round its node; NONE when the turn is complete. */
  int after(int dart) {
    return next[dart] == first[tail(dart)] ? NONE : next[dart];
  }

  /** Puts a dart in a node's list after another, or at its start if that is NONE. */
  void insert(int node, int previous, int dart) {
    if (previous == NONE) {
      next[dart] = first[node];
      first[node] = dart;
    } else {
      next[dart] = next[previous];
      next[previous] = dart;
    }
  }
}
