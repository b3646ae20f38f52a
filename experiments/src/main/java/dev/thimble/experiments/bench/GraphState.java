package dev.thimble.experiments.bench;

import dev.thimble.error.BadInputException;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A {@link Workload} as JMH parameters, with its open tape. Any benchmark may take one. */
@State(Scope.Benchmark)
public class GraphState {
  /** A family, or the path of a graph file or a tape. */
  @Param({"thin", "bushy"})
  public String graph;

  /** A family's number of vertices. */
  @Param("1000000")
  public int n;

  /** A family's width. */
  @Param("4")
  public int width;

  /** The percentage of a family's edges that keep one direction, or {@code default}. */
  @Param("default")
  public String oneWay;

  /** For a file: {@code own}, or {@code random} for seeded weights from 1 to 1000. */
  @Param("own")
  public String weights;

  /** Seeds the graph, the weights and the pairs. */
  @Param("1")
  public long seed;

  private Tape tape;

  /** Writes the tape unless it exists, and opens it. */
  @Setup
  public void open() {
    if (!weights.equals("own") && !weights.equals("random")) {
      throw new BadInputException("weights must be own or random, not '" + weights + "'");
    }
    double percent =
        oneWay.equals("default")
            ? Workload.family(graph, n, width).oneWayPercent()
            : Double.parseDouble(oneWay);
    Workload workload = new Workload(graph, n, width, percent, weights.equals("random"), seed);
    tape = Tapes.open(workload.tape(BenchCommand.tapes()));
    Counts.set("vertices", tape.vertices(), "vertices");
    Counts.set("arcs", (double) tape.arcs(), "arcs");
    Counts.set("tapeWidth", tape.shape().width(), "vertices");
  }

  /** The open tape. */
  public Tape tape() {
    return tape;
  }

  /** Unmaps the tape. */
  @TearDown
  public void close() {
    tape.close();
  }
}
