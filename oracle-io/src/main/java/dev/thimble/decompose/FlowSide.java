package dev.thimble.decompose;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;
import java.util.SplittableRandom;

/**
 * One end of a flow of vertex-disjoint paths, and what it reaches in the residual graph.
 *
 * <p>A search <em>enters</em> a vertex by an edge. If the vertex carries no path the search
 * <em>passes</em> it, and otherwise goes back along the path and passes the vertex before. Once the
 * flow is maximal, what is entered and not passed is a minimum cut. A side <em>owns</em> the
 * vertices that it has taken for good, and searches from the last of them, its <em>sources</em>.
 */
final class FlowSide {
  private static final int NONE = -1;

  /** The mark of what is owned. Lower marks last for one search. */
  private static final int FOR_GOOD = Integer.MAX_VALUE;

  // A vertex's record: two marks, the vertex before it on its path, and its hops from the origin.
  private static final int RECORD = 4;
  private static final int ENTERED = 0;
  private static final int PASSED = 1;
  private static final int BEFORE = 2;
  private static final int HOPS = 3;

  /** The next origin is drawn from this farthest part of the graph. */
  private static final int FAR = 8;

  private final Skeleton graph;
  private final Ints weights;
  private final Ints records;

  /** The sources, and then what the last search passed; complemented if it jumped the queue. */
  private final Ints reached;

  private final Ints urgent;

  /** For each vertex that was passed: the vertex that was entered for it, and from where. */
  private final Ints trail;

  private final Ints cut;

  /** The cut around what is owned, without the sources. */
  private final Ints ownedCut;

  private int origin;
  private int sources;
  private int count;
  private int now;
  private long weight;
  private long ownedWeight;
  private long steps;

  FlowSide(Skeleton graph, Ints weights, int mostVertices, Scratch scratch) {
    this.graph = graph;
    this.weights = weights;
    records = scratch.ints((long) RECORD * mostVertices);
    reached = scratch.ints(mostVertices);
    urgent = scratch.ints(0);
    trail = scratch.ints(2L * mostVertices);
    cut = scratch.ints(0);
    ownedCut = scratch.ints(0);
  }

  private int get(int v, int field) {
    return records.get((long) RECORD * v + field);
  }

  private void set(int v, int field, int value) {
    records.set((long) RECORD * v + field, value);
  }

  /** Makes v the origin, and counts the hops from it. Returns some vertex that is far away. */
  int startFrom(int v, SplittableRandom random) {
    int n = graph.vertices();
    origin = v;
    for (int u = 0; u < n; u++) {
      set(u, HOPS, NONE);
    }
    set(v, HOPS, 0);
    reached.set(0, v);
    for (int head = 0, tail = 1; head < tail; head++) {
      int u = reached.get(head);
      int next = hops(u) + 1;
      for (long at = graph.start(u), stop = graph.start(u + 1); at < stop; at++) {
        int w = graph.neighbour(at);
        if (hops(w) == NONE) {
          set(w, HOPS, next);
          reached.set(tail++, w);
        }
      }
    }
    steps += graph.size();
    return reached.get(n - 1 - random.nextInt(1 + n / FAR));
  }

  /** Drops the flow, and owns only the origin. */
  void reset() {
    for (int v = 0; v < graph.vertices(); v++) {
      set(v, ENTERED, 0);
      set(v, PASSED, 0);
      set(v, BEFORE, NONE);
    }
    now = 0;
    sources = 0;
    ownedWeight = 0;
    ownedCut.resize(0);
    addSource(origin);
  }

  int origin() {
    return origin;
  }

  int hops(int v) {
    return get(v, HOPS);
  }

  /** The last search's cut. */
  Ints cut() {
    return cut;
  }

  /** The weight on this side of the cut. */
  long weight() {
    return weight;
  }

  /** The edge ends that have been read. */
  long steps() {
    return steps;
  }

  int sources() {
    return sources;
  }

  boolean owns(int v) {
    return get(v, PASSED) == FOR_GOOD;
  }

  boolean hasEntered(int v) {
    return get(v, ENTERED) >= now;
  }

