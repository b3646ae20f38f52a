package dev.thimble.decompose;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.Shape;
import it.unimi.dsi.fastutil.HashCommon;

/**
 * Orders a long graph so that its tree is one spine of small bags. The <em>front</em> is the
 * neighbours of all the vertices that have left, that is, have been eliminated. If each vertex
 * leaves from the front, the tree is a path and each bag is a front, so this searches depth first
 * for such an order with no front above a cap.
 *
 * <p>Where none is found it follows a <em>guide</em>, minimum degree's order along its {@link
 * Spine}, from the last point at which the two had eliminated the same set. A bag depends only on
 * that set, so the order is never wider than minimum degree's.
 */
final class FrontSweep {
  /** The fold has a quicker loop for fronts up to this size, and smaller ones gain nothing more. */
  private static final int QUICK = 4;

  /** A sweep is at a dead end when it has taken so many steps without getting further. */
  private static final int PATIENCE = 1 << 17;

  /** After so many steps for each end of an edge, only the guide is followed. */
  private static final int WORK = 256;

  /** A sweep may work in only one direction, so both are tried on one in so many vertices. */
  private static final int TRIAL = 32;

  /** So many of the guide's first vertices are tried as the start. */
  private static final int STARTS = 64;

  /** Each start is judged by so many eliminations. */
  private static final int OPENING = 512;

  private static final int OUTSIDE = 0;
  private static final int NONE = -1;

  private final Skeleton graph;
  private final Progress progress;
  private final int leastCap;
  private final int mostCap;

  private final Ints order;
  private final Ints front;

  /** For each vertex, one more than the vertex that brought it in, or else {@link #OUTSIDE}. */
  private final Ints broughtBy;

  /** Each vertex's place in {@link #front}, while it is there. */
  private final Ints slots;

  /** How many of each vertex's neighbours have been brought in. */
  private final Ints inside;

  /** The hashes of eliminated sets that lead nowhere. At worst a collision hides a good order. */
  private final long[] deadEnds = new long[1 << 14];

  private Ints guide;
  private int gone;
  private long hash;
  private long steps;

  /** The sum of the fronts' sizes, with a toll for each step by the guide. */
  private long cost;

  private FrontSweep(Skeleton graph, Shape shape, Ints guide, Scratch scratch, Progress progress) {
    this.graph = graph;
    this.guide = guide;
    this.progress = progress;
    int n = graph.vertices();
    leastCap = Math.min(QUICK, shape.width());
    // A front far above the mean bag costs more than the branches that it saves.
    mostCap = (int) Math.min(shape.width(), Math.max(QUICK, 2 * (shape.fill() - n) / (n + 1L)));
    order = scratch.ints(n);
    front = scratch.ints(0);
    broughtBy = scratch.ints(n);
    slots = scratch.ints(n);
    inside = scratch.ints(n);
  }

  /** Ranks a graph that is numbered by minimum degree's tree. */
  static void rank(
      Skeleton graph, Elimination tree, Ints line, Ints rank, Scratch scratch, Progress progress) {
    int n = graph.vertices();
    try (Scratch own = scratch.child()) {
      Ints one = Spine.order(tree, graph, line, true, own);
      Ints other = Spine.order(tree, graph, line, false, own);
      FrontSweep sweep = new FrontSweep(graph, tree.shape(), one, own, progress);
      int trial = Math.min(n, Math.max(n / TRIAL, 1 << 11));
      long cost = sweep.run(one, 0, trial);
      Ints guide = cost <= sweep.run(other, 0, trial) ? one : other;
      sweep.run(guide, sweep.bestStart(guide, tree), n);
      for (int place = 0; place < n; place++) {
        rank.set(sweep.order.get(place), place);
      }
    }
  }

  /**
   * A guide starts near the graph's end, but seldom at it. A sweep from there must first go both
   * ways, which can make the few widest bags of the whole order.
   */
  private int bestStart(Ints newGuide, Elimination tree) {
    int goal = Math.min(graph.vertices(), OPENING);
    int component = 0;
    while (component < goal && tree.parent(component) < graph.vertices()) {
      component++;
    }
    int best = 0;
    long least = Long.MAX_VALUE;
    long mostSteps = steps + (long) STARTS * PATIENCE;
    for (int start = 0; start < Math.min(STARTS, component) && steps < mostSteps; start++) {
      if (least > (long) QUICK * goal && run(newGuide, start, goal) < least) {
        least = cost;
        best = start;
      }
    }
    return best;
  }

  /** Starts afresh at a place of a guide, eliminates so many vertices, and returns the cost. */
  private long run(Ints newGuide, int first, int goal) {
    while (gone > 0) {
      undo();
    }
    guide = newGuide;
    cost = 0;
    long mostSteps = steps + WORK * (graph.size() + PATIENCE);
    if (goal > 0) {
      eliminate(guide.get(first));
      if (front.size() <= mostCap) {
        sweep(goal, mostSteps);
      }
      if (gone < goal && front.size() > 0) {
        rejoinGuide(0);
      }
    }
    for (long pause = 1; gone < goal; ) {
      int start = gone;
      int reached = gone;
      if (front.size() > 0 && front.size() <= mostCap && steps < mostSteps) {
        reached = sweep(goal, mostSteps);
        if (gone < goal && front.size() > 0) {
          rejoinGuide(start);
        }
        // Sweeps that fail at once are tried ever more rarely.
        pause = gone - start > pause || front.size() == 0 ? 1 : 2 * pause;
        reached += front.size() == 0 ? 0 : (int) Math.min(pause, goal - reached);
      }
      while (gone < Math.min(goal, reached + 1)) {
        eliminate(guide.get(gone));
        cost++;
      }
    }
    return cost;
  }

