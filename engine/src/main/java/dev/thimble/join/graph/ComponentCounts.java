package dev.thimble.join.graph;

import dev.thimble.join.input.MatchedTapes;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.function.IntPredicate;

/**
 * The number of strong components in each of two graphs, and of {@link Subcomponents} in their
 * join.
 */
record ComponentCounts(int first, int second, int subcomponents) {
  ComponentCounts swapped() {
    return new ComponentCounts(second, first, subcomponents);
  }

  /**
   * Finds upper bounds with no memory but a few cursors. Each component has exactly one highest
   * vertex, and a vertex that has arcs to and from a higher one cannot be that vertex. So counting
   * the other vertices gives a bound.
   */
  static ComponentCounts atMost(MatchedTapes graphs) {
    TwoWayArcs first = new TwoWayArcs(graphs.first());
    TwoWayArcs second = new TwoWayArcs(graphs.second());
    int leaders = 0;
    for (int v = 0; v < graphs.first().vertices(); v++) {
      int namesake = graphs.inSecond(v);
      leaders +=
          namesake < 0
                  || first.connectToHigher(v, u -> second.connect(namesake, graphs.inSecond(u)))
              ? 0
              : 1;
    }
    int one = first.mostComponents();
    int other = second.mostComponents();
    return new ComponentCounts(one, other, (int) Math.min(leaders, (long) one * other));
  }

  /** The pairs of vertices that have an arc each way. */
  private record TwoWayArcs(Tape tape, ArcCursor out, ArcCursor probe) {
    TwoWayArcs(Tape tape) {
      this(tape, tape.outCursor(), tape.outCursor());
    }

    boolean connect(int v, int u) {
      return u >= 0 && probe.find(v, u) && probe.find(u, v);
    }

    boolean connectToHigher(int v, IntPredicate suits) {
      for (int a = out.moveTo(v, v + 1) - 1; a >= 0; a--) {
        if (connect(v, out.end(a)) && suits.test(out.end(a))) {
          return true;
        }
      }
      return false;
    }

    /**
     * If every arc has its reverse and the tape has no core, each tree of the decomposition is one
     * strong component, so counting roots gives a closer bound.
     */
    int mostComponents() {
      boolean undirected = tape.coreSize() == 0;
      int roots = 0;
      int highest = 0;
      for (int v = 0; v < tape.vertices(); v++) {
        roots += tape.parent(v) == tape.vertices() ? 1 : 0;
        highest += connectToHigher(v, u -> true) ? 0 : 1;
        for (int a = out.moveTo(v) - 1; undirected && a >= 0; a--) {
          undirected = connect(v, out.end(a));
        }
      }
      return undirected ? roots : highest;
    }
  }
}
