package dev.thimble;

import dev.thimble.engine.Problem;
import dev.thimble.io.Progress;
import dev.thimble.read.ImportOptions;
import dev.thimble.read.Importer;
import dev.thimble.tape.Tape;
import java.nio.file.Path;

/**
 * A directed graph on a tape: a read-only mapped file that takes no working memory. Threads may
 * share it. Vertices are named as in the file that was imported.
 *
 * <p>Every failure that is not a bug is a {@link dev.thimble.error.ThimbleException}.
 */
public final class Graph implements AutoCloseable {
  private final Tape tape;
  private int users = 1;
  private boolean closed;

  private Graph(Tape tape) {
    this.tape = tape;
  }

  /** Opens a tape, in constant time. */
  public static Graph open(Path tape) {
    return new Graph(Tape.open(tape));
  }

  /**
   * Imports a graph file as {@code thimble import} does with no options, and opens the result. An
   * earlier file at {@code tape} is replaced only once the new one is whole. Warnings go to the
   * {@link System.Logger} named {@code dev.thimble}.
   */
  public static Graph importFile(Path source, Path tape) {
    Importer.run(
        source,
        tape,
        ImportOptions.DEFAULT,
        Progress.NONE,
        warning -> System.getLogger("dev.thimble").log(System.Logger.Level.WARNING, warning));
    return open(tape);
  }

  /** The number of vertices. */
  public int vertices() {
    return tape.vertices();
  }

  /** The number of arcs; repeats of an arc count once. */
  public long arcs() {
    return tape.arcs();
  }

  /** The width of the tape's tree decomposition. */
  public int width() {
    return tape.shape().width();
  }

  /** Whether a vertex has this name. */
  public boolean contains(String vertex) {
    Tape held = acquire();
    try {
      return held.guard(() -> held.vertex(vertex) >= 0);
    } finally {
      release();
    }
  }

  /**
   * Prepares to answer reachability.
   *
   * @throws dev.thimble.error.BudgetException before any work, if the budget is too small
   */
  public Reachability reachability(Options options) {
    return new Reachability(Session.start(this, Problem.REACH, options));
  }

  /**
   * Prepares to answer distances.
   *
   * @throws dev.thimble.error.BudgetException before any work, if the budget is too small
   * @throws dev.thimble.error.NegativeCycleException here or at each query, if the graph has one
   */
  public Distances distances(Options options) {
    return new Distances(Session.start(this, Problem.DISTANCE, options));
  }

  synchronized Tape acquire() {
    if (users == 0) {
      throw new IllegalStateException("the graph is closed");
    }
    users++;
    return tape;
  }

  synchronized void release() {
    if (--users == 0) {
      tape.close();
    }
  }

  /** Unmaps the tape, as soon as every query object made from this graph is closed too. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      release();
    }
  }
}
