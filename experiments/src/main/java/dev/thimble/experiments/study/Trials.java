package dev.thimble.experiments.study;

import dev.thimble.experiments.bench.Pairs;
import dev.thimble.plan.Candidates;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.space.Account;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Batch;
import dev.thimble.spi.Engine;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Times plans on one tape, each once, and checks that they all give the same answers. */
final class Trials {
  /** A build, and a mean pair. */
  record Times(double buildNanos, double queryNanos) {}

  private static final int MOST_PAIRS = 1 << 14;

  /** Building, and then the pairs, are each repeated for about this long. */
  private static final double SPELL_NANOS = 1e8;

  private static final int LEAST_PAIRS = 12;
  private static final long UNKNOWN = Long.MIN_VALUE;

  private final Tape tape;
  private final Pairs pairs;
  private final long[] answers = new long[MOST_PAIRS];
  private final Map<String, Times> measured = new HashMap<>();

  Trials(Tape tape) {
    this.tape = tape;
    pairs = Pairs.random(tape, MOST_PAIRS, 1);
    Arrays.fill(answers, UNKNOWN);
  }

  /** The thread's own time, which another process does not lengthen. */
  static double clock() {
    return (double) ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  /** The least time of several runs, which warm the JVM. */
  static double quickest(Runnable work) {
    double quickest = Double.POSITIVE_INFINITY;
    double begun = clock();
    for (int runs = 0; runs < 50 && clock() - begun < (runs < 2 ? 4 : 1) * SPELL_NANOS; runs++) {
      double start = clock();
      work.run();
      quickest = Math.min(quickest, clock() - start);
    }
    return quickest;
  }

  /** Each engine's plan, where it fits. */
  List<Plan> plans(Request request, double mostNanos) {
    List<Plan> plans = new ArrayList<>();
    for (Engine engine : Engines.all()) {
      if (Candidates.objection(tape, engine, request).isEmpty()
          && engine.leastBits(tape, request) <= request.budget()
          && engine.leastNanos(tape, request) <= mostNanos) {
        Plan plan = Planner.plan(tape, engine, request);
        if (plan.bits() <= request.budget()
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
        key ->
            new Times(
                quickest(
                    () -> {
                      try (Run run = start(plan)) {
                        run.pairs(Progress.NONE);
                      }
                    }),
                pair(plan)));
  }

  private Run start(Plan plan) {
    return new Run(tape, plan, new Accountant(plan.bits()), Progress.NONE);
  }

  /** The quicker of two rounds over the same pairs. */
  private double pair(Plan plan) {
    try (Run run = start(plan);
        Account account = new Accountant(Accountant.UNLIMITED).open("pairs")) {
      PairSolver worker = run.pairs(Progress.NONE);
      int size = Math.min(MOST_PAIRS, run.solverFor(plan.request().task()).batch());
      Batch batch = new Batch(account, size);
      int count = 0;
      double start = clock();
      while (count + size <= MOST_PAIRS && (count < LEAST_PAIRS || clock() - start < SPELL_NANOS)) {
        count =
            answer(worker, batch, count, Math.min(MOST_PAIRS - size + 1, count + 1 + count / 4));
      }
      double first = clock() - start;
      if (first < 3 * SPELL_NANOS) {
        answer(worker, batch, 0, count);
      }
      return (first < 3 * SPELL_NANOS ? Math.min(first, clock() - start - first) : first) / count;
    }
  }

  /** Answers whole batches from one pair on, at least as far as another; returns the next pair. */
  private int answer(PairSolver worker, Batch batch, int next, int end) {
    while (next < end) {
      for (batch.clear(); !batch.full(); ) {
        batch.add(pairs.from(next + batch.size()), pairs.to(next + batch.size()), 0);
      }
      worker.solve(batch);
      for (int i = 0; i < batch.size(); i++, next++) {
        if (answers[next] != UNKNOWN && answers[next] != batch.answer(i)) {
          throw new IllegalStateException("two engines gave different answers");
        }
        answers[next] = batch.answer(i);
      }
    }
    return next;
  }
}
