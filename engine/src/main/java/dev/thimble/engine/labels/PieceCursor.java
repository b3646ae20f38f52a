package dev.thimble.engine.labels;

import dev.thimble.counted.PackedArray;
import dev.thimble.space.Account;
import dev.thimble.tape.Tape;

/**
 * Walks a {@link HierarchyRules}'s pieces in O(log n) words: each before its parts, and higher
 * vertices first. That is a post-order in reverse.
 */
final class PieceCursor {

  private final HierarchyRules rules;

  // For each piece that still has parts to visit: where it starts, where those parts end,
  // its pivot, and the end of its lanes.
  private final int[] los;
  private final int[] rests;
  private final int[] pivots;
  private final long[] ends;

  private int open;
  private boolean started;

  int lo;
  int hi;
  int pivot;

  /** How many larger pieces hold this one. */
  int depth;

  /** This piece's lanes, which follow those of the larger ones. */
  long start;

  long end;

  PieceCursor(HierarchyRules rules, Account account) {
    this.rules = rules;
    account.count(this);
    account.variables(2, 0);
    int depths = depths(rules.tape());
    los = account.ints(depths);
    rests = account.ints(depths);
    pivots = account.ints(depths);
    ends = account.longs(depths);
  }

  /** More than any piece's depth. */
  static int depths(Tape tape) {
    return 2 * PackedArray.widthFor(tape.vertices()) + 2;
  }

  /** Moves to the next piece, if there is one. */
  boolean next() {
    while (open > 0 && rests[open - 1] == los[open - 1]) {
      open--;
    }
    if (open > 0) {
      hi = rests[open - 1];
      lo = partStart(los[open - 1], pivots[open - 1]);
      rests[open - 1] = lo;
      start = ends[open - 1];
    } else if (started) {
      return false;
    } else {
      started = true;
      hi = rules.tape().vertices();
    }
    depth = open;
    pivot = rules.pivot(lo, hi);
    end = start + rules.hubs(lo, hi, pivot, null);
    if (pivot != HierarchyRules.LEAF) {
      los[open] = lo;
      rests[open] = hi;
      pivots[open] = pivot;
      ends[open++] = end;
    }
    return true;
  }

  /** Where the part that ends at {@link #hi} starts. Small sibling subtrees share a leaf. */
  private int partStart(int floor, int cut) {
    if (hi > cut) {
      return cut;
    }
    int from = Math.max(floor, rules.tape().first(hi - 1));
    while (from > floor) {
      int sibling = rules.tape().first(from - 1);
      if (sibling <= floor || hi - sibling > rules.leafSize()) {
        break;
      }
      from = sibling;
    }
    return from;
  }
}
