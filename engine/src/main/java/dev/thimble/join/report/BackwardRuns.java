package dev.thimble.join.report;

import dev.thimble.join.input.MatchedTapes;
import dev.thimble.join.input.TwoPlans;
import dev.thimble.space.Account;
import dev.thimble.spi.Index;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import dev.thimble.spi.Visitor;
import dev.thimble.store.Progress;
import java.util.Arrays;
import java.util.List;

/**
 * Intersects two backward single-source runs: one marks, and the other reports what is marked.
 *
 * <p>That takes the engines' space and a bit a vertex. Where the bits do not fit, the marks cover a
 * window of the vertices, of at least 64 √n, and both runs are repeated for each window.
 */
public final class BackwardRuns extends PredecessorSolver {
  /**
   * A window has at least one mark for this many bits of the engines. A smaller window would save
   * little of the total space, and would cost more runs.
   */
  private static final int ENGINE_BITS_PER_MARK = 16;

  private final SweepSolver first;
  private final SweepSolver second;
  private final Meter meter;
  private final long[] marks;
  private boolean marked;

  private BackwardRuns(
      MatchedTapes graphs,
      SweepSolver first,
      SweepSolver second,
      long words,
      Account account,
      Meter meter) {
    super(graphs);
    this.first = first;
    this.second = second;
    this.meter = meter;
    account.count(this);
    account.variables(1, 3);
    marks = account.child("marks").longs(words);
  }

  /** The settings end with {@code reason}, which says why there is no index. */
  public static Plan plan(MatchedTapes graphs, String engine, Request request, String reason) {
    int n = graphs.second().vertices();
    long engines = TwoPlans.least(graphs, engine, request);
    long whole = n / Long.SIZE + 1L;
    long least =
        Math.min(
            whole, Math.max((long) Math.sqrt(n) + 1, engines / Long.SIZE / ENGINE_BITS_PER_MARK));
    long spare = TwoPlans.spare(engines + ownBits(graphs, least), request);
    long words = Math.min(whole, least + spare / 2 / Long.SIZE);
    long windows = (whole - 1) / words + 1;
    String settings =
        "two backward runs" + (windows == 1 ? "" : " for each of " + windows + " windows") + reason;
    return TwoPlans.choose(graphs, engine, request, spare - Long.SIZE * (words - least))
        .combine(
            graphs,
            request,
            ownBits(graphs, words),
            (one, other) ->
                index(graphs, settings, one.solver(Task.all()), other.solver(Task.all()), words));
  }

  private static Index index(
      MatchedTapes graphs,
      String settings,
      SolverPlan<SweepSolver> one,
      SolverPlan<SweepSolver> other,
      long words) {
    SolverPlan<SweepSolver> both =
        SolverPlan.of(
            "",
            one.query().plus(other.query()),
            (account, meter) ->
                new BackwardRuns(
                    graphs,
                    one.open(account, meter),
                    other.open(account, meter),
                    words,
                    account,
                    meter));
    return new Index.WithoutPairs(settings) {
      @Override
      public List<SolverPlan<SweepSolver>> sweeps(Task.All task) {
        return List.of(both);
      }
    };
  }

  /** The bits that this class takes beside its two solvers. */
  private static long ownBits(MatchedTapes graphs, long words) {
    SweepSolver idle = (seeds, forward, limit, visitor) -> {};
    return Account.measure(
        account -> new BackwardRuns(graphs, idle, idle, words, account, new Meter(Progress.NONE)));
  }

  @Override
  void report(int inFirst, int inSecond, Visitor visitor) {
    long width = (long) Long.SIZE * marks.length;
    for (long start = 0; start < graphs.second().vertices(); start += width) {
      long base = start;
      Arrays.fill(marks, 0);
      meter.work(marks.length);
      marked = false;
      second.all(
          inSecond,
          false,
          (w, distance) -> {
            if (w >= base && w - base < width) {
              marks[(int) (w - base) / Long.SIZE] |= 1L << w;
              marked = true;
            }
          });
      if (marked) {
        first.all(
            inFirst,
            false,
            (v, distance) -> {
              long bit = graphs.inSecond(v) - base;
              if (bit >= 0 && bit < width && (marks[(int) bit / Long.SIZE] & (1L << bit)) != 0) {
                visitor.visit(v, 0);
              }
            });
      }
    }
  }
}
