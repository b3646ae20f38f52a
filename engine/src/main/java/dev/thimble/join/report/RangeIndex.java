package dev.thimble.join.report;

import dev.thimble.error.BudgetException;
import dev.thimble.join.cover.Cover;
import dev.thimble.join.cover.Positions;
import dev.thimble.join.cover.PredecessorRanges;
import dev.thimble.join.input.Condensation;
import dev.thimble.join.input.MatchedTapes;
import dev.thimble.space.Account;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import dev.thimble.spi.Visitor;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Section 4's reporting structure, for every pairing of classes.
 *
 * <p>A vertex is a point: y is its position on the first graph's line, and x on the second's. If a
 * target's predecessors are r1 {@link PredecessorRanges} of one line and r2 of the other, its
 * answer is the points in r1 r2 rectangles, which a {@link WaveletMatrix} reports in O((r1 r2 + k)
 * log n) steps. Two forests take about 10 words a vertex, and 16.25 while building.
 *
 * <p>On a planar graph's line a vertex has O(log n) {@link Positions}. The vertex then has a point
 * for each pair of its positions on the two lines, so a query may find it several times. Both lines
 * are stretched until every point has a row and a column of its own.
 */
public final class RangeIndex extends Index.WithoutPairs {
  /** Thrown when building the index would cost more than the searches that it saves. */
  public static final class WouldNotPay extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WouldNotPay() {
      super(null, null, false, false);
    }
  }

  /** Scanning this many points is quicker than one descent of the wavelet matrix. */
  private static final int SCANS_PER_DESCENT = 24;

  /**
   * The same number when vertices have several points. The matrix is then too large for the
   * processor's cache, so a descent is slower.
   */
  private static final int SCANS_PER_SLOW_DESCENT = 192;

  /**
   * A planar graph is covered by separators only if they are this many times lighter than chains,
   * because separators also add points and make queries find a vertex repeatedly.
   */
  private static final int SEPARATOR_HANDICAP = 4;

  private final MatchedTapes graphs;
  private final Line rows;
  private final Line columns;
  private final int[] vertexAtY;
  private final int[] xAtY;
  private final int[] yAtX;
  private final WaveletMatrix matrix;

  /** Whether a vertex may be several points. */
  private final boolean repeats;

  /** One graph's class and ranges. */
  private record Line(String kind, PredecessorRanges ranges) {}

  /** A line with its vertices' positions, which are needed only while building. */
  private record Placed(Line line, Positions positions) {}

  /** Takes a point: its vertex, and its positions on the two lines. */
  @FunctionalInterface
  private interface PointSink {
    void point(int v, int row, int column);
  }

  /**
   * Plans the index. Either this method or the plan's builder may throw a {@link BudgetException}
   * or {@link WouldNotPay}. We cannot always tell beforehand, because the index's size depends on
   * the graphs' classes, which the tapes do not hold.
   */
  public static Plan plan(MatchedTapes graphs, Request request) {
    long queries = request.queries();
    long budget = request.budget();
    if (queries == 1) {
      throw new WouldNotPay();
    }
    // Every class needs at least one range a vertex, and the strong components are still held while
    // the ranges are made.
    long least =
        Account.measure(
            account -> {
              for (Tape tape : List.of(graphs.first(), graphs.second())) {
                new PredecessorRanges(tape.vertices(), tape.vertices(), account);
              }
              Condensation.assumed(graphs.second(), 0, account, new Meter(Progress.NONE));
            });
    if (least > budget) {
      throw new BudgetException("the index", least, budget);
    }
    return Plan.unmeasured(
        "join-index",
        request,
        (account, meter) -> new RangeIndex(graphs, queries, budget, account, meter));
  }

  private RangeIndex(MatchedTapes graphs, long queries, long budget, Account account, Meter meter) {
    super("");
    this.graphs = graphs;
    account.variables(16, 0);
    try (Account scratch = account.child("positions")) {
      Placed first = place(graphs.first(), queries, budget, account, scratch, meter);
      Placed second = place(graphs.second(), queries, budget, account, scratch, meter);
      rows = first.line();
      columns = second.line();
      repeats = first.positions().repeats() || second.positions().repeats();
      double costOfTwoSearches = 1 + searchCost(graphs.first()) + searchCost(graphs.second());
      if (meanRanges(rows, graphs.first()) * meanRanges(columns, graphs.second())
          > costOfTwoSearches) {
        throw new WouldNotPay();
      }
      int[] ys = scratch.ints(first.positions().length() + 1L);
      int[] xs = scratch.ints(second.positions().length() + 1L);
      PointSink counter =
          (v, row, column) -> {
            ys[row]++;
            xs[column]++;
          };
      long points = forEachPoint(first.positions(), second.positions(), counter, meter);
      if (points > Math.min(queries * costOfTwoSearches, Account.MAX_LENGTH)) {
        throw new WouldNotPay();
      }
      vertexAtY = account.ints(points);
      yAtX = account.ints(points);
      accumulate(ys);
      accumulate(xs);
      PointSink placer =
          (v, row, column) -> {
            vertexAtY[--ys[row]] = v;
            yAtX[--xs[column]] = ys[row];
          };
      forEachPoint(first.positions(), second.positions(), placer, meter);
      rows.ranges().stretch(ys);
      columns.ranges().stretch(xs);
    }
    matrix = new WaveletMatrix(yAtX, account, meter);
    xAtY = account.ints(yAtX.length);
    for (int x = 0; x < yAtX.length; x++) {
      xAtY[yAtX[x]] = x;
    }
    // Check that a solver fits too. After this constructor returns, it is too late to fall back on
    // two backward runs.
    try (Account trial = account.child("query")) {
      solver(trial, meter);
    }
  }

  /** Passes on the points, and counts them. A vertex that either graph lacks has none. */
  private long forEachPoint(Positions first, Positions second, PointSink sink, Meter meter) {
    meter.begin("matching names", graphs.first().vertices());
    long points = 0;
    for (int v = 0; v < graphs.first().vertices(); v++) {
      for (int column = graphs.inSecond(v); column >= 0; column = second.next(column)) {
        for (int row = v; row >= 0; row = first.next(row)) {
          sink.point(v, first.at(row), second.at(column));
          points++;
        }
      }
      meter.step(1);
    }
    return points;
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  private static double searchCost(Tape tape) {
    return tape.vertices() + (double) tape.arcs();
  }

  private static double meanRanges(Line line, Tape tape) {
    return line.ranges().count() / (double) Math.max(1, tape.vertices());
  }

  /**
   * Covers one graph. The index must not cost more than the searches that it replaces, so the cover
   * may take about one pass for each query, and have as many ranges as those searches would take
   * steps.
   */
  private static Placed place(
      Tape tape, long queries, long budget, Account kept, Account scratch, Meter meter) {
    try (Account own = kept.child("cover")) {
      Condensation dag = new Condensation(tape, own, meter);
      Cover cover = Cover.of(dag, queries, SEPARATOR_HANDICAP, own, meter);
      long fitting = PredecessorRanges.fitting(budget - kept.held());
      long worthwhile = (long) (queries * searchCost(tape));
      Optional<PredecessorRanges> ranges = cover.ranges(Math.min(fitting, worthwhile), kept, meter);
      if (ranges.isEmpty()) {
        throw worthwhile < fitting
            ? new WouldNotPay()
            : new BudgetException("the index", budget + 1, budget);
      }
      return new Placed(new Line(cover.kind(), ranges.get()), cover.positions(scratch, meter));
    }
  }

  @Override
  public String settings() {
    return rows.kind() + " with " + columns.kind();
  }

  @Override
  public List<SolverPlan<SweepSolver>> sweeps(Task.All task) {
    return List.of(SolverPlan.of("", Forecast.NONE, this::solver));
  }

  private SweepSolver solver(Account account, Meter meter) {
    account.variables(16, 0);
    int[] stack = account.ints(WaveletMatrix.stackLength(vertexAtY.length));
    // For each vertex, the last query that reported it, so that no query reports it twice.
    int[] reported = account.ints(repeats ? graphs.first().vertices() : 0);
    return new PredecessorSolver(graphs) {
      private int query;

      @Override
      void report(int inFirst, int inSecond, Visitor visitor) {
        meter.begin("reporting", 0);
        if (++query == 0) {
          Arrays.fill(reported, 0);
          query = 1;
        }
        IntConsumer sink =
            y -> {
              int v = vertexAtY[y];
              if (!repeats) {
                visitor.visit(v, 0);
              } else if (reported[v] != query) {
                reported[v] = query;
                visitor.visit(v, 0);
              }
            };
        for (int row = inFirst; row >= 0; row = rows.ranges().next(row)) {
          for (int column = inSecond; column >= 0; column = columns.ranges().next(column)) {
            rectangle(row, column, stack, sink, meter);
          }
        }
      }
    };
  }

  /**
   * Reports a rectangle's points: by a scan of its shorter side, and then by the matrix for the
   * rest.
   */
  private void rectangle(int row, int column, int[] stack, IntConsumer sink, Meter meter) {
    int lowX = columns.ranges().low(column);
    int highX = columns.ranges().high(column);
    int lowY = rows.ranges().low(row);
    int highY = rows.ranges().high(row);
    if (highX - lowX <= highY - lowY) {
      lowX = scan(yAtX, lowX, highX, lowY, highY, sink, meter);
    } else {
      lowY = scan(xAtY, lowY, highY, lowX, highX, sink, meter);
    }
    if (lowX < highX && lowY < highY) {
      matrix.report(lowX, highX, lowY, highY, stack, sink, meter);
    }
  }

  /**
   * Scans along one side of a rectangle for as long as it finds points often enough to be quicker
   * than the matrix, and returns where it stopped.
   */
  private int scan(
      int[] across, int from, int to, int low, int high, IntConsumer sink, Meter meter) {
    int scansPerFind = repeats ? SCANS_PER_SLOW_DESCENT : SCANS_PER_DESCENT;
    int at = from;
    for (long limit = (long) from + scansPerFind; at < to && at < limit; at++) {
      if (low <= across[at] && across[at] < high) {
        sink.accept(across == yAtX ? across[at] : at);
        limit += scansPerFind;
      }
    }
    meter.step(at - from);
    return at;
  }
}
