package dev.thimble.experiments.study;

import dev.thimble.error.BudgetException;
import dev.thimble.experiments.measure.Units;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Planner;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.nio.file.Path;
import java.util.List;

/**
 * Raises the budget from 256 B to 1 GiB, and times {@code auto} against every engine that fits:
 * planning, building, and then so many pairs, in a batch or one at a time.
 */
final class BudgetStudy {
  /**
   * An engine whose build and first pair are planned at this many times auto's whole is not run.
   */
  private static final double HOPELESS = 4;

  /** A shorter run is over before anyone could tell that another engine would have been quicker. */
  private static final double SHORTEST_NANOS = 1e7;

  private record Load(int pairs, boolean batched) {
    @Override
    public String toString() {
      return pairs + (pairs == 1 ? "" : batched ? " in a batch" : " singly");
    }
  }

  private static final List<Load> LOADS =
      List.of(
          new Load(1, false),
          new Load(100, false),
          new Load(100, true),
          new Load(10_000, false),
          new Load(1_000_000, false));

  private BudgetStudy() {}

  static void run(Path folder, List<String> graphs) {
    Study.row(
        "Graph",
        "Problem",
        "Pairs",
        "Over the best",
        "At",
        "Chosen",
        "Best",
        "Auto, ms",
        "Over a smaller budget");
    for (String graph : graphs) {
      try (Tape tape = Tapes.open(Subjects.named(graph).tape(folder))) {
        for (Problem problem : Problem.values()) {
          try (Trials trials = new Trials(tape, folder)) {
            LOADS.forEach(load -> climb(Subjects.title(graph), tape, trials, problem, load));
          }
        }
      }
    }
  }

  private static void climb(String graph, Tape tape, Trials trials, Problem problem, Load load) {
    List<String> worst = List.of("", "", "", "");
    double overBest = 1;
    double overSmaller = 1;
    double quickest = Double.POSITIVE_INFINITY;
    for (long bytes = 256; bytes <= 1 << 30; bytes *= 4) {
      Request request =
          (load.batched
                  ? Request.of(problem).withBatchOf(load.pairs)
                  : Request.of(problem).withQueries(load.pairs))
              .withBudget(Byte.SIZE * bytes);
      Plan chosen;
      try {
        chosen = Planner.choose(tape, Engines.AUTO, request);
      } catch (BudgetException refused) {
        continue;
      }
      double own =
          trials.nanos(() -> Planner.choose(tape, Engines.AUTO, request))
              + nanos(trials, chosen, request);
      overSmaller = Math.max(overSmaller, own > SHORTEST_NANOS ? own / quickest : 1);
      quickest = Math.min(quickest, own);
      for (Plan plan : trials.plans(request, HOPELESS * own)) {
        double other = nanos(trials, plan, request);
        if (own / other > overBest) {
          other += trials.nanos(() -> Planner.choose(tape, plan.engine(), request));
        }
        if (own > SHORTEST_NANOS && own / other > overBest) {
          overBest = own / other;
          worst =
              List.of(
                  Units.bytes((double) bytes),
                  chosen.engine(),
                  plan.engine(),
                  Units.number(own / 1e6));
        }
      }
    }
    Study.row(
        graph,
        problem,
        load,
        overBest,
        worst.get(0),
        worst.get(1),
        worst.get(2),
        worst.get(3),
        overSmaller);
  }

  private static double nanos(Trials trials, Plan plan, Request request) {
    Trials.Times times = trials.of(plan);
    return times.buildNanos() + request.queries() * times.queryNanos();
  }
}
