package dev.thimble.join.planar;

import static dev.thimble.join.input.Condensation.NONE;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import java.util.Arrays;

/**
 * Draws a graph in the plane or finds that it cannot be, in linear time, by de Fraysseix and
 * Rosenstiehl's left-right criterion. The three depth-first searches are those of Brandes, "The
 * Left-Right Planarity Test". They are {@link #orient}, {@link #test} and {@link #placeBackDarts}.
 * None needs a stack of calls, because the dart that enters a node tells where to continue in its
 * parent.
 *
 * <p>Each edge is taken in the direction of the first search: a tree dart, or a back dart to an
 * ancestor. The graph is planar just when the back darts can be shared between the left and the
 * right of the tree so that no two on one side cross.
 */
final class LeftRightPlanarity {
  /**
   * The entries that a conflict pair takes on the stack. A conflict pair is a left and a right
   * interval of back darts, which must lie on opposite sides. The stack holds each interval's
   * lowest dart. That dart refers to the highest, and the references lead from there down again, in
   * a ring.
   */
  private static final int PAIR = 2;

  /** The offset of a pair's right interval. The left one comes first. */
  private static final int RIGHT = 1;

  /** The bottom pair of the stack is not a real one. It is where other pairs are merged. */
  private static final int MERGED = 0;

  private final PlaneGraph graph;
  private final Meter meter;
  private final int[] heights;

  /** The tree dart that enters each node. */
  private final int[] parents;

  /**
   * The least height that a back dart from a node's subtree reaches, or the height of the node's
   * parent if that is less.
   */
  private final int[] lowpoints;

  /** For each edge, the dart whose side decides this edge's side. */
  private final int[] references;

  /**
   * For each edge, 1 if it lies on the side opposite to its reference. With no reference, 1 means
   * left.
   */
  private final byte[] flips;

  private int[] stack = {};
  private int top;
  private int backDarts;

  LeftRightPlanarity(PlaneGraph graph, Account account, Meter meter) {
    this.graph = graph;
    this.meter = meter;
    account.count(this);
    account.variables(12, 0);
    heights = account.ints(graph.nodes());
    parents = account.ints(graph.nodes());
    lowpoints = account.ints(graph.nodes());
    references = account.ints(graph.darts() / 2);
    flips = account.bytes(graph.darts() / 2);
    Arrays.fill(heights, NONE);
    Arrays.fill(parents, NONE);
    Arrays.fill(references, NONE);
  }

  /**
   * Turns the graph's lists of darts into the rings of a drawing.
   *
   * @return false if the graph is not planar, in which case its lists are left unusable
   */
  boolean draw(Account account) {
    int n = graph.nodes();
    try (Account scratch = account.child("planarity")) {
      orient(scratch.ints(n), scratch.ints(2L * n));
    }
    stack = account.ints(PAIR * (backDarts + 1L));
    int[] lowestDarts = account.ints(n);
    for (int root = 0; root < n; root++) {
      if (parents[root] == NONE && !test(root, lowestDarts)) {
        return false;
      }
    }
    for (int v = 0; v < n; v++) {
      orderBySide(v);
    }
    // The lowest darts and the lowpoints are no longer needed, so their arrays are reused.
    for (int root = 0; root < n; root++) {
      if (parents[root] == NONE) {
        placeBackDarts(root, lowestDarts, lowpoints);
      }
    }
    return true;
  }

  private boolean inTree(int dart) {
    return parents[graph.head(dart)] == dart;
  }

  private boolean leadsBack(int dart) {
    int v = graph.tail(dart);
    return heights[graph.head(dart)] < heights[v] && parents[v] != (dart ^ 1);
  }

  private int lowpoint(int dart) {
    return inTree(dart) ? lowpoints[graph.head(dart)] : heights[graph.head(dart)];
  }

