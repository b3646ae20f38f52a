package dev.thimble.experiments.study;

import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Measures the planner's {@link Cost} table. It times every engine's builds and pairs on some
 * graphs, and finds the costs under which their forecasts are off by the least factors.
 */
final class CostStudy {
  /** A plan that would take longer to build and answer one pair is not run. */
  private static final double MOST_NANOS = 6e8;

  /** How much a cost's present value weighs, against 1 for a measurement. It holds unused ones. */
  private static final double INERTIA = 0.05;

  private record Sample(String what, Forecast forecast, double nanos) {
    double ratio(Map<Cost, Double> costs) {
      double sum = 0;
      for (Map.Entry<Cost, Double> cost : costs.entrySet()) {
        sum += forecast.count(cost.getKey()) * cost.getValue();
      }
      return nanos / sum;
    }
  }

  private CostStudy() {}

  static void run(Path folder, List<String> graphs) {
    List<Sample> samples = new ArrayList<>();
    for (String graph : graphs) {
      try (Tape tape = Tapes.open(Subjects.named(graph).tape(folder))) {
        for (Problem problem : Problem.values()) {
          try (Trials trials = new Trials(tape, folder)) {
            measure(Subjects.title(graph) + ", " + problem, trials, problem, samples);
          }
        }
      }
    }
    Map<Cost, Double> fitted = fit(samples);
    Study.row("Work", "Nanoseconds", "Over the table's forecast", "Over the fit's");
    for (Sample sample : samples) {
      Study.row(
          sample.what, sample.nanos, sample.nanos / sample.forecast.nanos(), sample.ratio(fitted));
    }
    Study.row("Cost", "In the table", "Fitted");
    fitted.forEach((cost, nanos) -> Study.row(cost, cost.nanos(), nanos));
  }

  private static void measure(String graph, Trials trials, Problem problem, List<Sample> samples) {

    Set<String> seen = new HashSet<>();
    for (long bytes = 1 << 12; bytes <= 1 << 28; bytes *= 16) {
      Request request = Request.of(problem).withBudget(Byte.SIZE * bytes).withBatchOf(1000);
      for (Plan plan : trials.plans(request, MOST_NANOS)) {
        String what = graph + ", " + plan.engine() + " (" + plan.settings() + ")";
        if (seen.add(what)) {
          Trials.Times times = trials.of(plan);
          samples.add(new Sample(what + ", a pair", plan.query(), times.queryNanos()));
          if (plan.buildNanos() > 0) {
            samples.add(new Sample(what + ", building", plan.build(), times.buildNanos()));
          }
        }
      }
    }
  }

  /** Each cost in turn moves by the mean log error of the samples, as far as they depend on it. */
  private static Map<Cost, Double> fit(List<Sample> samples) {
    Map<Cost, Double> costs = new EnumMap<>(Cost.class);
    for (Cost cost : Cost.values()) {
      costs.put(cost, cost.nanos());
    }
    for (int round = 0; round < 100; round++) {
      for (Cost cost : Cost.values()) {
        double nanos = costs.getOrDefault(cost, cost.nanos());
        double error = INERTIA * Math.log(cost.nanos() / nanos);
        double weight = INERTIA;
        for (Sample sample : samples) {
          double ratio = sample.ratio(costs);
          double share = sample.forecast.count(cost) * nanos * ratio / sample.nanos;
          // A search that dies at once is off by any factor, and should not drag the rest along.
          error += share * Math.max(-0.5, Math.min(0.5, Math.log(ratio)));
          weight += share;
        }
        costs.put(cost, nanos * Math.exp(error / weight));
      }
    }
    return costs;
  }
}
