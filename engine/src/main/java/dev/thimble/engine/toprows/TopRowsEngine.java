package dev.thimble.engine.toprows;

import dev.thimble.fold.Fold;
import dev.thimble.space.Account;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.IndexReader;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.Reserve;
import dev.thimble.spi.SavingEngine;
import dev.thimble.spi.Task;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the fold's rows for the vertices near the root, and solves the small subtrees below them
 * anew for each query. This is Theorem 7 of Chatterjee, Ibsen-Jensen and Pavlogiannis, "Improved
 * Algorithms for Reachability and Shortest Path on Low Tree-width Graphs", on a balanced
 * decomposition. The climb is the query of Dibbelt, Strasser and Wagner, "Customizable Contraction
 * Hierarchies". The budget picks the cell size.
 */
public final class TopRowsEngine implements SavingEngine {
  /** Below this width a graph is long, and its rows are too short to be worth fitting. */
  private static final int LEAST_FLAT_WIDTH = 16;

  /**
   * Choosing a cell size reads the top many times, which costs about so many climbs to the root.
   */
  private static final int PLANNING_CLIMBS = 100;

  @Override
  public String name() {
    return "top-rows";
  }

  /**
   * Each ancestor of a pair's end is either climbed or lies in its cell, and so costs at least as
   * much as folding a bag of bits.
   */
  @Override
  public double leastNanos(Tape tape, Request request) {
    boolean pairs = request.task() instanceof Task.Pairs asked && asked.columns() == 0;
    double ancestors = pairs ? 2 * request.queriesInTurn() * tape.profile().meanDepth() : 0;
    return Fold.pass(tape, request.problem()).plus(Cost.BIT_BAG, ancestors).nanos();
  }

  @Override
  public double planningNanos(Tape tape, Request request) {
    return Cost.CLIMB_NODE.nanos() * PLANNING_CLIMBS * tape.shape().height();
  }

  @Override
  public Plan plan(Tape tape, Request request) {
    // Fitted rows may have to be planned again within the same peak. That is sure to succeed only
    // if the peak has room for the index with no rows.
    boolean mayFit =
        request.problem() == Problem.DISTANCE
            && tape.shape().width() >= LEAST_FLAT_WIDTH
            && !tape.profile().tall()
            && bitsWithNoRows(tape, request) <= request.budget();
    return choose(tape, request, mayFit ? List.of(TopRows.FITTED) : List.of());
  }

  private long bitsWithNoRows(Tape tape, Request request) {
    Request least = request.withBudget(0).withReserve(Reserve.NONE).withFallbackToPairs();
    return plan(tape, least, tape.vertices(), tape.pathBound()).bits();
  }

  /** The best plan with packed rows, rows of words, or one of these other kinds. */
  private Plan choose(Tape tape, Request request, List<Long> others) {
    List<Long> bounds = new ArrayList<>(List.of(tape.pathBound()));
    bounds.addAll(others);
    if (IntRows.suit(tape, request.problem())) {
      bounds.add(TopRows.INTS);
    }
    return CellSizes.best(
        tape,
        request,
        totals -> bounds.stream().map(bound -> plan(tape, request, totals, bound, null)).toList());
  }

  /** The plan for a given cell size and kind of row. */
  Plan plan(Tape tape, Request request, int cellSize, long bound) {
    return plan(tape, request, TopTotals.of(tape, cellSize, Long.MAX_VALUE), bound, null);
  }

  @Override
  public Plan restore(Tape tape, Request request, IndexReader saved) {
    return plan(tape, request, TopTotals.restore(saved), saved.fact("bound"), saved);
  }

  private Plan plan(
      Tape tape, Request request, TopTotals totals, long bound, @Nullable IndexReader saved) {
    Forecast building =
        Fold.pass(tape, request.problem())
            .plus(Cost.TOP_NODE, totals.nodes())
            .plus(Cost.TOP_ENTRY, (tape.symmetric() ? 1.0 : 2.0) * totals.links());
    Plan plan =
        Plan.of(
            this,
            tape,
            request,
            saved,
            building,
            (account, meter) -> build(tape, request, totals, bound, account, meter));
    if (!TopRows.areFitted(bound) || saved != null || !plan.fits()) {
      return plan;
    }
    // If the guess proves too low, the next one may take twice the room, as far as the budget goes.
    long peak = Math.max(2 * plan.bits(), bitsWithNoRows(tape, request));
    return plan.withBuilder(Math.min(request.budget(), peak), plan.builder());
  }

  private Index build(
      Tape tape, Request request, TopTotals totals, long bound, Account account, Meter meter) {
    Account own = account.child("index");
    Optional<TopRows> rows = TopRows.build(tape, request.problem(), totals, bound, own, meter);
    if (rows.isPresent()) {
      return new TopIndex(rows.get());
    }
    own.close();
    long peak = plan(tape, request, totals, bound, null).bits();
    return Reserve.mostThatFits(
            request.withBudget(peak).withFallbackToPairs(),
            Reserve.NONE,
            within -> choose(tape, within, List.of(2 * bound)))
        .builder()
        .build(account, meter);
  }
}
