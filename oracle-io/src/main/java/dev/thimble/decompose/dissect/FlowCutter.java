package dev.thimble.decompose.dissect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/**
 * Finds a small, balanced vertex separator of a connected graph, after Hamann and Strasser, "Graph
 * Bisection with Pareto Optimization".
 *
 * <p>Two {@link FlowSide sides} grow from two distant vertices, with a maximum flow between them.
 * The lighter side takes everything up to its minimum cut, and then <em>pierces</em> the cut by
 * taking some of that too. So the cuts get larger and better balanced, and the best one is kept.
 *
 * <p>In a mesh each piercing gains only a thin layer. If that takes too long, each side is given
 * the third of the graph that lies its way, and the minimum cut between those thirds is tried.
 */
final class FlowCutter {
  private static final int NONE = -1;

  /** One in this many vertices of a cut is pierced at once. */
  private static final int PIERCED = 30;

  /** The sides of one pair may read the graph this many times as they grow. */
  private static final int PASSES = 150;

  private final HeapGraph graph;
  private final int maxFlow;
  private final Runnable keepAlive;
  private final FlowSide one;
  private final FlowSide other;
  private final IntArrayList best = new IntArrayList();
  private double bestScore;
  private int flow;

  /**
   * For whatever {@code graph} holds at the time of each cut. No cut has more than {@code maxSize}
   * vertices.
   */
  FlowCutter(HeapGraph graph, int maxSize, Runnable keepAlive) {
    maxFlow = maxSize;
    this.keepAlive = keepAlive;
    this.graph = graph;
    one = new FlowSide(graph);
    other = new FlowSide(graph);
  }

  /** How bad a cut of this size is, between sides of these weights. The least score is the best. */
  static double score(double size, double oneSide, double otherSide) {
    return size / (oneSide * otherSide);
  }

  /** The most vertices that a cut may have. */
  int maxSize() {
    return maxFlow;
  }

  /** The edge ends that all cuts have read. */
  long work() {
    return one.work + other.work;
  }

  /** The best separator that this many pairs of distant vertices lead to; empty if none. */
  IntArrayList cut(int pairs, SplittableRandom random) {
    forgetBest();
    // Each pair keeps one end of the last, whose hops serve again.
    int kept = random.nextInt(graph.vertices);
    int next = other.aimFrom(kept, random);
    for (int pair = 0; pair < pairs; pair++) {
      FlowSide moved = pair % 2 == 0 ? one : other;
      int end = next;
      next = moved.aimFrom(end, random);
      int span = moved.hops[kept];
      if (span > 1) {
        reset();
        moved.addSource(end);
        (pair % 2 == 0 ? other : one).addSource(kept);
        if (!growSides()) {
          cutBetweenThirds(span);
        }
      }
      kept = end;
    }
    return best;
  }

  /** The best separator between two sets of vertices, which no edge may join. */
  IntArrayList cutBetween(IntArrayList sources, IntArrayList sinks) {
    forgetBest();
    reset();
    sources.forEach((IntConsumer) one::addSource);
    sinks.forEach((IntConsumer) other::addSource);
    one.aimFromSources();
    other.aimFromSources();
    growSides();
    return best;
  }

  /** The score of the separator that was returned last. */
  double bestScore() {
    return bestScore;
  }

  private void forgetBest() {
    best.clear();
    bestScore = Double.POSITIVE_INFINITY;
  }

  private void reset() {
    flow = 0;
    one.reset();
    other.reset();
  }

  /** Returns false if it gave up because it took too long. */
  private boolean growSides() {
    saturate(one, other);
    long maxWork = work() + (long) PASSES * graph.size;
    while (mayImprove()) {
      consider(one);
      consider(other);
      if (work() > maxWork) {
        return false;
      }
      if (!(one.weight() <= other.weight() ? pierce(one, other) : pierce(other, one))) {
        break;
      }
    }
    return true;
  }

  private void cutBetweenThirds(int span) {
    reset();
    long[] layerWeights = new long[2 * span + 1];
    for (int v = 0; v < graph.vertices; v++) {
      layerWeights[span + lead(v, one, other)] += graph.weights[v];
    }
    int low = 0;
    for (long sum = 0; sum + layerWeights[low] < graph.totalWeight / 3; ) {
      sum += layerWeights[low++];
    }
    int high = 2 * span;
    for (long sum = 0; sum + layerWeights[high] < graph.totalWeight / 3; ) {
      sum += layerWeights[high--];
    }
    // The leads of two neighbours differ by at most two, and the sides must not touch.
    for (int gap = high - low; gap <= 2; gap++) {
      if (high == 2 * span || (low > 0 && gap % 2 == 0)) {
        low--;
      } else {
        high++;
      }
    }
    for (int v = 0; v < graph.vertices; v++) {
      int layer = span + lead(v, one, other);
      if (layer <= low || layer >= high) {
        (layer <= low ? one : other).addSource(v);
      }
    }
    saturate(one, other);
    if (mayImprove()) {
      consider(one);
      consider(other);
    }
  }

  /** How far v lies along the way from where a side started to where the opposite one did. */
  private static int lead(int v, FlowSide side, FlowSide opposite) {
    return side.hops[v] - opposite.hops[v];
  }

  /** Whether a cut of the flow's size could be the best, if it were perfectly balanced. */
  private boolean mayImprove() {
    double half = graph.totalWeight / 2.0;
    return flow <= maxFlow && score(flow, half, half) < bestScore;
  }

  private void consider(FlowSide side) {
    long rest = graph.totalWeight - side.weight();
    for (int i = 0; i < side.cut.size(); i++) {
      rest -= graph.weights[side.cut.getInt(i)];
    }
    double score = score(flow, (double) side.weight(), (double) rest);
    if (score < bestScore) {
      bestScore = score;
      best.clear();
      best.addElements(0, side.cut.elements(), 0, side.cut.size());
    }
  }

  /** Moves a side past its cut. It returns false if all of the cut touches the opposite side. */
  private boolean pierce(FlowSide side, FlowSide opposite) {
    side.takeReached();
    // Taking a vertex that is not in the opposite side's cut too opens no new path.
    for (int i = 0; i < side.cut.size(); i++) {
      if (!opposite.hasEntered(side.cut.getInt(i))) {
        side.addSource(side.cut.getInt(i));
      }
    }
    if (side.sources() > 0) {
      side.search(opposite, false);
      return true;
    }
    while (side.sources() <= flow / PIERCED) {
      int v = hindmost(side, opposite);
      if (v == NONE) {
        break;
      }
      side.addSource(v);
    }
    if (side.sources() == 0) {
      return false;
    }
    saturate(side, opposite);
    return true;
  }

  /** Of the vertices in a side's cut that it may take, the one with the least lead. */
  private static int hindmost(FlowSide side, FlowSide opposite) {
    int found = NONE;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < side.cut.size(); i++) {
      int v = side.cut.getInt(i);
      int lead = lead(v, side, opposite);
      if (lead < least && !side.owns(v) && !opposite.ownsNeighbourOf(v)) {
        least = lead;
        found = v;
      }
    }
    return found;
  }

  /** Adds paths from a side's sources and finds both cuts, unless the flow gets too large. */
  private void saturate(FlowSide side, FlowSide opposite) {
    while (mayImprove()) {
      int paths = side.search(opposite, true);
      if (paths == 0) {
        opposite.search(side, false);
        return;
      }
      flow += paths;
      if (graph.vertices > PartCutter.KEPT) {
        keepAlive.run();
      }
    }
  }
}
