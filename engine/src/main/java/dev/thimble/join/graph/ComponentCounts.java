package dev.thimble.join.graph;

import dev.thimble.join.input.MatchedTapes;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.function.IntPredicate;

/** How many strong components each of two graphs has, and how many {@link Subcomponents} both. */
record ComponentCounts(int first, int second, int subcomponents) {
  ComponentCounts swapped() {
    return new ComponentCounts(second, first, subcomponents);
  }

  /**
   * Upper bounds, from passes that keep only cursors. A vertex with arcs to and from a higher one
   * is not the highest of its component, and each component has one vertex that is.
   */
  static ComponentCounts atMost(MatchedTapes graphs) {
    Mates first = new Mates(graphs.first());
    Mates second = new Mates(graphs.second());
    int leaders = 0;
    for (int v = 0; v < graphs.first().vertices(); v++) {
      int twin = graphs.inSecond(v);
      leaders += twin < 0 || first.hasHigher(v, u -> second.are(twin, graphs.inSecond(u))) ? 0 : 1;
    }
    int one = first.mostComponents();
    int other = second.mostComponents();
    return new ComponentCounts(one, other, (int) Math.min(leaders, (long) one * other));
  }

  /** The pairs of vertices that have an arc each way. */
  private record Mates(Tape tape, ArcCursor out, ArcCursor probe) {
    Mates(Tape tape) {
      this(tape, tape.outCursor(), tape.outCursor());
    }

    boolean are(int v, int u) {
      return u >= 0 && probe.find(v, u) && probe.find(u, v);
    }

    boolean hasHigher(int v, IntPredicate suits) {
      for (int a = out.moveTo(v, v + 1) - 1; a >= 0; a--) {
        if (are(v, out.end(a)) && suits.test(out.end(a))) {
          return true;
        }
      }
      return false;
    }

    /** Where every arc has its reverse, each tree of bags that no core ties is one component. */
    int mostComponents() {
      boolean undirected = tape.coreSize() == 0;
      int roots = 0;
      int highest = 0;
      for (int v = 0; v < tape.vertices(); v++) {
        roots += tape.parent(v) == tape.vertices() ? 1 : 0;
        highest += hasHigher(v, u -> true) ? 0 : 1;
        for (int a = out.moveTo(v) - 1; undirected && a >= 0; a--) {
          undirected = are(v, out.end(a));
        }
      }
      return undirected ? roots : highest;
    }
  }
}
