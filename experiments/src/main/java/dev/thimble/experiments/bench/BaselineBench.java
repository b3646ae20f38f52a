package dev.thimble.experiments.bench;

import dev.thimble.spi.Problem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Times a whole single-source search on heap arrays, as a baseline for the engines' times. */
public class BaselineBench extends Defaults {
  private static final int SOURCES = 1 << 10;

  /** {@code reach} for {@link WholeBfs}, or {@code distance} for {@link WholeDijkstra}. */
  @Param({"reach", "distance"})
  public String problem;

  private WholeSearch search;
  private Pairs sources;
  private int next;

  /** Copies the graph to the heap. */
  @Setup
  public void load(GraphState graph) {
    search =
        EngineState.problem(problem) == Problem.REACH
            ? new WholeBfs(graph.tape())
            : new WholeDijkstra(graph.tape());
    sources = Pairs.random(graph.tape(), SOURCES, graph.seed);
    Counts.set("peakBits", (double) search.bits(), "bits");
  }

  /** Searches from the next random source. */
  @Benchmark
  public int wholeSearch() {
    next = (next + 1) % SOURCES;
    return search.run(sources.from(next));
  }
}
