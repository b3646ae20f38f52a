package dev.thimble.engine.seriesparallel;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * Recognises a two-terminal series-parallel graph by reducing it to one edge, in linear time (after
 * Valdes, Tarjan and Lawler, "The Recognition of Series Parallel Digraphs").
 *
 * <p>The decomposition tree is never stored. A reduced edge holds its inner vertices as a list from
 * source to sink, and each gap in that list has the <em>key</em> of the composition that closed it:
 * odd for a series, even for a parallel one, and greater the later it was made. The lowest common
 * ancestor of two vertices' series nodes is then the greatest key between them.
 */
final class EdgeReducer {

  private static final int NONE = -1;

  private final Tape tape;
  private final boolean directed;

  /** The caller may use these once the reduction is done. */
  final ArcCursor out;

  final ArcCursor in;

  /** Edge e has its tail at half 2e and its head at 2e + 1. A dead edge has no ends. */
  private final int[] ends;

  /** The halves at each vertex, as linked lists from which the dead are dropped when met. */
  private final int[] firstHalf;

  private final int[] nextHalf;

  /** By edge: the last of its inner vertices, whose list is a ring. */
  private final int[] inner;

  /** By vertex: the next in its ring, or among those that wait to be examined. */
  private final int[] next;

  /** By vertex: the key of the gap after it. */
  private final int[] keys;

  /** By vertex: how many were reduced before it. */
  private final int[] ranks;

  private int waiting = NONE;
  private int reduced;
  private int lastEdge;

  private EdgeReducer(Tape tape, boolean directed, Account account) {
    this.tape = tape;
    this.directed = directed;
    int n = tape.vertices();
    account.count(this);
    account.variables(8, 0);
    out = account.count(tape.outCursor());
    in = account.count(tape.inCursor());
    ends = account.ints(2 * edges(tape, directed));
    nextHalf = account.ints(2 * edges(tape, directed));
    inner = account.ints(edges(tape, directed));
    firstHalf = account.ints(n);
    next = account.ints(n);
    keys = account.ints(n);
    ranks = account.ints(n);
  }

  static long edges(Tape tape, boolean directed) {
    return directed ? tape.arcs() : tape.arcs() / 2;
  }

  /** Reduces a graph of two vertices or more, or throws with the reason why it cannot be. */
  static EdgeReducer of(Tape tape, boolean directed, Account account, Meter meter) {
    EdgeReducer reduction = new EdgeReducer(tape, directed, account);
    account.unlessMeasuring(() -> reduction.reduce(meter));
    return reduction;
  }

  private void load() {
    Arrays.fill(firstHalf, NONE);
    Arrays.fill(inner, NONE);

    for (int v = tape.vertices() - 1, half = 0; v >= 0; v--) {
      for (int a = 0, count = out.moveTo(v); a < count; a++) {
        if (directed || out.end(a) > v) {
          attach(half++, v);
          attach(half++, out.end(a));
        }
      }
      ranks[v] = NONE;
      next[v] = v;
      enlist(v);
    }
  }

  private void attach(int half, int v) {
    ends[half] = v;
    nextHalf[half] = firstHalf[v];
    firstHalf[v] = half;
  }

  /** A vertex that is not waiting points at itself. */
  private void enlist(int v) {
    if (next[v] == v) {
      next[v] = waiting;
      waiting = v;
    }
  }

  private void reduce(Meter meter) {
    meter.begin("recognising the graph", 0);
    DegreeChecks.check(tape, directed, out, in, meter);
    load();
    while (waiting != NONE) {
      int v = waiting;
      waiting = next[v];
      next[v] = v;
      examine(v);
      meter.step(1);
    }
    if (reduced != tape.vertices() - 2) {
      int v = 0;
      while (ranks[v] != NONE) {
        v++;
      }
      throw new NotSeriesParallel(
          "series and parallel reductions leave "
              + (tape.vertices() - reduced)
              + " vertices, "
              + tape.name(v)
              + " among them, where they should leave two");
    }
  }

  /** Merges parallel edges until three neighbours are seen, and reduces v if it has just two. */
  private void examine(int v) {
    int first = NONE;
    int second = NONE;
    for (int half = firstHalf[v]; half != NONE; half = nextHalf[half]) {
      int other = ends[half ^ 1];
      if (other == NONE || merged(first, half) || merged(second, half)) {
        if (first == NONE) {
          firstHalf[v] = nextHalf[half];
        } else {
          nextHalf[second == NONE ? first : second] = nextHalf[half];
        }
      } else if (first == NONE) {
        first = half;
      } else if (second == NONE) {
        second = half;
      } else {
        return;
      }
    }
    if (second == NONE) {
      lastEdge = first >> 1;
    } else if (!directed || ((first ^ second) & 1) == 1) {
      series(v, (first & 1) == 1 ? first : second, (first & 1) == 1 ? second : first);
    }
  }

  /** The parallel reduction, if two halves at one vertex lead to the same neighbour. */
  private boolean merged(int kept, int half) {
    if (kept == NONE || ends[kept ^ 1] != ends[half ^ 1]) {
      return false;
    } else if (directed && ((kept ^ half) & 1) == 1) {
      throw new NotSeriesParallel(
          "a cycle runs through " + tape.name(ends[half]) + " and " + tape.name(ends[half ^ 1]));
    }
    inner[kept >> 1] = concatenate(inner[kept >> 1], inner[half >> 1], 2 * reduced);
    kill(half);
    return true;
  }

  /** The series reduction: the edge that arrives at v is stretched over the one that leaves. */
  private void series(int v, int arriving, int leaving) {
    int edge = arriving >> 1;
    int beyond = ends[leaving ^ 1];
    int key = 2 * reduced + 1;
    ranks[v] = reduced++;
    inner[edge] = concatenate(concatenate(inner[edge], v, key), inner[leaving >> 1], key);
    kill(leaving);
    attach(arriving, beyond);
    enlist(ends[arriving ^ 1]);
    enlist(beyond);
  }

  private void kill(int half) {
    ends[half] = NONE;
    ends[half ^ 1] = NONE;
  }

  /** Joins two rings, each named by its last vertex. */
  private int concatenate(int before, int after, int key) {
    if (before == NONE || after == NONE) {
      return Math.max(before, after);
    }
    int head = next[before];
    next[before] = next[after];
    next[after] = head;
    keys[before] = key;
    return after;
  }

  /**
   * For a directed graph: puts the source and the sink at the two ends of the list, as if each were
   * the joint of one more series, and returns the source.
   */
  int addTerminals() {
    int source = ends[2 * lastEdge];
    int sink = ends[2 * lastEdge + 1];
    ranks[source] = reduced;
    ranks[sink] = reduced + 1;
    concatenate(concatenate(source, inner[lastEdge], 2 * reduced + 1), sink, 2 * reduced + 3);
    return source;
  }

  /** The next vertex of the list, which is in topological order. */
  int after(int v) {
    return next[v];
  }

  int keyAfter(int v) {
    return keys[v];
  }

  /** The series with the joint v has the key twice this, plus one. */
  int rank(int v) {
    return ranks[v];
  }
}
