package dev.thimble.experiments.study;

import dev.thimble.experiments.bench.Pairs;
import dev.thimble.experiments.bench.Workload;
import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.results.Folder;
import dev.thimble.experiments.study.GraphArguments.NamedTape;
import dev.thimble.fold.Fold;
import dev.thimble.plan.Candidates;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.space.Account;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Batch;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Meter;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Times plans for one tape and one problem, and checks that they all give the same answers.
 *
 * <p>A machine's speed can change severalfold within a study. So each piece of work takes turns
 * with a yardstick, which is a fold of a small tape. Its time is then scaled to a machine on which
 * the yardstick takes exactly as long as the planner forecasts.
 */
final class Trials {
  /** The time to build a plan's index, and the mean time of a pair. */
  record Times(double buildNanos, double queryNanos) {}

  private static final int MOST_PAIRS = 1 << 14;
  private static final int LEAST_PAIRS = 32;

  /** A round has as many pairs as take about this long. */
  private static final double ROUND_SECONDS = 0.03;

  private static final Stopwatch STOPWATCH = new Stopwatch(3, 0.15);
  private static final long UNKNOWN = Long.MIN_VALUE;

  final String title;
  final Tape tape;
  final Problem problem;
  private final Pairs pairs;
  private final long[] answers = new long[MOST_PAIRS];
  private final Map<String, Times> measured = new HashMap<>();
  private final Tape yardstickTape;
  private final Fold yardstick;

  private Trials(String title, Tape tape, Problem problem, Tape yardstickTape) {
    this.title = title;
    this.tape = tape;
    this.problem = problem;
    this.yardstickTape = yardstickTape;
    pairs = Pairs.random(tape, MOST_PAIRS, 1);
    Arrays.fill(answers, UNKNOWN);
    Account account = new Accountant(Accountant.UNLIMITED).open("yardstick");
    yardstick = Fold.create(yardstickTape, Problem.DISTANCE, 2, account, new Meter(Progress.NONE));
  }

  /** Runs a study on each of the graphs, once for each problem. */
  static void forEach(List<NamedTape> graphs, Consumer<Trials> study) {
    try (Tape yardstick =
        Tapes.open(Workload.family("bushy", 50_000, 4).tape(Folder.temporary()))) {
      for (NamedTape graph : graphs) {
        try (Tape tape = Tapes.open(graph.path())) {
          for (Problem problem : Problem.values()) {
            study.accept(new Trials(graph.title(), tape, problem, yardstick));
          }
        }
      }
    }
  }

  /** The time of some work, scaled by the yardstick. */
  double nanos(Runnable work) {
    double[] seconds = STOPWATCH.quickest(work, this::foldYardstick);
    return seconds[0] / seconds[1] * Fold.pass(yardstickTape, Problem.DISTANCE).nanos();
  }

  private void foldYardstick() {
    yardstick.reset();
    yardstick.run(0, yardstickTape.vertices());
  }

  /**
   * The plan of each engine that fits the budget, and should build and answer a pair in the time
   * given.
   */
  List<Plan> plans(Request request, double mostNanos) {
    List<Plan> plans = new ArrayList<>();
    for (Engine engine : Engines.all()) {
      if (Candidates.objection(tape, engine, request).isEmpty()
          && engine.leastBits(tape, request) <= request.budget()
          && engine.leastNanos(tape, request) <= mostNanos) {
        Plan plan = Planner.plan(tape, engine, request);
        if (plan.fits()
            && plan.buildNanos() + plan.queryNanos() <= mostNanos
            && engine.inspect(tape, request.budget(), plan).isEmpty()) {
          plans.add(plan);
        }
      }
    }
    return plans;
  }

  /** Times a plan, or returns its times if an equal plan has been timed before. */
  Times of(Plan plan) {
    return measured.computeIfAbsent(
        plan.engine() + plan.settings() + plan.bits(),
        key -> new Times(nanos(() -> build(plan)), nanosPerPair(plan)));
  }

  private Run start(Plan plan) {
    return new Run(tape, plan, new Accountant(plan.bits()), Progress.NONE);
  }

  private void build(Plan plan) {
    try (Run run = start(plan)) {
      run.pairs(Progress.NONE);
    }
  }

  private double nanosPerPair(Plan plan) {
    try (Run run = start(plan);
        Account account = new Accountant(Accountant.UNLIMITED).open("pairs")) {
      PairSolver solver = run.pairs(Progress.NONE);
      int size = Math.min(MOST_PAIRS, run.solverFor(plan.request().task()).batch());
      Batch batch = new Batch(account, size);
      int count = size * ((LEAST_PAIRS - 1) / size + 1);
      while (2 * count <= MOST_PAIRS
          && Stopwatch.once(round(solver, batch, count)) < ROUND_SECONDS / 2) {
        count *= 2;
      }
      return nanos(round(solver, batch, count)) / count;
    }
  }

  /** The work of answering the first {@code count} pairs, which must fill whole batches. */
  private Runnable round(PairSolver solver, Batch batch, int count) {
    return () -> {
      for (int next = 0; next < count; ) {
        for (batch.clear(); !batch.full(); ) {
          batch.add(pairs.from(next + batch.size()), pairs.to(next + batch.size()), 0);
        }
        solver.solve(batch);
        for (int i = 0; i < batch.size(); i++, next++) {
          if (answers[next] != UNKNOWN && answers[next] != batch.answer(i)) {
            throw new IllegalStateException("two engines gave different answers");
          }
          answers[next] = batch.answer(i);
        }
      }
    };
  }
}
