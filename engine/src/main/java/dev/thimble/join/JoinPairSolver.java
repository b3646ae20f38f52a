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

  private final MatchedTapes graphs;
  private final Side first;
  private final Side second;

  /** The variables that its loops carry. */
  private static final long OWN_BITS = 6L * Integer.SIZE;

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
    // Pairs wait in a batch of the join's own before each engine's, and that takes a share too.
    long waiting =
        request.batched()
            ? Math.min(
                spare / 4,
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

  /** The join's own batch is the threads' buffer, so its engines need none. */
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

  /** Whether the graphs need asking at all. */
  private boolean open(int from, int to) {
    return from != to && graphs.inSecond(from) >= 0 && graphs.inSecond(to) >= 0;
  }

  @Override
  public long solve(int from, int to) {
    boolean joined =
        from == to || (open(from, to) && first.reaches(from, to) && second.reaches(from, to));
    return joined ? 0 : MinPlus.INFINITY;
  }

  @Override
  public void solve(Batch pairs) {
    for (int i = 0; i < pairs.size(); i++) {
      int from = pairs.from(i);
      pairs.answer(i, from == pairs.to(i) || open(from, pairs.to(i)) ? 0 : MinPlus.INFINITY);
    }
    first.strikeOut(pairs);
    second.strikeOut(pairs);
  }

  /** One tape's solver, with the batch that its plan has room for. */
  private record Side(PairSolver solver, IntUnaryOperator vertex, @Nullable Batch own) {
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

    /** Answers no to each pair in doubt that has no path on this tape. */
    void strikeOut(Batch pairs) {
      for (int next = 0; next < pairs.size(); ) {
        if (own != null) {
          next = strikeOut(pairs, next, own);
          continue;
        }
        if (inDoubt(pairs, next) && !reaches(pairs.from(next), pairs.to(next))) {
          pairs.answer(next, MinPlus.INFINITY);
        }
        next++;
      }
    }

    /** Takes as many pairs as the batch holds, and returns where they end. */
    private int strikeOut(Batch pairs, int start, Batch batch) {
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
