package dev.thimble.experiments.bench;

import dev.thimble.plan.Run;
import dev.thimble.store.Progress;
import org.openjdk.jmh.annotations.Benchmark;

/** Times all that an engine does before its first query. */
public class BuildBench extends Defaults {
  /** Plans, builds the index, and opens one solver. */
  @Benchmark
  public void index(GraphState graph, EngineState engine) {
    try (Run run = engine.start(graph.tape())) {
      run.pairs(Progress.NONE);
      Counts.set(run);
    }
  }
}