  /**
   * Sweeps to the goal, a component's end or a dead end. Returns the most vertices that had left at
   * any time.
   */
  private int sweep(int goal, long mostSteps) {
    int start = gone;
    int reached = gone;
    int cap = Math.max(leastCap, (int) front.size());
    long giveUp = steps + PATIENCE;
    // A raised cap is lowered again after a stretch, which doubles each time that proves wrong.
    long stretch = 16;
    long lowerAt = gone + stretch;
    for (int undone = NONE; gone < goal && front.size() > 0 && steps < mostSteps; ) {
      int v = next(undone, cap);
      undone = NONE;
      if (v != NONE && steps <= giveUp) {
        eliminate(v);
        if (gone > reached) {
          reached = gone;
          giveUp = steps + PATIENCE;
          if (gone > lowerAt && cap > Math.max(leastCap, front.size())) {
            cap--;
            lowerAt = gone + stretch;
          }
        }
      } else if (gone > start && steps <= giveUp && reached - gone < 1 << 10) {
        deadEnds[slotOf(cap)] = hash + cap;
        undone = undo();
      } else if (cap < mostCap) {
        cap++;
        giveUp = steps + PATIENCE;
        stretch = Math.min(2 * stretch, 1 << 14);
        lowerAt = reached + stretch;
      } else {
        break;
      }
    }
    return reached;
  }

  private int slotOf(int cap) {
    return (int) (hash + cap) & (deadEnds.length - 1);
  }

  /** Returns the vertex to try after {@code tried}. Those that bring in the fewest come first. */
  private int next(int tried, int cap) {
    // A vertex that does not enlarge the front is never a mistake, so it has no alternative.
    if (tried == NONE ? deadEnds[slotOf(cap)] == hash + cap : brings(tried) <= 1) {
      return NONE;
    }
    long above = tried == NONE ? -1 : key(tried);
    long least = Long.MAX_VALUE;
    for (int i = 0; i < front.size(); i++) {
      long key = key(front.get(i));
      if (key > above && key < least) {
        least = key;
      }
    }
    steps += front.size();
    return front.size() - 1 + (least >> Integer.SIZE) <= cap ? (int) least : NONE;
  }

  private long key(int v) {
    return brings(v) << Integer.SIZE | v;
  }

  private long brings(int v) {
    return graph.start(v + 1) - graph.start(v) - inside.get(v);
  }

  /** Goes back to the last point at which just the guide's first vertices had left. */
  private void rejoinGuide(int start) {
    long guided = hash;
    for (int i = start; i < gone; i++) {
      guided += hashOf(guide.get(i)) - hashOf(order.get(i));
    }
    while (guided != hash || !leftAsGuided(start)) {
      guided -= hashOf(guide.get(gone - 1));
      undo();
    }
  }

  private boolean leftAsGuided(int start) {
    for (int i = start; i < gone; i++) {
      int v = guide.get(i);
      if (broughtBy.get(v) == OUTSIDE || slots.get(v) != NONE) {
        return false;
      }
    }
    return true;
  }

  /** No two vertices have the same hash, and none has zero. */
  private static long hashOf(int v) {
    return HashCommon.murmurHash3(v + 1L);
  }

  private void eliminate(int v) {
    progress.every("sweeping", gone, graph.vertices());
    if (broughtBy.get(v) == OUTSIDE) {
      bring(v, v);
    }
    leaveFront(v);
    for (long at = graph.start(v), stop = graph.start(v + 1); at < stop; at++) {
      if (broughtBy.get(graph.neighbour(at)) == OUTSIDE) {
        bring(graph.neighbour(at), v);
      }
    }
    order.set(gone++, v);
    hash += hashOf(v);
    cost += Math.max(QUICK, front.size());
    steps += 1 + graph.start(v + 1) - graph.start(v);
  }

  /** Takes back the last elimination, and returns its vertex. */
  private int undo() {
    int v = order.get(--gone);
    hash -= hashOf(v);
    cost -= Math.max(QUICK, front.size());
    for (long at = graph.start(v), stop = graph.start(v + 1); at < stop; at++) {
      if (broughtBy.get(graph.neighbour(at)) == v + 1) {
        dismiss(graph.neighbour(at));
      }
    }
    joinFront(v);
    if (broughtBy.get(v) == v + 1) {
      dismiss(v);
    }
    return v;
  }

  private void bring(int v, int by) {
    broughtBy.set(v, by + 1);
    joinFront(v);
    tellNeighbours(v, 1);
  }

  private void dismiss(int v) {
    broughtBy.set(v, OUTSIDE);
    leaveFront(v);
    tellNeighbours(v, -1);
  }

  private void tellNeighbours(int v, int change) {
    for (long at = graph.start(v), stop = graph.start(v + 1); at < stop; at++) {
      inside.getAndAdd(graph.neighbour(at), change);
      steps++;
    }
  }

  private void joinFront(int v) {
    slots.set(v, (int) front.size());
    front.append(v);
  }

  private void leaveFront(int v) {
    int last = front.get(front.size() - 1);
    front.set(slots.get(v), last);
    slots.set(last, slots.get(v));
    slots.set(v, NONE);
    front.resize(front.size() - 1);
  }
}
