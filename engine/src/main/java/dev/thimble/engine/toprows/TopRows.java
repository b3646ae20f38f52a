package dev.thimble.engine.toprows;

import dev.thimble.counted.WeightArray;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;
import java.util.Optional;
import java.util.function.Function;

/**
 * The index of {@code top-rows}. Each node of the top has two rows, which the fold gives when it
 * eliminates that node: the lightest paths to its higher members and from them, through lower
 * vertices only.
 *
 * @param bound no entry lies further from zero; or {@link #INTS}, or {@link #FITTED}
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

  /**
   * Stands in place of a bound for {@link FittedRows}. A multiple of it stands for such rows in an
   * array of so many times the guessed size.
   */
  static final long FITTED = -1;

  static boolean areFitted(long bound) {
    return bound < 0;
  }

  /**
   * Makes the rows, or loads them. The shape of the top is copied only afterwards, so that it can
   * have the fold's memory.
   *
   * @return empty if fitted rows turn out too large for their array
   */
  static Optional<TopRows> build(
      Tape tape, Problem problem, TopTotals totals, long bound, Account account, Meter meter) {
    if (areFitted(bound)) {
      return buildFitted(tape, totals, bound / FITTED, account, meter);
    }
    Account rows = account.child("rows");
    Function<String, RowStore.Even> store =
        name ->
            bound == INTS
                ? new IntRows(rows.column(name).ints(totals.links()))
                : new PackedRows(
                    problem,
                    new WeightArray(tape, problem, bound, totals.links(), rows.column(name)));
    RowStore.Even up = store.apply("rows up");
    RowStore.Even down = tape.symmetric() ? up : store.apply("rows down");
    try (Account building = account.child("building")) {
      RowFold.Sink sink = new RowFold.EvenSink(tape, totals.cellSize(), up, down);
      RowFold.run(tape, problem, account.loading() ? sink : building.count(sink), building, meter);
    }
    TopTree tree = new TopTree(tape, totals, account.child("top"), meter);
    return Optional.of(new TopRows(tape, problem, totals, bound, tree, up, down));
  }

  private static Optional<TopRows> buildFitted(
      Tape tape, TopTotals planned, long margin, Account account, Meter meter) {
    FittedRows rows = new FittedRows(tape, planned, margin, account.child("rows"));
    if (!RowFold.run(tape, Problem.DISTANCE, rows, account, meter)) {
      return Optional.empty();
    }
    TopTotals totals = planned;
    if (!account.loading()) {
      // A plan must hold whether or not the cells grow, so it is charged for the worst of both.
      totals =
          account.measuring()
              ? planned.withGrownCells(tape)
              : TopTotals.of(tape, rows.cellSize(), Long.MAX_VALUE);
    }
    Account top = account.child("top");
    TopTree tree = new TopTree(tape, totals, top, meter);
    int[] starts = rows.starts(tree, top);
    RowStore up = top.count(rows.direction(starts, true));
    RowStore down = top.count(rows.direction(starts, false));
    return Optional.of(new TopRows(tape, Problem.DISTANCE, totals, FITTED, tree, up, down));
  }

  /** The lightest path from a node to the member at this depth of its bag, or back from it. */
  long entry(int node, int depth, boolean upwards) {
    RowStore rows = upwards ? up : down;
    return rows.get(rows.row(tree, node), depth);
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
