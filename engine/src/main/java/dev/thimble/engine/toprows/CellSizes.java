package dev.thimble.engine.toprows;

import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.spi.Task;
import dev.thimble.tape.Tape;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Searches the cell sizes for the quickest plan that fits or, if none does, the smallest. */
final class CellSizes {
  /**
   * Size an index for at least this many pairs: a larger one costs little to build, and callers
   * often ask more than they announced.
   */
  private static final int LEAST_PAIRS = 2000;

  /** A larger top is taken only if it saves this part of the time. */
  private static final double LEAST_SAVING = 0.02;

  /**
   * Once a plan fits, the cell size is halved until that has brought no gain this many times in a
   * row.
   */
  private static final int PATIENCE = 2;

  /** A sweep takes about as long over any larger cells, so halving those is never given up. */
  private static final int LARGE_CELL = 1024;

  /** This many more sizes are then tried, between the best one and half of it. */
  private static final int BISECTIONS = 5;

  private final Tape tape;
  private final Request request;
  private final Function<TopTotals, List<Plan>> planner;
  private @Nullable Plan best;
  private int bestSize;

  private CellSizes(Tape tape, Request request, Function<TopTotals, List<Plan>> planner) {
    this.tape = tape;
    this.request = request;
    this.planner = planner;
  }

  /** The best of the plans that {@code planner} gives for each top. */
  static Plan best(Tape tape, Request request, Function<TopTotals, List<Plan>> planner) {
    return new CellSizes(tape, request, planner).search();
  }

  private Plan search() {
    for (int size = tape.vertices(), inVain = 0; inVain < PATIENCE; ) {
      TopTotals totals = TopTotals.of(tape, size, mostNodes());
      boolean promising = consider(totals) || !best().fits() || totals.largestCell() > LARGE_CELL;
      inVain = promising ? 0 : inVain + 1;
      if (!isPossible(totals) || totals.largestCell() <= 1) {
        break;
      }
      size = totals.largestCell() / 2;
    }
    for (int i = 0, low = bestSize / 2;
        i < BISECTIONS && best().fits() && bestSize - low > 1;
        i++) {
      int middle = low + (bestSize - low) / 2;
      if (!consider(TopTotals.of(tape, middle, mostNodes()))) {
        low = middle;
      }
    }
    return best();
  }

  /** Says whether a top gives a better plan than any before. */
  private boolean consider(TopTotals totals) {
    Plan rival = null;
    for (Plan plan : isPossible(totals) ? planner.apply(totals) : List.<Plan>of()) {
      if (rival == null || beats(plan, rival, 0)) {
        rival = plan;
      }
    }
    if (rival == null || (best != null && !beats(rival, best, LEAST_SAVING))) {
      return false;
    }
    best = rival;
    bestSize = totals.largestCell();
    return true;
  }

  private boolean beats(Plan plan, Plan other, double leastSaving) {
    return (plan.fits() && other.fits())
        ? nanos(plan) < (1 - leastSaving) * nanos(other)
        : plan.bits() < other.bits();
  }

  private double nanos(Plan plan) {
    double least = request.task() instanceof Task.Pairs ? LEAST_PAIRS : 1;
    return plan.buildNanos() + Math.max(least, request.queriesInTurn()) * plan.queryNanos();
  }

  private boolean isPossible(TopTotals totals) {
    return totals.nodes() <= mostNodes() && TopTree.addressable(totals);
  }

  /** A top with more nodes can neither fit nor be the smallest. */
  private long mostNodes() {
    return TopTree.mostNodes(
        Math.max(best == null ? Long.MAX_VALUE : best.bits(), request.budget()));
  }

  private Plan best() {
    return Objects.requireNonNull(best);
  }
}
