package dev.thimble.experiments.study;

import dev.thimble.error.BudgetException;
import dev.thimble.experiments.measure.MarkdownTable;
import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.study.GraphArguments.NamedTape;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Planner;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.tape.Tape;
import java.util.List;

/**
 * Raises the budget from 256 B to 1 GiB, and times {@code auto} against every engine that fits. A
 * time includes planning, building, and answering a number of pairs, in a batch or one at a time.
 */
public final class BudgetStudy {
  /**
   * An engine is not run if its forecast for building and one pair is this many times as long as
   * {@code auto} took for all the pairs.
   */
  private static final double HOPELESS = 4;

  /** Shorter runs are ignored, because no user could tell that another engine would be quicker. */
  private static final double SHORTEST_NANOS = 1e7;

  private record Load(int pairs, boolean batched) {
    Request request(Problem problem) {
      return batched
          ? Request.of(problem).withBatchOf(pairs)
          : Request.of(problem).withQueries(pairs);
    }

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

  /** Prints, for each graph, problem and load, the budget at which {@code auto} did worst. */
  public static void run(GraphArguments graphs) {
    List<NamedTape> tapes = graphs.tapes();
    MarkdownTable table =
        MarkdownTable.print(
            "Graph", "Problem", "Pairs", "Over the best", "Worst case", "Over a smaller budget");
    Trials.forEach(tapes, trials -> LOADS.forEach(load -> raiseBudget(trials, load, table)));
  }

  private static void raiseBudget(Trials trials, Load load, MarkdownTable table) {
    Tape tape = trials.tape;
    String worst = "";
    double overBest = 1;
    double overSmaller = 1;
    double quickest = Double.POSITIVE_INFINITY;
    for (long bytes = 256; bytes <= 1 << 30; bytes *= 4) {
      Request request = load.request(trials.problem).withBudget(Byte.SIZE * bytes);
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
        // The other engine's planning is timed only where it could change the result.
        if (own / other > overBest) {
          other += trials.nanos(() -> Planner.choose(tape, plan.engine(), request));
        }
        if (own > SHORTEST_NANOS && own / other > overBest) {
          overBest = own / other;
          worst =
              String.format(
                  "at %s, %s took %s, and %s was best",
                  Units.bytes((double) bytes),
                  chosen.engine(),
                  Units.seconds(own / 1e9),
                  plan.engine());
        }
      }
    }
    table.row(trials.title, trials.problem, load, overBest, worst, overSmaller);
  }

  private static double nanos(Trials trials, Plan plan, Request request) {
    Trials.Times times = trials.of(plan);
    return times.buildNanos() + request.queries() * times.queryNanos();
  }
}
