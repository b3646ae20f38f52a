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

/**
 * The plans of a {@link RegionWalk}. Each has one size, the theorem's, whatever the budget. The
 * times are orders of magnitude: no other engine competes for a request that names its separators.
 */
final class RegionPlans {

  private RegionPlans() {}

  /** The graph is checked first, in one pass. */
  static Plan grid(Engine engine, Tape tape, Request request, Schedule schedule) {
    GridLayout grid = GridLayout.of(tape);
    SolverPlan<PairSolver> walk =
        SolverPlan.of(
            "grid separators",
            Cost.MARKED_VERTEX.times((double) tape.arcs()),
            (account, meter) ->
                walk(
                    tape,
                    new GridRegions(grid, account.child("separators")),
                    schedule,
                    account,
                    meter));
    return Plan.of(
        engine,
        tape,
        request,
        Forecast.NONE,
        (account, meter) -> {
          if (!account.measuring()) {
            grid.checkRows();
            grid.checkColumns();
          }
          return Index.of(walk);
        });
  }

  static Plan chordal(Engine engine, Tape tape, Request request, Schedule schedule) {
    SolverPlan<PairSolver> walk =
        SolverPlan.of(
            "chordal separators",
            Cost.MARKED_VERTEX.times((double) tape.arcs() * tape.vertices()),
            (account, meter) ->
                walk(
                    tape,
                    new ChordalRegions(tape, account.child("separators"), meter),
                    schedule,
                    account,
                    meter));
    return Plan.of(engine, tape, request, Forecast.NONE, (account, meter) -> Index.of(walk));
  }

  private static PairSolver walk(
      Tape tape, Regions regions, Schedule schedule, Account account, Meter meter) {
    return new RegionWalk(tape, regions, schedule, account.child("marks and search"), meter);
  }
}
