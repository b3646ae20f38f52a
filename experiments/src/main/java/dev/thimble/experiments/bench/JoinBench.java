package dev.thimble.experiments.bench;

import dev.thimble.join.TwoGraphs;
import dev.thimble.plan.Run;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import dev.thimble.store.Progress;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Times reporting the vertices that reach a target in both of two deep trees. The trees order the
 * vertices in opposite ways, except within blocks of 40. So an answer has only about 10 vertices,
 * while a search visits a third of its tree on average.
 */
public class JoinBench extends Defaults {
  private static final int BLOCK = 40;
  private static final int TARGETS = 1 << 16;

  /** {@code auto} for the index, or {@code search} for two searches. */
  @Param({"auto", "search"})
  public String engine;

  /** The number of vertices, which must be a multiple of 40. */
  @Param("1000000")
  public int n;

  private TwoGraphs graphs;
  private Run run;
  private SweepSolver solver;
  private Pairs targets;
  private long asked;
  private long reported;

  /** Writes the trees, and builds the index. */
  @Setup
  public void start() {
    Path folder = BenchCommand.tapes();
    graphs =
        new TwoGraphs(
            Trees.open(n, Trees.deep(1), v -> v, folder.resolve("first.tape")),
            Trees.open(
                n,
                Trees.deep(2),
                v -> n - BLOCK - v / BLOCK * BLOCK + v % BLOCK,
                folder.resolve("second.tape")));
    run = graphs.reporting(engine, Request.of(Problem.REACH).withBatchOf(TARGETS), Progress.NONE);
    solver = run.borrow(Task.all(), Progress.NONE).solver();
    targets = Pairs.random(graphs.first(), TARGETS, 1);
  }

  /** Reports for the next random target. */
  @Benchmark
  public void report() {
    solver.all(targets.to((int) (asked++ % TARGETS)), false, (v, zero) -> reported++);
  }

  /** Notes the bits, and the mean size of an answer. */
  @TearDown(Level.Iteration)
  public void count() {
    Counts.set(run);
    Counts.set("answer", (double) reported / asked, "vertices");
    Counts.set("buildMicros", run.buildNanos() / 1e3, "us");
  }

  /** Releases the index and the tapes. */
  @TearDown
  public void stop() {
    run.close();
    graphs.first().close();
    graphs.second().close();
  }
}
