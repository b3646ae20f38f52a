package dev.thimble.engine.jaintewari;

import dev.thimble.spi.Cost;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SeparatorKind;
import dev.thimble.spi.SolverPlan;
import dev.thimble.tape.GraphProfile;
import dev.thimble.tape.Tape;
import java.util.List;

/**
 * Reachability in polynomial time and at most 16 (w + 1) ⌈log2 n⌉ + 2,048 bits, after Theorem 1 of
 * Jain and Tewari, "Reachability in High Treewidth Graphs". It has no index. A larger budget lets
 * the {@link PrunedWalk} search larger pieces directly, up to the whole graph at 2.5 bits a vertex.
 *
 * <p>With other separators than the bags it is Theorem 2, by a {@link RegionWalk}.
 */
public final class JainTewariEngine implements Engine {
  /** Searching a piece clears one word for this many of its vertices. */
  private static final double VERTICES_PER_CLEARED_WORD = 16;

  /**
   * Repeated searches multiply the work by a power of the number of pieces. The exponent grows by
   * this much each time the width doubles.
   */
  private static final double REPEAT_EXPONENT = 0.02;

  /**
   * In a graph with hubs most pieces are skipped, so the work shrinks as this power of the number
   * of pieces.
   */
  private static final double HUB_EXPONENT = -0.3;

  @Override
  public String name() {
    return "jain-tewari";
  }

  @Override
  public boolean serves(Problem problem) {
    return problem == Problem.REACH;
  }

  @Override
  public boolean takesSeparators() {
    return true;
  }

  @Override
  public boolean needsDecomposition(Request request) {
    return separators(request) == SeparatorKind.BAGS;
  }

  private static SeparatorKind separators(Request request) {
    return request.separators().orElse(SeparatorKind.BAGS);
  }

  @Override
  public Plan plan(Tape tape, Request request) {
    Schedule schedule = Schedule.standard(tape.vertices());
    return switch (separators(request)) {
      case BAGS -> {
        Index index = (task, room) -> List.of(walk(tape, WalkBudget.within(tape, room), schedule));
        yield Plan.of(this, tape, request, Forecast.NONE, (account, meter) -> index);
      }
      case GRID -> RegionPlans.grid(this, tape, request, schedule);
      case CHORDAL -> RegionPlans.chordal(this, tape, request, schedule);
    };
  }

  static SolverPlan<PairSolver> walk(Tape tape, WalkBudget layout, Schedule schedule) {
    return SolverPlan.of(
        layout.largestSearch() >= tape.vertices()
            ? "one search"
            : "searching pieces of up to " + layout.largestSearch() + " vertices",
        query(tape, layout),
        (account, meter) -> new PrunedWalk(tape, layout, schedule, account, meter));
  }

  /**
   * Forecasts a query as one search of half the graph, times a factor for repeated work. A piece is
   * searched again whenever its boundary gains a mark, which happens more often with more pieces
   * and wider separators.
   */
  private static Forecast query(Tape tape, WalkBudget layout) {
    GraphProfile graph = tape.profile();
    double searched = Math.min(tape.vertices(), Math.max(1.0, (double) layout.largestSearch()));
    double pieces = Math.max(1, tape.vertices() / Math.max(1, searched));
    boolean hubs = pieces > 1 && tape.shape().width() < Long.SIZE && graph.smallWorld();
    return Cost.MARKED_VERTEX
        .times(graph.oneSidedSearch())
        .plus(Cost.CLEARED_WORD, searched / VERTICES_PER_CLEARED_WORD)
        .times(Math.pow(pieces, hubs ? HUB_EXPONENT : REPEAT_EXPONENT * graph.widthDoublings()));
  }
}
