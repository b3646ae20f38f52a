package dev.thimble.experiments.bench;

import dev.thimble.error.BadInputException;
import dev.thimble.plan.Run;
import dev.thimble.spi.PairSolver;
import dev.thimble.store.Progress;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Times one pair by any engine, after its index is built. */
public class QueryBench extends Defaults {
  private static final int RANDOM_PAIRS = 1 << 16;

  /**
   * {@code random} asks {@link Pairs#random} in turn, and {@code farthest} asks {@link
   * Pairs#farthest}.
   */
  @Param("random")
  public String pairs;

  private Pairs list;
  private Run run;
  private PairSolver solver;
  private int next;
  private long asked;
  private long stepsBefore;

  /** Builds the index. */
  @Setup
  public void start(GraphState graph, EngineState engine) {
    list =
        switch (pairs) {
          case "random" -> Pairs.random(graph.tape(), RANDOM_PAIRS, graph.seed);
          case "farthest" -> Pairs.farthest(graph.tape());
          default ->
              throw new BadInputException("pairs must be random or farthest, not '" + pairs + "'");
        };
    run = engine.start(graph.tape());
    solver = run.pairs(Progress.NONE);
  }

  /** Answers the next pair. */
  @Benchmark
  public long pair() {
    next = next + 1 == list.size() ? 0 : next + 1;
    asked++;
    return solver.solve(list.from(next), list.to(next));
  }

  /** Reports the bits, and the mean {@code steps} of the iteration's queries. */
  @TearDown(Level.Iteration)
  public void count() {
    Counts.set(run);
    Counts.set("steps", (double) (run.steps() - stepsBefore) / asked, "steps/op");
    stepsBefore = run.steps();
    asked = 0;
  }

  /** Releases the index. */
  @TearDown
  public void stop() {
    run.close();
  }
}
