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

/**
 * Times reachability by {@code labels}, and two reads of an array of the index's size as a
 * baseline.
 */
public class LabelsBench extends Defaults {
  private static final int BATCH = 1 << 10;

  /**
   * There are so many pairs that the part of the index which they read fits in no processor cache.
   */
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

  /**
   * Answers pairs. They are timed in batches, because a call from JMH costs as much as a pair does.
   */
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

  /** For each of the same pairs, reads the array at the places of its two vertices. */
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

  /** Finds all that a source reaches, as a set of bits. */
  @Benchmark
  public long[] singleSource() {
    next = (next + 1) % PAIRS;
    return solver.reached(pairs.from(next), true);
  }

  /** Releases the index. */
  @TearDown
  public void stop() {
    run.close();
  }
}
