package dev.thimble.engine.summary;

import dev.thimble.fold.Fold;
import dev.thimble.partition.BagWeight;
import dev.thimble.partition.PartitionTotals;
import dev.thimble.partition.SummaryDesign;
import dev.thimble.partition.SummaryForecasts;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.spi.Reserve;
import dev.thimble.spi.Task;
import dev.thimble.tape.Shape;
import dev.thimble.tape.Tape;
import java.util.function.Function;

/**
 * Fits a summary for pairs to a budget. Each partition that is tried takes a pass over the tree, so
 * the plan promises a peak from the graph's profile alone. The build then searches for the finest
 * partition that keeps the promise.
 */
final class FittedSummary {
  /** Below this many bags, a component costs more to enter than to fold. */
  private static final int LEAST_BAGS = 24;

  /** However few the queries, components may add this part of a fold to the build. */
  private static final double FREE_SHARE_OF_A_FOLD = 0.25;

  /** The promised peak is this many times the guessed one, where the budget allows. */
  private static final double GUESS_MARGIN = 1.5;

  /** Once a partition fits, the search ends after so many tries in all. */
  private static final int MOST_TRIES = 4;

  /** It ends sooner if the components could not grow in number by this factor. */
  private static final double WORTHWHILE_GROWTH = 1.1;

  // A try aims at this part of the promised peak. After the usual tries it aims far lower.
  private static final double AIM = 0.97;
  private static final double LATE_AIM = 0.7;

  /** The largest component is guessed to have this many times the bags of the mean one. */
  private static final double LARGEST_OVER_MEAN = 3;

  /** To make room for a sweep, each further guess has this part of the components. */
  private static final double FEWER = 0.9;

  private final Tape tape;
  private final Request request;
  private final Function<SummaryDesign, Plan> planner;
  private final BagWeight bagWeight;

  /** The number of components that the expected queries repay. */
  private final double wanted;

  /** The bits that a pair takes with no cut at all. */
  private final long least;

  FittedSummary(Tape tape, Request request, Function<SummaryDesign, Plan> planner) {
    this.tape = tape;
    this.request = request;
    this.planner = planner;
    bagWeight = BagWeight.work(request.problem());
    least = whole(request.withReserve(Reserve.NONE)).bits();
    double fold = Fold.pass(tape, request.problem()).nanos();
    double component =
        SummaryForecasts.component(request.problem(), SummaryForecasts.entriesEach(tape)).nanos();
    double pairs =
        request.queriesInTurn()
            * (request.task() instanceof Task.Nearest near ? near.targets() : 1);
    double repaid = Math.sqrt(2 * fold * pairs / component);
    wanted =
        Math.min(
            (double) tape.vertices() / LEAST_BAGS,
            Math.max(FREE_SHARE_OF_A_FOLD * fold / component, repaid));
  }

  Plan plan() {
    int components = 1;
    for (int high = (int) Math.max(1, wanted); components < high; ) {
      int middle = (components + high + 1) >>> 1;
      if (guess(middle, 0).fits()) {
        components = middle;
      } else {
        high = middle - 1;
      }
    }
    // A sweep holds one component, and so grows as they become fewer. That would mislead the search
    // above, so it is added only now.
    Plan guessed = guess(components, LARGEST_OVER_MEAN);
    while (!guessed.fits() && components > 1) {
      Plan smaller = guess((int) (FEWER * components), LARGEST_OVER_MEAN);
      if (smaller.bits() >= guessed.bits()) {
        break;
      }
      components = (int) (FEWER * components);
      guessed = smaller;
    }
    long peak =
        Math.max(
            guessed.bits(), Math.min(request.budget(), (long) (GUESS_MARGIN * guessed.bits())));
    int first = components;
    return guessed.withBuilder(
        peak,
        (account, meter) ->
            Reserve.mostThatFits(
                    request.withBudget(peak),
                    Reserve.NONE,
                    within -> fit(within, first, account, meter))
                .builder()
                .build(account, meter));
  }

  private Plan guess(int components, double largestOverMean) {
    if (components == 1) {
      return whole(request);
    }
    int widest = tape.shape().width() + 1;
    long members = (long) (components * SummaryForecasts.cutSize(tape));
    double entries = Math.min((double) Shape.HUGE, SummaryForecasts.entriesEach(tape) * components);
    double largest = Math.min(1, largestOverMean / components);
    int mostBags = (int) (largest * tape.vertices());
    long mostLinks = (long) (largest * tape.shape().fill());
    return plan(
        request,
        new PartitionTotals(components, members, widest, (long) entries, mostBags, mostLinks),
        0);
  }

  private Plan whole(Request within) {
    return plan(within, PartitionTotals.whole(tape), Long.MAX_VALUE);
  }

  private Plan plan(Request within, PartitionTotals totals, long grain) {
    return planner.apply(new SummaryDesign(tape, within, totals, bagWeight, grain, null));
  }

  /** The space is nearly proportional to the number of cuts, so a few passes find the grain. */
  private Plan fit(Request within, double components, Account account, Meter meter) {
    Plan best = null;
    long bestGrain = Long.MAX_VALUE;
    for (int tries = 1; components > 1; tries++) {
      long grain = bagWeight.grain(tape, components);
      Plan tried =
          plan(within, PartitionTotals.take(tape, bagWeight, grain, account, meter), grain);
      double scale = (double) (within.budget() - least) / Math.max(1, tried.bits() - least);
      if (tried.fits() && grain < bestGrain) {
        best = tried;
        bestGrain = grain;
      }
      boolean settled =
          bestGrain == grain && Math.min(scale, wanted / components) < WORTHWHILE_GROWTH;
      if (best != null && (tries >= MOST_TRIES || settled)) {
        break;
      }
      components = Math.min(wanted, components * scale * (tries < MOST_TRIES ? AIM : LATE_AIM));
    }
    return best == null ? whole(within) : best;
  }
}
