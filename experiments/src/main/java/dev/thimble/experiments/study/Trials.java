package dev.thimble.experiments.study;

import dev.thimble.experiments.bench.Pairs;
import dev.thimble.experiments.bench.Workload;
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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Times plans on one tape, each once, and checks that they all give the same answers.
 *
 * <p>A machine's speed can change severalfold within a study. So each piece of work takes turns
 * with a yardstick, a fold of a small tape, and its time is scaled to a machine on which the
 * yardstick takes just as long as the planner forecasts.
 */
final class Trials implements AutoCloseable {
  /** A build, and a mean pair. */
  record Times(double buildNanos, double queryNanos) {}

  private static final int MOST_PAIRS = 1 << 14;
  private static final int LEAST_PAIRS = 32;

  /**
   * A round of pairs lasts about this long, and all rounds of one piece of work a few times that.
   */
  private static final double ROUND_SECONDS = 0.03;

  private static final double PATIENCE = 0.15;
  private static final long UNKNOWN = Long.MIN_VALUE;

  private final Tape tape;
  private final Pairs pairs;
  private final long[] answers = new long[MOST_PAIRS];
  private final Map<String, Times> measured = new HashMap<>();
  private final Tape yardstickTape;
  private final Fold yardstick;

  Trials(Tape tape, Path folder) {
    this.tape = tape;
    pairs = Pairs.random(tape, MOST_PAIRS, 1);
    Arrays.fill(answers, UNKNOWN);
    yardstickTape = Tapes.open(Workload.family("bushy", 50_000, 4).tape(folder));
    Account account = new Accountant(Accountant.UNLIMITED).open("yardstick");
    yardstick = Fold.create(yardstickTape, Problem.DISTANCE, 2, account, new Meter(Progress.NONE));
  }

  /** The scaled time of some work. */
  double nanos(Runnable work) {
    double[] least =
        Stopwatch.least(
            PATIENCE,
            work,
            () -> {
              yardstick.reset();
              yardstick.run(0, yardstickTape.vertices());
            });
    return least[0] / least[1] * Fold.pass(yardstickTape, Problem.DISTANCE).nanos();
  }

  /** Each engine's plan, where it fits. */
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

  Times of(Plan plan) {
    return measured.computeIfAbsent(
        plan.engine() + plan.settings() + plan.bits(),
        key -> new Times(nanos(() -> build(plan)), pair(plan)));
  }

  private Run start(Plan plan) {
    return new Run(tape, plan, new Accountant(plan.bits()), Progress.NONE);
  }

  private void build(Plan plan) {
    try (Run run = start(plan)) {
      run.pairs(Progress.NONE);
    }
  }

  private double pair(Plan plan) {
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

  /** Answers the first so many pairs, in whole batches. */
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

  @Override
  public void close() {
    yardstickTape.close();
  }
}