  boolean ownsNeighbourOf(int v) {
    for (long at = graph.start(v), stop = graph.start(v + 1); at < stop; at++) {
      steps++;
      if (owns(graph.neighbour(at))) {
        return true;
      }
    }
    return false;
  }

  /** Takes a vertex that is in the cut, or any while there is no flow. */
  void addSource(int v) {
    if (!owns(v)) {
      take(v);
      reached.set(sources++, v);
      ownedWeight += weights.get(v);
    }
  }

  private void take(int v) {
    set(v, ENTERED, FOR_GOOD);
    set(v, PASSED, FOR_GOOD);
  }

  /** Takes all that lies on this side of the cut. That leaves no sources. */
  void takeReached() {
    for (int i = sources; i < count; i++) {
      int v = reached.get(i);
      take(v < 0 ? ~v : v);
    }
    ownedCut.resize(0);
    for (int i = 0; i < cut.size(); i++) {
      set(cut.get(i), ENTERED, FOR_GOOD);
      ownedCut.append(cut.get(i));
    }
    steps += cut.size();
    ownedWeight = weight;
    sources = 0;
  }

  /**
   * Searches from each source in turn, and returns how many paths that added to the flow. If none,
   * it has found the cut.
   *
   * @param hopeful whether there may be a path, so that the search heads for the opposite origin
   */
  int search(FlowSide opposite, boolean hopeful) {
    now++;
    count = sources;
    weight = ownedWeight;
    cut.resize(0);
    int paths = 0;
    for (int i = 0; i < sources; i++) {
      paths += searchFrom(reached.get(i), opposite, hopeful) ? 1 : 0;
    }
    for (int i = 0; i < ownedCut.size(); i++) {
      cut.append(ownedCut.get(i));
    }
    int kept = 0;
    for (int i = 0; i < cut.size(); i++) {
      if (get(cut.get(i), PASSED) < now) {
        cut.set(kept++, cut.get(i));
      }
    }
    cut.resize(kept);
    return paths;
  }

  private boolean searchFrom(int source, FlowSide opposite, boolean hopeful) {
    urgent.resize(0);
    urgent.append(source);
    for (int head = count; head < count || urgent.size() > 0; ) {
      int u;
      if (urgent.size() > 0) {
        u = urgent.get(urgent.size() - 1);
        urgent.resize(urgent.size() - 1);
      } else {
        u = reached.get(head++);
      }
      if (u >= 0 && scan(u, opposite, hopeful)) {
        return true;
      }
    }
    return false;
  }

  /** Enters the neighbours of u and then u itself, which goes back through it on a path. */
  private boolean scan(int u, FlowSide opposite, boolean hopeful) {
    long start = graph.start(u);
    long stop = graph.start(u + 1);
    steps += stop - start;
    for (long at = start; at <= stop; at++) {
      int v = at < stop ? graph.neighbour(at) : u;
      if (hasEntered(v)) {
        continue;
      }
      if (hopeful && opposite.owns(v)) {
        addPath(u, v, opposite);
        return true;
      }
      set(v, ENTERED, now);
      int passed = get(v, BEFORE);
      if (passed == NONE) {
        passed = v;
      } else {
        cut.append(v);
      }
      if (get(passed, PASSED) < now) {
        set(passed, PASSED, now);
        weight += weights.get(passed);
        if (hopeful) {
          trail.set(2L * passed, v);
          trail.set(2L * passed + 1, u);
          if (opposite.hops(passed) < opposite.hops(u)) {
            urgent.append(passed);
            passed = ~passed;
          }
        }
        reached.set(count++, passed);
      }
    }
    return false;
  }

  /** Follows the trail back from the edge (u, v) that reached the opposite side. */
  private void addPath(int u, int v, FlowSide opposite) {
    while (true) {
      set(v, BEFORE, u == v ? NONE : u);
      opposite.set(u, BEFORE, u == v ? NONE : v);
      if (owns(u)) {
        return;
      }
      v = trail.get(2L * u);
      u = trail.get(2L * u + 1);
    }
  }
}
