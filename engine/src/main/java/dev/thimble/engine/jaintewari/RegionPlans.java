package dev.thimble.engine.jaintewari;

import dev.thimble.separator.ChordalRegions;
import dev.thimble.separator.GridLayout;
import dev.thimble.separator.GridRegions;
import dev.thimble.separator.Regions;
import dev.thimble.space.Account;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.Meter;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.spi.SolverPlan;
import dev.thimble.tape.Tape;
import java.util.function.BiFunction;

/**
 * The plans of a {@link RegionWalk}. Each takes the space of Theorem 2, whatever the budget. The
 * forecasts give only the order of magnitude. That is enough, because no other engine competes for
 * a request that names its separators.
 */
final class RegionPlans {
  private RegionPlans() {}

  /** The plan for a grid. Building it checks that the graph is one. */
  static Plan grid(Engine engine, Tape tape, Request request, Schedule schedule) {
    GridLayout grid = GridLayout.of(tape);
    SolverPlan<PairSolver> walk =
        walk(
            tape,
            "grid separators",
            (double) tape.arcs(),
            schedule,
            (account, meter) -> new GridRegions(grid, account));
    return Plan.of(
        engine,
        tape,
        request,
        Forecast.NONE,
        (account, meter) -> {
          account.unlessMeasuring(grid::checkRows);
          account.unlessMeasuring(grid::checkColumns);
          return Index.of(walk);
        });
  }

  static Plan chordal(Engine engine, Tape tape, Request request, Schedule schedule) {
    SolverPlan<PairSolver> walk =
        walk(
            tape,
            "chordal separators",
            (double) tape.arcs() * tape.vertices(),
            schedule,
            (account, meter) -> new ChordalRegions(tape, account, meter));
    return Plan.of(engine, tape, request, Forecast.NONE, (account, meter) -> Index.of(walk));
  }

  private static SolverPlan<PairSolver> walk(
      Tape tape,
      String settings,
      double steps,
      Schedule schedule,
      BiFunction<Account, Meter, Regions> newRegions) {
    return SolverPlan.of(
        settings,
        Cost.MARKED_VERTEX.times(steps),
        (account, meter) -> {
          Regions regions = newRegions.apply(account.child("separators"), meter);
          return new RegionWalk(tape, regions, schedule, account.child("marks and search"), meter);
        });
  }
}