  /**
   * The first search, which finds the tree and the lowpoints. Afterwards each node lists only its
   * tree darts and back darts, sorted by nesting depth with the outermost first.
   */
  private void orient(int[] secondLowpoints, int[] byNesting) {
    Arrays.fill(byNesting, NONE);
    for (int root = 0; root < graph.nodes(); root++) {
      if (heights[root] != NONE) {
        continue;
      }
      heights[root] = 0;
      for (int v = root, dart = graph.first[v]; dart != NONE || v != root; meter.step(1)) {
        if (dart == NONE) {
          dart = parents[v];
          v = graph.tail(dart);
        } else if (heights[graph.head(dart)] == NONE) {
          int child = graph.head(dart);
          parents[child] = dart;
          lowpoints[child] = secondLowpoints[child] = heights[v];
          heights[child] = heights[v] + 1;
          v = child;
          dart = graph.first[v];
          continue;
        }
        int following = graph.next[dart];
        if (inTree(dart) || leadsBack(dart)) {
          int low = lowpoint(dart);
          int second = inTree(dart) ? secondLowpoints[graph.head(dart)] : heights[v];
          int nesting = 2 * low + (second < heights[v] ? 1 : 0);
          graph.next[dart] = byNesting[nesting];
          byNesting[nesting] = dart;
          int larger = low == lowpoints[v] ? second : Math.max(low, lowpoints[v]);
          secondLowpoints[v] = Math.min(secondLowpoints[v], Math.min(second, larger));
          lowpoints[v] = Math.min(lowpoints[v], low);
          backDarts += inTree(dart) ? 0 : 1;
        }
        dart = following;
      }
    }
    Arrays.fill(graph.first, NONE);
    for (int nesting = byNesting.length - 1; nesting >= 0; nesting--) {
      for (int dart = byNesting[nesting]; dart != NONE; dart = byNesting[nesting]) {
        byNesting[nesting] = graph.next[dart];
        graph.insert(graph.tail(dart), NONE, dart);
      }
    }
  }

  /**
   * The second search. It gathers the constraints on one tree's back darts, and returns false if
   * they cannot all be met.
   *
   * @param lowestDarts for each node, a back dart that reaches its lowpoint
   */
  private boolean test(int root, int[] lowestDarts) {
    for (int v = root, dart = graph.first[v]; dart != NONE || v != root; meter.step(1)) {
      int bottom = top;
      if (dart == NONE) {
        dart = parents[v];
        v = graph.tail(dart);
        bottom = references[dart / 2];
        trimBackDarts(v, dart);
      } else if (inTree(dart)) {
        // The dart's reference is unused until the search returns, so it keeps the stack's height.
        references[dart / 2] = bottom;
        v = graph.head(dart);
        dart = graph.first[v];
        continue;
      } else {
        top += PAIR;
        stack[top] = NONE;
        stack[top + RIGHT] = dart;
        references[dart / 2] = dart;
      }
      if (dart == graph.first[v]) {
        lowestDarts[v] = inTree(dart) ? lowestDarts[graph.head(dart)] : dart;
      } else if (lowpoint(dart) < heights[v] && !addConstraints(dart, bottom, lowestDarts[v])) {
        return false;
      }
      dart = graph.next[dart];
    }
    return true;
  }

  /**
   * Records that all back darts from a dart's subtree must lie on one side, and all earlier ones
   * that they would cross on the other. Returns false if that is impossible.
   */
  private boolean addConstraints(int dart, int bottom, int lowestDart) {
    Arrays.fill(stack, MERGED, MERGED + PAIR, NONE);
    for (; top > bottom; top -= PAIR) {
      int own = stack[top] == NONE ? top + RIGHT : top;
      if (stack[own ^ RIGHT] != NONE) {
        return false;
      } else if (lowpoint(stack[own]) > lowpoint(lowestDart)) {
        append(MERGED + RIGHT, own);
      } else {
        references[stack[own] / 2] = lowestDart;
      }
    }
    for (; conflicts(top, dart) || conflicts(top + RIGHT, dart); top -= PAIR) {
      int crossed = conflicts(top, dart) ? top : top + RIGHT;
      if (conflicts(crossed ^ RIGHT, dart)) {
        return false;
      }
      append(MERGED, crossed);
      append(MERGED + RIGHT, crossed ^ RIGHT);
    }
    if (stack[MERGED] != NONE || stack[MERGED + RIGHT] != NONE) {
      top += PAIR;
      System.arraycopy(stack, MERGED, stack, top, PAIR);
    }
    return true;
  }

  private boolean conflicts(int interval, int dart) {
    return highestReturn(interval) > lowpoint(dart);
  }

  /** The greatest height to which an interval returns; negative if it is empty. */
  private int highestReturn(int interval) {
    return stack[interval] == NONE ? NONE : lowpoint(highest(interval));
  }

