package dev.thimble.join;

import dev.thimble.join.input.MatchedTapes;
import dev.thimble.join.input.TwoPlans;
import dev.thimble.space.Account;
import dev.thimble.spi.Batch;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.Task;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Answers a pair by an engine on each tape, in the sum of their space. The second is asked only
 * where the first says yes.
 */
final class JoinPairSolver implements PairSolver {
  private static final int MOST_WAITING = 1 << 20;

  /**
   * The join's own batch of waiting pairs takes at most one part in this many of the spare bits.
   */
  private static final int WAITING_SHARE = 4;

  /** The variables that this class's loops carry. */
  private static final long OWN_BITS = 6L * Integer.SIZE;

  private final MatchedTapes graphs;
  private final Side first;
  private final Side second;

  private JoinPairSolver(
      MatchedTapes graphs,
      SolverPlan<PairSolver> one,
      SolverPlan<PairSolver> other,
      Account account,
      Meter meter) {
    this.graphs = graphs;
    account.charge(OWN_BITS);
    first = Side.of(one, v -> v, account, meter);
    second = Side.of(other, graphs::inSecond, account, meter);
  }

  static Plan plan(MatchedTapes graphs, String engine, Request request) {
    long scalars = OWN_BITS * request.solvers();
    long spare = TwoPlans.spare(TwoPlans.least(graphs, engine, request) + scalars, request);
    // Pairs wait in the join's own batch before they go to each engine's, so set bits aside for it.
    long waiting =
        request.batched()
            ? Math.min(
                spare / WAITING_SHARE,
                request.solvers() * Batch.bits(Math.min(request.queries(), MOST_WAITING)))
            : 0;
    return TwoPlans.choose(graphs, engine, request, spare - waiting)
        .combine(
            graphs,
            request,
            scalars + waiting,
            (one, other) ->
                (task, room) ->
                    List.of(
                        solver(
                            graphs,
                            one.solver(unbuffered(task)),
                            other.solver(unbuffered(task)),
                            room)));
  }

  /** The join's own batch already buffers the pairs for each thread, so the engines need not. */
  private static Task.Pairs unbuffered(Task.Pairs task) {
    return new Task.Pairs(task.atOnce(), task.columns(), false);
  }

  private static SolverPlan<PairSolver> solver(
      MatchedTapes graphs, SolverPlan<PairSolver> one, SolverPlan<PairSolver> other, long room) {
    SolverPlan<PairSolver> both =
        SolverPlan.of(
            "in two graphs",
            one.query().plus(other.query()),
            (account, meter) -> new JoinPairSolver(graphs, one, other, account, meter));
    return SolverPlan.largest(1, Math.max(one.batch(), other.batch()), room, both::withBatch);
  }

  /** False if the answer is known without an engine: the ends are equal, or a tape lacks one. */
  private boolean needsEngines(int from, int to) {
    return from != to && graphs.inSecond(from) >= 0 && graphs.inSecond(to) >= 0;
  }

  @Override
  public long solve(int from, int to) {
    boolean joined =
        from == to
            || (needsEngines(from, to) && first.reaches(from, to) && second.reaches(from, to));
    return joined ? 0 : MinPlus.INFINITY;
  }

  @Override
  public void solve(Batch pairs) {
    for (int i = 0; i < pairs.size(); i++) {
      int from = pairs.from(i);
      pairs.answer(
          i, from == pairs.to(i) || needsEngines(from, pairs.to(i)) ? 0 : MinPlus.INFINITY);
    }
    first.rejectUnreachable(pairs);
    second.rejectUnreachable(pairs);
  }

  /** One tape's solver, with the batch that its plan has room for. */
  private record Side(PairSolver solver, IntUnaryOperator vertex, @Nullable Batch ownBatch) {
    static Side of(
        SolverPlan<PairSolver> plan, IntUnaryOperator vertex, Account account, Meter meter) {
      return new Side(
          plan.open(account, meter),
          vertex,
          plan.batch() == 1 ? null : new Batch(account, plan.batch()));
    }

    boolean reaches(int from, int to) {
      return MinPlus.finite(solver.solve(vertex.applyAsInt(from), vertex.applyAsInt(to)));
    }

    /**
     * Changes the answer to no for each pair that is still in doubt and has no path on this tape.
     */
    void rejectUnreachable(Batch pairs) {
      for (int next = 0; next < pairs.size(); ) {
        if (ownBatch != null) {
          next = rejectUnreachable(pairs, next, ownBatch);
          continue;
        }
        if (inDoubt(pairs, next) && !reaches(pairs.from(next), pairs.to(next))) {
          pairs.answer(next, MinPlus.INFINITY);
        }
        next++;
      }
    }

    /**
     * Does the same for as many pairs as the batch holds, and returns the index of the next pair.
     */
    private int rejectUnreachable(Batch pairs, int start, Batch batch) {
      batch.clear();
      int end = start;
      for (; end < pairs.size() && !batch.full(); end++) {
        if (inDoubt(pairs, end)) {
          batch.add(vertex.applyAsInt(pairs.from(end)), vertex.applyAsInt(pairs.to(end)), 0);
        }
      }
      if (batch.size() > 0) {
        solver.solve(batch);
      }
      for (int i = start, asked = 0; i < end; i++) {
        if (inDoubt(pairs, i)) {
          pairs.answer(i, batch.answer(asked++));
        }
      }
      return end;
    }

    private static boolean inDoubt(Batch pairs, int i) {
      return MinPlus.finite(pairs.answer(i)) && pairs.from(i) != pairs.to(i);
    }
  }
}
