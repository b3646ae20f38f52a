package dev.thimble.engine.toprows;

import dev.thimble.counted.WeightArray;
import dev.thimble.fold.Fold;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;
import java.util.function.Function;

/**
 * The index of {@code top-rows}. Each node of the top has two rows, which the fold gives when it
 * eliminates that node: the lightest paths to its higher members and from them, through lower
 * vertices only.
 *
 * @param bound no entry lies further from zero; {@link #INTS} for {@link IntRows}
 * @param up the paths from each node
 * @param down the paths to it; the same store if every arc has a reverse of the same weight
 */
record TopRows(
    Tape tape,
    Problem problem,
    TopTotals totals,
    long bound,
    TopTree tree,
    RowStore up,
    RowStore down) {
  /** Stands in place of a bound for entries of 32 bits, which can hold every path of the tape. */
  static final long INTS = Long.MAX_VALUE;

  /** With rows that are loaded, or yet to be {@link #fill filled}. */
  static TopRows allocate(
      Tape tape, Problem problem, TopTotals totals, long bound, Account account, Meter meter) {
    TopTree tree = new TopTree(tape, totals, account.child("top"), meter);
    Account rows = account.child("rows");
    Function<String, RowStore> store =
        name ->
            bound == INTS
                ? new IntRows(rows.column(name).ints(totals.links()))
                : new PackedRows(
                    problem,
                    new WeightArray(tape, problem, bound, totals.links(), rows.column(name)));
    RowStore up = store.apply("rows up");
    RowStore down = tape.symmetric() ? up : store.apply("rows down");
    return new TopRows(tape, problem, totals, bound, tree, up, down);
  }

  /**
   * Fills the rows by one fold, which also finds any negative cycle.
   *
   * @return how far from zero the furthest entry lies; the rows are whole only if that is in bound
   */
  long fill(Account account, Meter meter) {
    try (Account scratch = account.child("building")) {
      scratch.variables(5, 2);
      Fold fold = Fold.create(tape, problem, 2, scratch, meter);
      return account.measuring() ? 0 : fill(fold, meter);
    }
  }

  private long fill(Fold fold, Meter meter) {
    meter.begin("folding", tape.vertices());
    fold.reset();
    long furthest = 0;
    int done = 0;
    for (int node = 0; node < tree.nodes(); node++) {
      int v = tree.vertex(node);
      fold.run(done, v);
      fold.eliminate(v);
      done = v + 1;
      furthest = Math.max(furthest, keep(fold, node, true, up));
      if (!tape.symmetric()) {
        furthest = Math.max(furthest, keep(fold, node, false, down));
      }
    }
    fold.run(done, tape.vertices());
    return furthest;
  }

  private long keep(Fold fold, int node, boolean forward, RowStore rows) {
    long furthest = 0;
    for (int j = 0, higher = tree.higher(node), last = tree.row(node + 1) - 1; j < higher; j++) {
      long weight = fold.link(j, forward);
      long size = MinPlus.finite(weight) ? Math.abs(weight) : 0;
      furthest = Math.max(furthest, size);
      rows.set(last - j, size <= bound ? weight : MinPlus.INFINITY);
    }
    return furthest;
  }

  /** The most members that a node's bag can have. They are all nodes. */
  int widestBag() {
    return Math.min(tape.shape().width() + 1, totals.nodes());
  }

  /** The most nodes that a climb can pass. */
  int mostNodesAbove() {
    return Math.min(tape.shape().height(), totals.nodes());
  }

  /** A climb from a source or, if not {@code forward}, from a target. */
  Climb climb(boolean forward, Account account) {
    return (forward ? up : down).climb(tree, widestBag(), account);
  }
}