  private int highest(int interval) {
    return references[stack[interval] / 2];
  }

  private void append(int interval, int lower) {
    if (stack[lower] == NONE) {
      return;
    } else if (stack[interval] != NONE) {
      int high = highest(interval);
      references[stack[interval] / 2] = highest(lower);
      references[stack[lower] / 2] = high;
    }
    stack[interval] = stack[lower];
  }

  /**
   * Called when the search returns to v along a tree dart. It removes the back darts that end at v,
   * and lets the tree dart take the side of the highest back dart that still leaves its subtree.
   */
  private void trimBackDarts(int v, int dart) {
    for (; top > MERGED && endsAt(top, v) && endsAt(top + RIGHT, v); top -= PAIR) {
      drop(top, NONE, 1);
      drop(top + RIGHT, NONE, 0);
    }
    references[dart / 2] = NONE;
    if (lowpoint(dart) < heights[v]) {
      trim(top, v);
      trim(top + RIGHT, v);
      references[dart / 2] =
          highest(highestReturn(top) > highestReturn(top + RIGHT) ? top : top + RIGHT);
    }
  }

  private boolean endsAt(int interval, int v) {
    return stack[interval] == NONE || graph.head(stack[interval]) == v;
  }

  private void trim(int interval, int v) {
    if (endsAt(interval, v)) {
      drop(interval, stack[interval ^ RIGHT], 1);
    }
    while (highestReturn(interval) == heights[v]) {
      references[stack[interval] / 2] = references[highest(interval) / 2];
    }
  }

  /**
   * Empties an interval, and breaks its ring of references at the lowest dart. The side of that
   * dart then decides the side of all the others.
   */
  private void drop(int interval, int reference, int flip) {
    if (stack[interval] != NONE) {
      references[stack[interval] / 2] = reference;
      flips[stack[interval] / 2] = (byte) flip;
      stack[interval] = NONE;
    }
  }

  /**
   * Finds a dart's side by following its references. It records the side of every dart on the way,
   * so that no reference is followed by a later call.
   */
  private boolean onLeft(int dart) {
    int side = 0;
    for (int d = dart; d != NONE; d = references[d / 2]) {
      side ^= flips[d / 2];
    }
    for (int d = dart; d != NONE; ) {
      int edge = d / 2;
      int own = flips[edge];
      flips[edge] = (byte) side;
      side ^= own;
      d = references[edge];
      references[edge] = NONE;
    }
    return flips[dart / 2] == 1;
  }

  /**
   * Sorts a node's darts clockwise: first the left ones, from the innermost to the outermost, and
   * then the right ones, from the outermost to the innermost.
   */
  private void orderBySide(int v) {
    int dart = graph.first[v];
    graph.first[v] = NONE;
    for (int last = NONE; dart != NONE; meter.work(1)) {
      int following = graph.next[dart];
      boolean left = onLeft(dart);
      graph.insert(v, left ? NONE : last, dart);
      last = left && last != NONE ? last : dart;
      dart = following;
    }
  }

  /**
   * The third search. It inserts the reverse of each back dart at the ancestor where it ends, to
   * the left or right of the tree dart that the search took from there, and closes each list into a
   * ring.
   *
   * @param befores room for the dart that comes before each node's current tree dart
   * @param currents room for that tree dart
   */
  private void placeBackDarts(int root, int[] befores, int[] currents) {
    for (int v = root, previous = NONE; v != NONE; meter.step(1)) {
      int dart = previous == NONE ? graph.first[v] : graph.next[previous];
      if (dart == NONE) {
        if (v != root) {
          graph.insert(v, previous, parents[v] ^ 1);
          previous = parents[v] ^ 1;
        }
        if (previous != NONE) {
          graph.next[previous] = graph.first[v];
        }
        previous = parents[v];
        v = v == root ? NONE : graph.tail(previous);
      } else if (inTree(dart)) {
        befores[v] = previous;
        currents[v] = dart;
        v = graph.head(dart);
        previous = NONE;
      } else {
        if (leadsBack(dart)) {
          int above = graph.head(dart);
          graph.insert(above, onLeft(dart) ? befores[above] : currents[above], dart ^ 1);
        }
        previous = dart;
      }
    }
  }
}
