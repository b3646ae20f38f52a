package dev.thimble.join.graph;

import dev.thimble.error.BudgetException;
import dev.thimble.join.cover.Cover;
import dev.thimble.join.input.Condensation;
import dev.thimble.join.input.MatchedTapes;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.store.Progress;
import java.util.function.Function;

/**
 * Streams the arcs of an explicit join graph, with Steiner vertices or without, within a budget.
 *
 * <p>The space depends on the strong components, which the tapes do not hold. A budget in which
 * they can be found is judged by their number, before the first arc. A smaller one is refused at
 * once, by a bound on that number.
 */
final class JoinGraph {
  private final MatchedTapes graphs;
  private final boolean steiner;
  private final long budget;
  private final long sinkBits;

  /** The least in which strong components and subcomponents can be counted. */
  private final long countingBits;

  /** For a sink that takes {@code sinkBits} of the budget. */
  JoinGraph(MatchedTapes graphs, boolean steiner, long budget, long sinkBits) {
    this.graphs = graphs;
    this.steiner = steiner;
    this.budget = budget;
    this.sinkBits = sinkBits;
    Meter idle = new Meter(Progress.NONE);
    countingBits =
        sinkBits
            + Account.measure(
                account ->
                    new Subcomponents(
                        Condensation.assumed(
                            graphs.first(), graphs.first().vertices(), account, idle),
                        Condensation.assumed(
                            graphs.second(), graphs.second().vertices(), account, idle),
                        account,
                        idle));
    if (countingBits > budget) {
      require(ComponentCounts.atMost(graphs));
    }
  }

  private void require(ComponentCounts counts) {
    if (bits(counts) > budget) {
      throw new BudgetException(
          steiner ? "the join graph" : "a join graph without Steiner vertices",
          bits(counts),
          budget);
    }
  }

  /** Which graph is swept depends on their classes, so both ways are measured. */
  private long bits(ComponentCounts counts) {
    long straight = measure(graphs, counts);
    long swapped = steiner ? measure(graphs.swapped(), counts.swapped()) : 0;
    return Math.max(countingBits, sinkBits + Math.max(straight, swapped));
  }

  private long measure(MatchedTapes ordered, ComponentCounts counts) {
    Meter idle = new Meter(Progress.NONE);
    return Account.measure(
        account -> {
          Condensation first = Condensation.assumed(ordered.first(), counts.first(), account, idle);
          Condensation second =
              Condensation.assumed(ordered.second(), counts.second(), account, idle);
          construct(
              first, second, counts.subcomponents(), names -> (from, to) -> {}, account, idle);
        });
  }

  /**
   * Emits all arcs, and returns the graphs' classes where they mattered.
   *
   * @param sinks gives the sink for the graphs in the order in which the construction takes them
   */
  String emit(Function<MatchedTapes, ArcSink> sinks, Account account, Meter meter) {
    Condensation first =
        new Condensation(graphs.first(), account.child("strong components"), meter);
    Condensation second =
        new Condensation(graphs.second(), account.child("strong components"), meter);
    int most = Math.min(graphs.first().vertices(), graphs.second().vertices());
    if (bits(new ComponentCounts(first.count(), second.count(), most)) > budget) {
      try (Account trial = account.child("subcomponents")) {
        most = new Subcomponents(first, second, trial, meter).count();
      }
      require(new ComponentCounts(first.count(), second.count(), most));
    }
    return construct(first, second, most, sinks, account, meter);
  }

  /** A dry run takes there to be {@code most} subcomponents, and emits nothing. */
  private String construct(
      Condensation first,
      Condensation second,
      int most,
      Function<MatchedTapes, ArcSink> sinks,
      Account account,
      Meter meter) {
    if (!steiner) {
      Subcomponents leaders =
          new Subcomponents(first, second, account, meter).orAssumed(most, account);
      ArcSink sink = sinks.apply(graphs);
      leaders.emitRings(sink);
      new ClosureReduction(first, second, leaders, account.child("closure"), meter).emit(sink);
      return "no Steiner vertices";
    }
    Cover one = Cover.of(first, Long.MAX_VALUE, 1, account, meter);
    Cover other = Cover.of(second, Long.MAX_VALUE, 1, account, meter);
    boolean swap = SteinerGraph.betterSwapped(one, other);
    Cover swept = swap ? other : one;
    Cover halved = swap ? one : other;
    Subcomponents leaders =
        new Subcomponents(swept.dag(), halved.dag(), account, meter).orAssumed(most, account);
    ArcSink sink = sinks.apply(swap ? graphs.swapped() : graphs);
    leaders.emitRings(sink);
    SteinerGraph graph =
        new SteinerGraph(swept, halved, leaders, sink, account.child("cells"), meter);
    if (!account.measuring()) {
      graph.emit();
    }
    return one.kind() + " with " + other.kind();
  }
}
