package dev.thimble.experiments.bench;

import dev.thimble.plan.Run;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Reports what a benchmark counted as JMH secondary results. JMH's own auxiliary counters are added
 * up over the iterations, which is wrong for a peak, so these are averaged. They are kept in a
 * static field, so each trial needs a fork of its own.
 */
public final class Counts implements InternalProfiler {
  private static final Map<String, ScalarResult> LATEST = new ConcurrentHashMap<>();

  /** Sets a figure for this iteration and the later ones. */
  public static void set(String name, double value, String unit) {
    LATEST.put(name, new ScalarResult(name, value, unit, AggregationPolicy.AVG));
  }

  /** Sets {@code peakBits}, {@code indexBits} and {@code buildSteps}. */
  public static void set(Run run) {
    set("peakBits", (double) run.accountant().peak(), "bits");
    set("indexBits", (double) run.indexBits(), "bits");
    set("buildSteps", (double) run.buildSteps(), "steps");
  }

  @Override
  public String getDescription() {
    return "Counted bits and steps";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {}

  @Override
  public List<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    return List.copyOf(LATEST.values());
  }
}
