package dev.thimble.experiments.study;

import dev.thimble.experiments.measure.MarkdownTable;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Measures the planner's {@link Cost} table. It times every engine's builds and pairs on some
 * graphs, and finds the costs that bring the forecasts closest to those times.
 */
public final class CostStudy {
  /** A plan is not run if its forecast for building and one pair is longer than this. */
  private static final double MOST_NANOS = 6e8;

  /**
   * The weight of a cost's present value in the fit, where a measurement weighs 1. It keeps a cost
   * that no sample depends on at that value.
   */
  private static final double INERTIA = 0.05;

  private record Sample(String what, Forecast forecast, double nanos) {
    /** The measured time divided by the forecast under these costs. */
    double ratio(Map<Cost, Double> costs) {
      double sum = 0;
      for (Map.Entry<Cost, Double> cost : costs.entrySet()) {
        sum += forecast.count(cost.getKey()) * cost.getValue();
      }
      return nanos / sum;
    }
  }

  private CostStudy() {}

  /** Prints how far each forecast is off, and then the costs that fit best. */
  public static void run(GraphArguments graphs) {
    List<Sample> samples = new ArrayList<>();
    Trials.forEach(graphs.tapes(), trials -> measure(trials, samples));
    Map<Cost, Double> fitted = fit(samples);
    MarkdownTable errors =
        MarkdownTable.print("Work", "Nanoseconds", "Over the table's forecast", "Over the fit's");
    for (Sample sample : samples) {
      errors.row(
          sample.what, sample.nanos, sample.nanos / sample.forecast.nanos(), sample.ratio(fitted));
    }
    MarkdownTable costs = MarkdownTable.print("Cost", "In the table", "Fitted");
    fitted.forEach((cost, nanos) -> costs.row(cost, cost.nanos(), nanos));
  }

  private static void measure(Trials trials, List<Sample> samples) {
    String graph = trials.title + ", " + trials.problem;
    Set<String> seen = new HashSet<>();
    for (long bytes = 1 << 12; bytes <= 1 << 28; bytes *= 16) {
      Request request = Request.of(trials.problem).withBudget(Byte.SIZE * bytes).withBatchOf(1000);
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

  /**
   * Adjusts each cost in turn by the mean logarithmic error of the samples. A sample is weighted by
   * the share of its forecast that is due to that cost.
   */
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
          // The error is capped, because a search that ends at once can be off by any factor.
          error += share * Math.max(-0.5, Math.min(0.5, Math.log(ratio)));
          weight += share;
        }
        costs.put(cost, nanos * Math.exp(error / weight));
      }
    }
    return costs;
  }
}
