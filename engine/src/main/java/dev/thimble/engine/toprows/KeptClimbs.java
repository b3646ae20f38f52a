package dev.thimble.engine.toprows;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.spi.MinPlus;
import dev.thimble.tape.Tape;

/**
 * The climbs of several sources and of one target, each kept as its path to every node on its way
 * to the root. Two climbs end in the same nodes, so joining them is one dense loop.
 */
final class KeptClimbs {
  private final Tape tape;
  private final int height;

  /** By source: its vertex, its cell, and where its paths end in {@link #fromSources}. */
  private final int[] sources;

  private final int[] cells;
  private final int[] ends;

  /** The paths of each source in turn, from its lowest node up. */
  private final long[] fromSources;

  /** The target's nodes from the lowest up: the path from each, and its subtree's range. */
  private final long[] toTarget;

  private final int[] firsts;
  private final int[] lasts;
  private int target;
  private int targetCell;
  private int targetNodes;

  /**
   * With room for {@code rows} sources, each with up to {@code height} nodes above it. The charge
   * covers the loop variables of the {@link TableSolver} too.
   */
  KeptClimbs(Tape tape, int rows, int height, Account account) {
    this.tape = tape;
    this.height = height;
    Account own = account.child("table");
    own.count(this);
    own.variables(12, 2);
    sources = own.ints(rows);
    cells = own.ints(rows);
    ends = own.ints(rows);
    fromSources = own.longs((long) rows * height);
    toTarget = own.longs(height);
    firsts = own.ints(height);
    lasts = own.ints(height);
  }

  int rows() {
    return sources.length;
  }

  int source(int row) {
    return sources[row];
  }

  int target() {
    return target;
  }

  /**
   * Finishes a source's climb and keeps it in a row. It returns the number of nodes that were
   * climbed.
   */
  int keepSource(int row, int v, Climb climb) {
    sources[row] = v;
    cells[row] = climb.tree.cellOf(v);
    int at = row * height;
    while (!climb.ended()) {
      fromSources[at++] = climb.rise(INFINITY);
    }
    ends[row] = at;
    return at - row * height;
  }

  /** The same for the target. */
  int keepTarget(int v, Climb climb) {
    target = v;
    targetCell = climb.tree.cellOf(v);
    for (targetNodes = 0; !climb.ended(); targetNodes++) {
      lasts[targetNodes] = climb.tree.vertex(climb.node);
      firsts[targetNodes] = tape.first(lasts[targetNodes]);
      toTarget[targetNodes] = climb.rise(INFINITY);
    }
    return targetNodes;
  }

  /** The cell that holds both a source and the target, or {@link TopTree#NO_CELL}. */
  int sharedCell(int row) {
    return cells[row] == targetCell ? targetCell : TopTree.NO_CELL;
  }

  /** The lightest path from a source to the target through the top. */
  long join(int row) {
    long best = INFINITY;
    int shift = ends[row] - targetNodes;
    for (int i = lowestAbove(sources[row]); i < targetNodes; i++) {
      best = MinPlus.min(best, fromSources[shift + i] + toTarget[i]);
    }
    return best;
  }

  /** The first of the target's nodes whose subtree holds v; all later ones do. */
  private int lowestAbove(int v) {
    int low = 0;
    for (int high = targetNodes; low < high; ) {
      int middle = (low + high) >>> 1;
      if (firsts[middle] <= v && v <= lasts[middle]) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
