package dev.thimble.partition;

import dev.thimble.space.Account;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.Meter;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.PathSolver;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import dev.thimble.spi.Walk;
import dev.thimble.sweep.Boundaries;
import dev.thimble.sweep.ComponentSweep;
import dev.thimble.sweep.LinkSweep;
import dev.thimble.sweep.TightPaths;
import dev.thimble.tape.Shape;
import dev.thimble.tape.Tape;
import java.util.List;
import java.util.function.ObjLongConsumer;

/**
 * The solvers over a {@link Summary}. The engines that keep one differ only in how a pair crosses a
 * component.
 *
 * @param crossings the work of crossing the components of a pair's two ends
 */
public record SummaryIndex(
    Summary summary, String settings, Forecast crossings, SolverPlan.Factory<Crossing> crossing)
    implements Index {

  /** The places of the index that a pair reads besides its hops, such as its ends' components. */
  private static final int LOOK_UPS = 4;

  /** A path solves each component that it crosses about so many times. */
  private static final double SOLVES_OF_A_CROSSED_COMPONENT = 3;

  /** A path crosses every component once the longest branch has this part of all vertices. */
  private static final double SPINE_SHARE_TO_CROSS_ALL = 1.0 / 30;

  @Override
  public List<SolverPlan<PairSolver>> pairs(Task.Pairs task, long room) {
    PartitionTotals totals = summary.totals();
    Forecast climb =
        SummaryForecasts.climb(summary.problem(), totals.components(), (double) totals.entries());
    // Two ends in different trees are answered at once, if those are in different components too.
    double connected =
        Math.max(summary.tape().profile().connectedShare(), 1.0 / Math.max(1, totals.components()));
    return List.of(
        SolverPlan.of(
            "",
            crossings.plus(climb).times(connected).plus(Cost.CACHE_MISS, LOOK_UPS),
            (account, meter) ->
                new SummaryPairs(summary, crossing.open(account, meter), account, meter)));
  }

  @Override
  public List<SolverPlan<SweepSolver>> sweeps(Task.All task) {
    double seeded = Math.min(1, task.seeds() / Math.max(1.0, summary.totals().components()));
    return List.of(
        SolverPlan.of(
            "",
            wholeSweep().times(1 + seeded),
            (account, meter) ->
                sweep(task, new SummaryBoundaries(summary, task, account, meter), account, meter)));
  }

  @Override
  public List<SolverPlan<PathSolver>> paths() {
    Tape tape = summary.tape();
    double crossed = Math.min(1, tape.profile().spineShare() / SPINE_SHARE_TO_CROSS_ALL);
    return List.of(
        SolverPlan.of(
            "",
            wholeSweep().times(SOLVES_OF_A_CROSSED_COMPONENT * crossed),
            (account, meter) -> {
              Boundaries boundaries = new SummaryBoundaries(summary, Task.all(), account, meter);
              ComponentSweep sweep = sweep(Task.all(), boundaries, account, meter);
              PartitionTotals totals = summary.totals();
              return Walk.streams(tape)
                  ? new Walk(tape, sweep, account, meter)
                  : new TightPaths(
                      tape, boundaries, sweep, totals.members(), totals.mostBags(), account, meter);
            }));
  }

  private Forecast wholeSweep() {
    Shape shape = summary.tape().shape();
    return LinkSweep.forecast(summary.tape(), summary.problem(), shape.fill(), shape.work());
  }

  private ComponentSweep sweep(Task.All task, Boundaries boundaries, Account account, Meter meter) {
    PartitionTotals totals = summary.totals();
    LinkSweep inside =
        new LinkSweep(
            summary.tape(),
            summary.problem(),
            totals.mostBags(),
            totals.mostLinks(),
            task.seeds(),
            account,
            meter);
    return new ComponentSweep(summary.tape(), task, boundaries, inside, account, meter);
  }

  @Override
  public void facts(ObjLongConsumer<String> facts) {
    summary.totals().facts(facts);
  }
}
