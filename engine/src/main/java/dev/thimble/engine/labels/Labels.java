package dev.thimble.engine.labels;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Each vertex's two labels: its distances to the hubs of the pieces that hold it, and from them.
 *
 * @param bound a weight further from zero than this counts as infinite
 * @param out F in the papers
 * @param in T in the papers; the same rows where arcs come in equal pairs
 * @param separators only if the rules {@link HierarchyRules#looksUp look them up}
 */
record Labels(
    PieceTree tree, long bound, LabelRows out, LabelRows in, @Nullable SeparatorLanes separators) {
  /** Labels that are all infinite, or as they were saved. */
  static Labels allocate(
      PieceTree tree, LabelTotals totals, boolean mirrored, long bound, Account account) {

    LabelRows out =
        LabelRows.create(tree.rules, bound, totals.span(), account.column("labels out"));
    LabelRows in =
        mirrored
            ? out
            : LabelRows.create(tree.rules, bound, totals.span(), account.column("labels in"));
    SeparatorLanes separators = tree.rules.looksUp() ? new SeparatorLanes(totals, account) : null;
    return new Labels(tree, bound, out, in, separators);
  }

  /** Whether one label serves both directions. */
  boolean mirrored() {
    return out == in;
  }

  /** The answer for a pair. */
  long between(int from, int to, Meter meter) {
    return through(tree.common(from, to), tree.row(from), tree.row(to), meter);
  }

  /**
   * The answer for two labels, given the smallest piece that holds both vertices. A step is a hub,
   * or a word of them.
   */
  long through(int piece, long fromRow, long toRow, Meter meter) {
    if (separators != null && !tree.isLeaf(piece)) {
      meter.step(Math.max(1, separators.count(piece)));
      return separators.meet(piece, out, fromRow, in, toRow);
    }
    int start = tree.rules.exact() ? tree.start(piece) : 0;
    int end = tree.end(piece);
    meter.step(Math.max(1, tree.rules.span(end - start)));
    return out.meet(fromRow, in, toRow, start, end);
  }
}
