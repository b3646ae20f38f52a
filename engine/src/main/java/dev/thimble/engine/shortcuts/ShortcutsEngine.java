package dev.thimble.engine.shortcuts;

import dev.thimble.fold.LocalDistances;
import dev.thimble.partition.BagWeight;
import dev.thimble.partition.Summary;
import dev.thimble.partition.SummaryDesign;
import dev.thimble.partition.SummaryIndex;
import dev.thimble.space.Account;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.IndexReader;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SavingEngine;
import dev.thimble.spi.Task;
import dev.thimble.tape.Tape;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * DistanceLP on the whole decomposition (Chatterjee, Ibsen-Jensen and Pavlogiannis, "Improved
 * Algorithms for Reachability and Shortest Path on Low Tree-width Graphs"). It keeps all local
 * distances, climbs over them inside components of Θ(w α²) bags, and hops between those: O(w n)
 * entries and O(w² α²) time a pair, as LIPRESHPA (Theorem 6). With a λ the components have Θ(w)
 * bags, for the O((λ + 1) w²) time of IMPRESHPA (Theorem 5).
 *
 * <p>Remark 4 shortens the climb inside a component to O(w² log w). On a deep tree, where that
 * climb is most of a pair, components of Θ(w) bags shorten it to O(w²) with no further structure.
 */
public final class ShortcutsEngine implements SavingEngine {
  private static final int ALPHA_SQUARED = 16;

  /** An end climbs about this part of the tree's height, unless its component ends sooner. */
  private static final double CLIMBED_SHARE = 1.0 / 3;

  @Override
  public String name() {
    return "shortcuts";
  }

  @Override
  public boolean takesLambda() {
    return true;
  }

  @Override
  public boolean serves(Problem problem) {
    return problem == Problem.DISTANCE;
  }

  @Override
  public double leastNanos(Tape tape, Request request) {
    return LocalDistances.forecast(tape, Problem.DISTANCE).nanos();
  }

  @Override
  public double planningNanos(Tape tape, Request request) {
    return Cost.CUT_VERTEX.nanos() * tape.vertices();
  }

  @Override
  public long leastBits(Tape tape, Request request) {
    return LocalDistances.bits(tape, Problem.DISTANCE);
  }

  @Override
  public Plan plan(Tape tape, Request request) {
    if (request.task() instanceof Task.All) {
      return sweeping(tape, request, null);
    }
    long bag = tape.shape().width() + 1L;
    if (request.lambda().isPresent()) {
      return plan(tape, request, bag);
    }
    Plan coarse = plan(tape, request, bag * ALPHA_SQUARED);
    if (!coarse.fits() || !tape.profile().tall()) {
      return coarse;
    }
    Plan fine = plan(tape, request, bag);
    return fine.fits() && fine.nanos() < coarse.nanos() ? fine : coarse;
  }

  /** The plan for pairs, with components of about this many bags. */
  Plan plan(Tape tape, Request request, long bags) {
    return pairs(SummaryDesign.cut(tape, request, BagWeight.BAGS, bags));
  }

  @Override
  public Plan restore(Tape tape, Request request, IndexReader saved) {
    Plan whole = pairs(SummaryDesign.restore(tape, request, saved));
    if (request.task() instanceof Task.All) {
      // That sweep holds a word for each vertex. The summary's is slower, and may be smaller.
      Plan sweep = sweeping(tape, request, saved);
      return sweep.fits() || sweep.bits() < whole.bits() ? sweep : whole;
    }
    return whole;
  }

  private Plan pairs(SummaryDesign design) {
    Tape tape = design.tape();
    OptionalInt lambda = design.request().lambda();
    double climbed = Math.min(design.totals().mostBags(), CLIMBED_SHARE * tape.shape().height());
    Forecast crossings =
        Cost.LOCAL_BAG.times(1).plus(Cost.CLIMB_PACKED, tape.profile().crowdedBag()).times(climbed);
    return design.plan(
        this,
        LocalDistances.forecast(tape, Problem.DISTANCE),
        (account, meter) -> {
          LocalDistances local = local(tape, account, meter);
          Summary summary = design.build(account, meter);
          return new SummaryIndex(
              summary,
              lambda.isPresent() ? "lambda " + lambda.getAsInt() : "",
              crossings,
              (own, ownMeter) -> new ClimbCrossing(summary, local, own, ownMeter));
        });
  }

  /** A sweep by itself needs the local distances, and no summary. */
  private Plan sweeping(Tape tape, Request request, @Nullable IndexReader saved) {
    return Plan.of(
        this,
        tape,
        request,
        saved,
        LocalDistances.forecast(tape, Problem.DISTANCE),
        (account, meter) -> SingleSourceSolver.index(tape, local(tape, account, meter)));
  }

  private static LocalDistances local(Tape tape, Account account, Meter meter) {
    return new LocalDistances(tape, Problem.DISTANCE, account.child("local distances"), meter);
  }
}
