package dev.thimble.engine.jaintewari;

import dev.thimble.spi.Cost;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SolverPlan;
import dev.thimble.tape.Tape;
import java.util.Locale;
import java.util.Optional;

/**
 * Theorem 13 of Jain and Tewari, "Reachability in High Treewidth Graphs", as printed: 2 (w + 1) (h
 * + 1) bits of marks on a tree of height h ≤ 3 ⌈log2 n⌉ + 1, and a constant number of words. Every
 * query takes all the steps of Lemma 16, so it is for study, on graphs of up to about 200 vertices.
 */
public final class LiteralEngine implements Engine {
  private static final double HOUR_NANOS = 3600e9;

  /**
   * With more vertices than this, even a tree of the least possible height would be refused, so we
   * do not spend time measuring the real one.
   */
  private static final int MOST_MEASURED = 1 << 16;

  @Override
  public String name() {
    return "jain-tewari-literal";
  }

  @Override
  public boolean serves(Problem problem) {
    return problem == Problem.REACH;
  }

  @Override
  public boolean automatic() {
    return false;
  }

  @Override
  public Optional<String> objection(Tape tape, Request request) {
    int height = height(tape);
    if (query(tape, height).nanos() <= HOUR_NANOS) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "each query would take %s%,d steps, which is over an hour's work (jain-tewari prunes"
                + " them)",
            tape.vertices() > MOST_MEASURED ? "at least " : "",
            LeafSequence.bigLength(height, LiteralWalk.logBudget(tape))));
  }

  @Override
  public Plan plan(Tape tape, Request request) {
    int height = height(tape);
    SolverPlan<PairSolver> walk =
        SolverPlan.of(
            "height " + height,
            query(tape, height),
            (account, meter) -> new LiteralWalk(tape, height, account.child("marks"), meter));
    return Plan.of(this, tape, request, Forecast.NONE, (account, meter) -> Index.of(walk));
  }

  private static int height(Tape tape) {
    return tape.vertices() > MOST_MEASURED
        ? LeafVertices.leastHeight(tape)
        : LeafVertices.height(tape);
  }

  /** Each step of the walk tries every pair of positions. */
  private static Forecast query(Tape tape, int height) {
    double positions = (double) LeafVertices.positions(tape, height);
    double steps = LeafSequence.bigLength(height, LiteralWalk.logBudget(tape)).doubleValue();
    return Cost.LITERAL_PAIR.times(steps * positions * positions);
  }
}
