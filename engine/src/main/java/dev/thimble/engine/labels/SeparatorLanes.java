package dev.thimble.engine.labels;

import dev.thimble.space.Account;
import dev.thimble.spi.MinPlus;

/**
 * For each piece that is cut, the lanes of its separator's members. Labels then need only one lane
 * a hub, as in Ouyang and others, "When Hierarchy Meets 2-Hop-Labeling".
 */
final class SeparatorLanes {
  /** Where each piece's lanes start, and then their number. */
  private final int[] starts;

  private final int[] lanes;

  SeparatorLanes(LabelTotals totals, Account account) {
    starts = account.column("separator starts").ints(totals.pieces() + 1);
    lanes = account.column("separator lanes").ints(totals.separatorMembers());
  }

  /**
   * Lists the lanes of all separators.
   *
   * @param firstLanes by vertex: one more than the lane at which it is a hub
   * @param members room for a bag
   */
  void fill(PieceTree tree, int[] firstLanes, int[] members) {
    HierarchyRules rules = tree.rules.withRepeats();
    for (int piece = 0; piece <= tree.root(); piece++) {
      // A root with no lane holds several components, which nothing needs to separate.
      int count =
          tree.isLeaf(piece) || tree.end(piece) == 0
              ? 0
              : rules.hubs(tree.lo(piece), tree.hi(piece), tree.pivot(piece), members);
      for (int i = 0; i < count; i++) {
        lanes[starts[piece] + i] = firstLanes[members[i]] - 1;
      }
      starts[piece + 1] = starts[piece] + count;
    }
  }

  /** The number of a piece's lanes. */
  int count(int piece) {
    return starts[piece + 1] - starts[piece];
  }

  /** The least sum of two labels over them, as an answer. */
  long meet(int piece, LabelRows out, long fromRow, LabelRows in, long toRow) {
    long least = MinPlus.INFINITY;
    for (int i = starts[piece]; i < starts[piece + 1]; i++) {
      least = MinPlus.min(least, out.get(fromRow, lanes[i]) + in.get(toRow, lanes[i]));
    }
    return MinPlus.answer(least);
  }
}
