package dev.thimble.experiments.bench;

import dev.thimble.engine.labels.LabelSolver;
import dev.thimble.plan.Run;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.Task;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Reachability by {@code labels}, beside the least that memory of its size could cost. */
public class LabelsBench extends Defaults {
  private static final int BATCH = 1 << 10;

  /** So many that their part of the index stays in no cache. */
  private static final int PAIRS = 1 << 22;

  private Run run;

  private LabelSolver solver;
  private Pairs pairs;
  private long[] array;
  private int stride;
  private int next;

  /** Builds the index, and an array of its size. */
  @Setup
  public void start(GraphState graph) {
    Tape tape = graph.tape();
    Request request = Request.of(Problem.REACH).withTask(Task.all());
    run = Run.start(tape, "labels", request, Progress.NONE);
    solver = (LabelSolver) run.borrow(Task.all(), Progress.NONE).solver();
    pairs = Pairs.random(tape, PAIRS, graph.seed);
    stride = (int) Math.max(1, run.indexBits() / Long.SIZE / tape.vertices());
    array = new long[stride * tape.vertices()];
    Arrays.setAll(array, i -> i);
    Counts.set(run);
    Counts.set("buildMicros", run.buildNanos() / 1e3, "us");
  }

  /** A pair. They are timed in runs, as the harness would cost as much as one. */
  @Benchmark
  @OperationsPerInvocation(BATCH)
  public long pair() {
    long sum = 0;
    next = (next + BATCH) % PAIRS;
    for (int i = next, end = next + BATCH; i < end; i++) {
      sum += solver.solve(pairs.from(i), pairs.to(i));
    }
    return sum;
  }

  /** Two independent reads at the same pairs' places in the array. */
  @Benchmark
  @OperationsPerInvocation(BATCH)
  public long twoReads() {
    long sum = 0;
    next = (next + BATCH) % PAIRS;
    for (int i = next, end = next + BATCH; i < end; i++) {
      sum += array[stride * pairs.from(i)] & array[stride * pairs.to(i)];
    }
    return sum;
  }

  /** All that a source reaches, as a set of bits. */
  @Benchmark
  public long[] singleSource() {
    next = (next + 1) % PAIRS;
    return solver.reached(pairs.from(next), true);
  }

  /** Gives everything back. */
  @TearDown
  public void stop() {

    run.close();
  }
}
