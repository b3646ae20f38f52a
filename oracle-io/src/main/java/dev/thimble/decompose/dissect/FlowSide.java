package dev.thimble.decompose.dissect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One end of a flow of vertex-disjoint paths, and what it reaches in the residual graph.
 *
 * <p>A search <em>enters</em> a vertex by an edge. If the vertex carries no path, the search
 * <em>passes</em> it. Otherwise it goes back along that path, and passes the vertex before. Once
 * the flow is maximal, the vertices that are entered but not passed form a minimum cut.
 *
 * <p>A side <em>owns</em> the vertices that it has taken for good. It searches only from the latest
 * of them, its <em>sources</em>.
 */
final class FlowSide {
  private static final int NONE = -1;

  /** The mark of an owned vertex. Each search has a lower mark of its own. */
  private static final int FOR_GOOD = Integer.MAX_VALUE;

  private final HeapGraph graph;

  // By vertex: the last searches that entered and passed it, and the vertex before it on its path.
  private final int[] entered;
  private final int[] passed;
  private final int[] before;

  /** By vertex: its distance from where this side started. */
  final int[] hops;

  /**
   * The sources, and then what the last search passed. One that jumped the queue is complemented.
   */
  private final int[] reached;

  /** Vertices that lead towards the opposite side, and are searched ahead of the queue. */
  private final int[] urgent;

  /** For each vertex that was passed: the vertex that was entered for it, and from where. */
  private final int[] trail;

  /** The last search's cut. */
  final IntArrayList cut = new IntArrayList();

  /** The cut around what is owned, without the sources. */
  private final IntArrayList ownedCut = new IntArrayList();

  private int sources;
  private int count;
  private int urgentCount;
  private int now;
  private long weight;
  private long ownedWeight;

  /** The edge ends that it has read. */
  long work;

  FlowSide(HeapGraph graph) {
    this.graph = graph;
    int n = graph.weights.length;
    entered = new int[n];
    passed = new int[n];
    before = new int[n];
    hops = new int[n];
    reached = new int[n];
    urgent = new int[n];
    trail = new int[2 * n];
  }

  /** Counts the hops from v, and returns some vertex that is far from it. */
  int aimFrom(int v, SplittableRandom random) {
    work += graph.size;
    return graph.farFrom(v, reached, hops, random);
  }

  /** Counts the hops from the sources. */
  void aimFromSources() {
    work += graph.size;
    graph.countHops(reached, sources, hops);
  }

  /** Drops the flow, and owns nothing. */
  void reset() {
    Arrays.fill(entered, 0, graph.vertices, 0);
    Arrays.fill(passed, 0, graph.vertices, 0);
    Arrays.fill(before, 0, graph.vertices, NONE);
    now = 0;
    sources = 0;
    ownedWeight = 0;
    ownedCut.clear();
  }

  /** The weight on this side of the cut. */
  long weight() {
    return weight;
  }

  int sources() {
    return sources;
  }

  boolean owns(int v) {
    return passed[v] == FOR_GOOD;
  }

  boolean hasEntered(int v) {
    return entered[v] >= now;
  }

  boolean ownsNeighbourOf(int v) {
    for (int at = graph.starts[v]; at < graph.starts[v + 1]; at++) {
      work++;
      if (owns(graph.ends[at])) {
        return true;
      }
    }
    return false;
  }

  /** Takes a vertex that is in the cut, or any vertex while there is no flow. */
  void addSource(int v) {
    if (!owns(v)) {
      take(v);
      reached[sources++] = v;
      ownedWeight += graph.weights[v];
    }
  }

  private void take(int v) {
    entered[v] = FOR_GOOD;
    passed[v] = FOR_GOOD;
  }

  /** Takes all that lies on this side of the cut. That leaves it no sources. */
  void takeReached() {
    for (int i = sources; i < count; i++) {
      take(reached[i] < 0 ? ~reached[i] : reached[i]);
    }
    ownedCut.clear();
    for (int i = 0; i < cut.size(); i++) {
      entered[cut.getInt(i)] = FOR_GOOD;
      ownedCut.add(cut.getInt(i));
    }
    work += cut.size();
    ownedWeight = weight;
    sources = 0;
  }

  /**
   * Searches from each source in turn, and returns how many paths that added to the flow. If it
   * added none, it has found the cut.
   *
   * @param hopeful whether there may be a path, so that the search should head for the other side
   */
  int search(FlowSide opposite, boolean hopeful) {
    now++;
    count = sources;
    weight = ownedWeight;
    cut.clear();
    int paths = 0;
    for (int i = 0; i < sources; i++) {
      paths += searchFrom(reached[i], opposite, hopeful) ? 1 : 0;
    }
    cut.addElements(cut.size(), ownedCut.elements(), 0, ownedCut.size());
    int kept = 0;
    for (int i = 0; i < cut.size(); i++) {
      if (passed[cut.getInt(i)] < now) {
        cut.set(kept++, cut.getInt(i));
      }
    }
    cut.size(kept);
    return paths;
  }

  private boolean searchFrom(int source, FlowSide opposite, boolean hopeful) {
    urgent[0] = source;
    urgentCount = 1;
    for (int head = count; head < count || urgentCount > 0; ) {
      int u = urgentCount > 0 ? urgent[--urgentCount] : reached[head++];
      if (u >= 0 && scan(u, opposite, hopeful)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Enters the neighbours of u. It then enters u itself, which leads back along a path through u.
   */
  private boolean scan(int u, FlowSide opposite, boolean hopeful) {
    int stop = graph.starts[u + 1];
    work += stop - graph.starts[u];
    for (int at = graph.starts[u]; at <= stop; at++) {
      int v = at < stop ? graph.ends[at] : u;
      if (hasEntered(v)) {
        continue;
      }
      if (hopeful && opposite.owns(v)) {
        addPath(u, v, opposite);
        return true;
      }
      entered[v] = now;
      int next = before[v];
      if (next == NONE) {
        next = v;
      } else {
        cut.add(v);
      }
      if (passed[next] < now) {
        passed[next] = now;
        weight += graph.weights[next];
        if (hopeful) {
          trail[2 * next] = v;
          trail[2 * next + 1] = u;
          if (opposite.hops[next] < opposite.hops[u]) {
            urgent[urgentCount++] = next;
            next = ~next;
          }
        }
        reached[count++] = next;
      }
    }
    return false;
  }

  /** Follows the trail back from the edge (u, v), which reached the opposite side. */
  private void addPath(int u, int v, FlowSide opposite) {
    while (true) {
      before[v] = u == v ? NONE : u;
      opposite.before[u] = u == v ? NONE : v;
      if (owns(u)) {
        return;
      }
      v = trail[2 * u];
      u = trail[2 * u + 1];
    }
  }
}
