package dev.thimble.partition;

import dev.thimble.counted.WeightArray;
import dev.thimble.partition.shortcuts.ClimbIndex;
import dev.thimble.space.Account;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.IndexReader;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Summary} that is yet to be built or loaded.
 *
 * @param weight what its partition balances, in components of about {@code grain}
 * @param saved the index to load it from, in which case the weight and the grain mean nothing
 */
public record SummaryDesign(
    Tape tape,
    Request request,
    PartitionTotals totals,
    BagWeight weight,
    long grain,
    @Nullable IndexReader saved) {
  /**
   * Finds the totals by a pass over the tree, before the run's accountant exists. The build repeats
   * that pass under the run's accountant, so the plan's peak covers it.
   */
  public static SummaryDesign cut(Tape tape, Request request, BagWeight weight, long grain) {
    Account account = new Accountant(Accountant.UNLIMITED).open("planning");
    PartitionTotals totals =
        PartitionTotals.take(tape, weight, grain, account, new Meter(Progress.NONE));
    return new SummaryDesign(tape, request, totals, weight, grain, null);
  }

  /** Reads the totals from a saved index. */
  public static SummaryDesign restore(Tape tape, Request request, IndexReader saved) {
    return new SummaryDesign(
        tape, request, PartitionTotals.restore(saved), BagWeight.BAGS, 0, saved);
  }

  /** The plan of an engine whose builder makes this summary, and does some other work. */
  public Plan plan(Engine engine, Forecast otherWork, Plan.Builder builder) {
    Forecast own =
        SummaryForecasts.build(tape, request, totals.components(), (double) totals.entries());
    return Plan.of(engine, tape, request, saved, own.plus(otherWork), builder);
  }

  /** Builds it or, if the account is loading, only its shortcuts. */
  public Summary build(Account account, Meter meter) {
    Account treeAccount = account.child("summary tree");
    int[] starts = treeAccount.column("starts").ints(totals.components() + 1L);
    if (!account.loading()) {
      account.unlessMeasuring(() -> findStarts(starts, account, meter));
    }
    SummaryTree tree =
        new SummaryTree(tape, totals.components(), starts, shapeIsSaved(), treeAccount);
    WeightArray entries =
        new WeightArray(
            tape,
            request.problem(),
            totals.entries(),
            account.child("distances").column("distances"));
    if (account.loading()) {
      return withShortcuts(tree, entries, account, meter);
    } else if (account.measuring()) {
      // A dry run charges both passes on top of everything that is kept, which bounds any order.
      Summary summary = withShortcuts(tree, entries, account, meter);
      PartitionTotals.take(tape, weight, 0, account, meter);
      LowSpLd.run(this, tree, entries, account, meter);
      return summary;
    }
    LowSpLd.run(this, tree, entries, account, meter);
    return withShortcuts(tree, entries, account, meter);
  }

  /** An index of format version 1 has only the components' starts. */
  private boolean shapeIsSaved() {
    return saved == null || saved.hasColumn("parents");
  }

  private Summary withShortcuts(
      SummaryTree tree, WeightArray entries, Account account, Meter meter) {
    ClimbIndex.ForestTotals forest =
        new ClimbIndex.ForestTotals(
            tape, request.problem(), totals.components(), totals.widest(), totals.entries());
    ClimbIndex shortcuts =
        new ClimbIndex(
            tree.forest(),
            tree.height(),
            entries,
            forest,
            request.lambda(),
            account.child("shortcuts"),
            meter);
    return new Summary(tape, request.problem(), totals, tree, entries, shortcuts);
  }

  private void findStarts(int[] starts, Account account, Meter meter) {
    starts[totals.components()] = tape.vertices();
    if (totals.components() > 1) {
      try (Account scratch = account.child("building")) {
        int[] count = scratch.ints(1);
        new LowSpTreePart(tape, weight, scratch, meter)
            .run(grain, end -> starts[++count[0]] = end + 1);
      }
    }
  }
}
