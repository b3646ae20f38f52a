package dev.thimble.engine.summary;

import dev.thimble.fold.Fold;
import dev.thimble.partition.BagWeight;
import dev.thimble.partition.Summary;
import dev.thimble.partition.SummaryDesign;
import dev.thimble.partition.SummaryForecasts;
import dev.thimble.partition.SummaryIndex;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.IndexReader;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.spi.SavingEngine;
import dev.thimble.tape.Tape;

/**
 * LOWSPSHPA (Chatterjee, Ibsen-Jensen and Pavlogiannis, "Improved Algorithms for Reachability and
 * Shortest Path on Low Tree-width Graphs", Theorem 7). With n^ε components it keeps O(n^ε w²)
 * entries, and a pair folds two of them, in O(n^(1-ε) w²) time. Without an ε it fills the budget,
 * as far as the expected queries repay. Sweeps and paths take ε = ½, which is their least space.
 */
public final class SummaryEngine implements SavingEngine {
  /** If the usual partition for a sweep nearly fits, these multiples of its size are tried too. */
  private static final double[] OTHER_SIZES = {1.2, 0.85, 1.5, 0.7, 2, 0.5, 3, 0.35};

  @Override
  public String name() {
    return "summary";
  }

  @Override
  public boolean takesEpsilon() {
    return true;
  }

  @Override
  public boolean takesLambda() {
    return true;
  }

  @Override
  public double leastNanos(Tape tape, Request request) {
    return Fold.pass(tape, request.problem()).nanos() / request.parallelism()
        + Cost.CUT_VERTEX.nanos() * tape.vertices();
  }

  @Override
  public Plan plan(Tape tape, Request request) {
    boolean pairs = request.task().isMadeOfPairs();
    BagWeight bagWeight = pairs ? BagWeight.work(request.problem()) : BagWeight.MEMBERS;
    if (request.epsilon().isPresent()) {
      double components = Math.pow(tape.vertices(), request.epsilon().getAsDouble());
      return plan(tape, request, bagWeight, bagWeight.grain(tape, components));
    } else if (pairs) {
      return new FittedSummary(tape, request, this::plan).plan();
    }
    double components = Math.sqrt(2 * tape.shape().fill() / SummaryForecasts.entriesEach(tape));
    Plan smallest = plan(tape, request, bagWeight, bagWeight.grain(tape, components));
    // Each other size takes a pass over the tree, so only a near miss tries them.
    boolean near = smallest.bits() / 2 < request.budget();
    for (double factor : OTHER_SIZES) {
      if (near && !smallest.fits()) {
        Plan other = plan(tape, request, bagWeight, bagWeight.grain(tape, factor * components));
        smallest = other.bits() < smallest.bits() ? other : smallest;
      }
    }
    return smallest;
  }

  /** The plan for components of a given weight. */
  Plan plan(Tape tape, Request request, BagWeight bagWeight, long grain) {
    return plan(SummaryDesign.cut(tape, request, bagWeight, grain));
  }

  @Override
  public Plan restore(Tape tape, Request request, IndexReader saved) {
    return plan(SummaryDesign.restore(tape, request, saved));
  }

  private Plan plan(SummaryDesign design) {
    int components = design.totals().components();
    Forecast twoFolds =
        Fold.pass(design.tape(), design.request().problem()).times(2.0 / Math.max(2, components));
    return design.plan(
        this,
        Forecast.NONE,
        (account, meter) -> {
          Summary summary = design.build(account, meter);
          return new SummaryIndex(
              summary,
              components + (components == 1 ? " component" : " components"),
              twoFolds,
              (own, ownMeter) -> new FoldCrossing(summary, own, ownMeter));
        });
  }
}
