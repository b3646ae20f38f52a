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
 * <p>The space depends on the strong components, which the tapes do not hold. If the budget has
 * room to find them, we count them and check the budget before the first arc is emitted. If not, we
 * refuse at once, and name a budget that is based on an upper bound for their number.
 */
final class JoinGraph {
  /** Chains and separators compete on equal terms; see {@link Cover#of}. */
  private static final int NO_HANDICAP = 1;

  private final MatchedTapes graphs;
  private final boolean steiner;
  private final long budget;
  private final long sinkBits;

  /** The least budget in which the strong components and the subcomponents can be counted. */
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
      requireRoomFor(ComponentCounts.atMost(graphs));
    }
  }

  private void requireRoomFor(ComponentCounts counts) {
    if (bits(counts) > budget) {
      throw new BudgetException(
          steiner ? "the join graph" : "a join graph without Steiner vertices",
          bits(counts),
          budget);
    }
  }

  /**
   * The budget that these counts need. Which graph is swept depends on their classes, which are not
   * known yet, so both choices are measured.
   */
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
   * Emits all arcs, and returns the start of the summary line, which names the graphs' classes if
   * the construction used them.
   *
   * @param sinks makes the sink. It is given the two tapes, possibly swapped, and the arcs' ends
   *     are vertices of the first of them.
   */
  String emit(Function<MatchedTapes, ArcSink> sinks, Account account, Meter meter) {
    Condensation first =
        new Condensation(graphs.first(), account.child("strong components"), meter);
    Condensation second =
        new Condensation(graphs.second(), account.child("strong components"), meter);
    int subcomponents = Math.min(graphs.first().vertices(), graphs.second().vertices());
    if (bits(new ComponentCounts(first.count(), second.count(), subcomponents)) > budget) {
      try (Account trial = account.child("subcomponents")) {
        subcomponents = new Subcomponents(first, second, trial, meter).count();
      }
      requireRoomFor(new ComponentCounts(first.count(), second.count(), subcomponents));
    }
    return construct(first, second, subcomponents, sinks, account, meter);
  }

  /** Builds the graph. A dry run emits nothing, and assumes the given number of subcomponents. */
  private String construct(
      Condensation first,
      Condensation second,
      int subcomponents,
      Function<MatchedTapes, ArcSink> sinks,
      Account account,
      Meter meter) {
    if (!steiner) {
      Subcomponents leaders =
          new Subcomponents(first, second, account, meter).orAssumed(subcomponents, account);
      ArcSink sink = sinks.apply(graphs);
      leaders.emitRings(sink);
      new ClosureReduction(first, second, leaders, account.child("closure"), meter).emit(sink);
      return "no Steiner vertices";
    }
    Cover one = Cover.of(first, Long.MAX_VALUE, NO_HANDICAP, account, meter);
    Cover other = Cover.of(second, Long.MAX_VALUE, NO_HANDICAP, account, meter);
    boolean swap = SteinerGraph.betterSwapped(one, other);
    Cover swept = swap ? other : one;
    Cover halved = swap ? one : other;
    Subcomponents leaders =
        new Subcomponents(swept.dag(), halved.dag(), account, meter)
            .orAssumed(subcomponents, account);
    ArcSink sink = sinks.apply(swap ? graphs.swapped() : graphs);
    leaders.emitRings(sink);
    SteinerGraph graph =
        new SteinerGraph(swept, halved, leaders, sink, account.child("cells"), meter);
    account.unlessMeasuring(graph::emit);
    return one.kind() + " with " + other.kind();
  }
}
