package dev.thimble.decompose;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import java.util.SplittableRandom;

/**
 * Finds a small, balanced vertex separator of a connected graph, after Hamann and Strasser, "Graph
 * Bisection with Pareto Optimization".
 *
 * <p>Two {@link FlowSide sides} grow from two distant vertices, with a maximum flow between them.
 * The lighter side takes all up to its minimum cut, and then <em>pierces</em> the cut by taking
 * some of that too. So the cuts get larger and better balanced, and the best one is kept.
 *
 * <p>In a mesh that gains only a layer for each few searches. If it takes too long, each side is
 * given the third of the graph that lies its way, and the minimum cut between those is tried.
 */
final class FlowCutter {
  private static final int NONE = -1;

  /** One vertex in so many of a cut is pierced at once. */
  private static final int PIERCED = 8;

  /** How many times one pair's growth may read the graph. */
  private static final int PASSES = 48;

  private static final int SHARE = 33;

  private final Skeleton graph;
  private final Ints weights;
  private final Progress progress;
  private final FlowSide one;
  private final FlowSide other;
  private final Ints layerWeights;
  private final Ints best;
  private double bestScore;
  private long total;
  private int flow;
  private int mostFlow;
  private long nextReport;

  /** For whatever {@code graph} and {@code weights} hold at each cut. */
  FlowCutter(Skeleton graph, Ints weights, int mostVertices, Scratch scratch, Progress progress) {
    this.graph = graph;
    this.weights = weights;
    this.progress = progress;
    one = new FlowSide(graph, weights, mostVertices, scratch);
    other = new FlowSide(graph, weights, mostVertices, scratch);
    layerWeights = scratch.ints(0);
    best = scratch.ints(0);
  }

  /** The edge ends that all cuts have read. */
  long steps() {
    return one.steps() + other.steps();
  }

  /** The best separator of at most {@code most} vertices that so many pairs give; empty if none. */
  Ints cut(int pairs, int most, SplittableRandom random) {
    mostFlow = most;
    best.resize(0);
    bestScore = Double.POSITIVE_INFINITY;
    total = 0;
    for (int v = 0; v < graph.vertices(); v++) {
      total += weights.get(v);
    }
    // Each pair keeps one end of the last, whose hops serve again.
    int next = other.startFrom(random.nextInt(graph.vertices()), random);
    for (int pair = 0; pair < pairs; pair++) {
      next = (pair % 2 == 0 ? one : other).startFrom(next, random);
      if (one.hops(other.origin()) > 1 && !growSides()) {
        cutBetweenThirds();
      }
    }
    return best;
  }

  /** Returns false if it ran out of steps. */
  private boolean growSides() {
    long mostSteps = steps() + PASSES * graph.size();
    reset();
    saturate(one, other);
    while (mayImprove()) {
      consider(one);
      consider(other);
      if (steps() > mostSteps) {
        return false;
      }
      if (!(one.weight() <= other.weight() ? pierce(one, other) : pierce(other, one))) {
        break;
      }
    }
    return true;
  }

  private void cutBetweenThirds() {
    reset();
    int span = one.hops(other.origin());
    layerWeights.resize(2L * span + 1);
    layerWeights.fill(0);
    for (int v = 0; v < graph.vertices(); v++) {
      layerWeights.getAndAdd((long) span + lead(v, one, other), weights.get(v));
    }
    int low = 0;
    for (long sum = 0; sum + layerWeights.get(low) < total * SHARE / 100; ) {
      sum += layerWeights.get(low++);
    }
    int high = 2 * span;
    for (long sum = 0; sum + layerWeights.get(high) < total * SHARE / 100; ) {
      sum += layerWeights.get(high--);
    }
    // Neighbours' leads differ by at most two, and the sides must not touch.
    for (int gap = high - low; gap <= 2; gap++) {
      if (high == 2 * span || (low > 0 && gap % 2 == 0)) {
        low--;
      } else {
        high++;
      }
    }
    for (int v = 0; v < graph.vertices(); v++) {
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

  /** How far v is on the way from a side's origin to the opposite one. */
  private static int lead(int v, FlowSide side, FlowSide opposite) {
    return side.hops(v) - opposite.hops(v);
  }

  private void reset() {
    flow = 0;
    one.reset();
    other.reset();
  }

  /** Whether a cut of the flow's size could be the best, if it were perfectly balanced. */
  private boolean mayImprove() {
    return flow <= mostFlow && score(total / 2.0, total / 2.0) < bestScore;
  }

  /** The cut's size for each pair of vertices that it separates. */
  private double score(double oneSide, double otherSide) {
    return flow / (oneSide * otherSide);
  }

  private void consider(FlowSide side) {
    Ints cut = side.cut();
    long rest = total - side.weight();
    for (int i = 0; i < cut.size(); i++) {
      rest -= weights.get(cut.get(i));
    }
    double score = score((double) side.weight(), (double) rest);
    if (score < bestScore) {
      bestScore = score;
      best.resize(0);
      for (int i = 0; i < cut.size(); i++) {
        best.append(cut.get(i));
      }
    }
  }

  /** Moves a side past its cut; false if all of the cut touches the opposite side. */
  private boolean pierce(FlowSide side, FlowSide opposite) {
    side.takeReached();
    Ints cut = side.cut();
    // A vertex that is not in the opposite cut too opens no new path.
    for (int i = 0; i < cut.size(); i++) {
      if (!opposite.hasEntered(cut.get(i))) {
        side.addSource(cut.get(i));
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

  /** The vertex of a side's cut with the least lead, of those that it may take. */
  private static int hindmost(FlowSide side, FlowSide opposite) {
    int found = NONE;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < side.cut().size(); i++) {
      int v = side.cut().get(i);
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
      if (steps() >= nextReport) {
        progress.at("dissecting", steps(), 0);
        nextReport = steps() + (1 << 20);
      }
      int paths = side.search(opposite, true);
      if (paths == 0) {
        opposite.search(side, false);
        return;
      }
      flow += paths;
    }
  }
}
