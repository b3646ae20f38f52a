package dev.thimble.experiments.peers;

import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.webgraph.BVGraph;
import it.unimi.dsi.webgraph.ImmutableGraph;
import it.unimi.dsi.webgraph.LazyIntIterator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;

/**
 * Breadth-first search on a mapped BVGraph with the default compression. The heap holds one bit for
 * each vertex, the queue and WebGraph's offsets. The search stops at the target.
 */
public final class WebGraphBfs implements Peer {
  @Override
  public String name() {
    return "webgraph-bfs";
  }

  @Override
  public Optional<String> objection(Tape tape, Problem problem) {
    boolean uniform = tape.leastWeight() == tape.mostWeight() && tape.leastWeight() >= 0;
    return problem == Problem.REACH || uniform
        ? Optional.empty()
        : Optional.of("breadth-first search takes no weights");
  }

  @Override
  public boolean saves() {
    return true;
  }

  @Override
  public Oracle build(Tape tape, Problem problem, Path folder) {
    try {
      BVGraph.store(new TapeGraph(tape), basename(folder));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return open(tape, problem, folder);
  }

  @Override
  public Oracle open(Tape tape, Problem problem, Path folder) {
    try {
      return new Search(
          BVGraph.loadMapped(basename(folder)), problem == Problem.REACH ? 0 : tape.mostWeight());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String basename(Path folder) {
    return folder.resolve("graph").toString();
  }

  private static final class Search implements Oracle {
    private final BVGraph graph;
    private final long arcWeight;
    private final BitSet seen;
    private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();

    Search(BVGraph graph, long arcWeight) {
      this.graph = graph;
      this.arcWeight = arcWeight;
      seen = new BitSet(graph.numNodes());
    }

    @Override
    public long solve(int from, int to) {
      if (from == to) {
        return 0;
      }
      seen.clear();
      queue.clear();
      seen.set(from);
      queue.enqueue(from);
      for (long hops = 1; !queue.isEmpty(); hops++) {
        for (int level = queue.size(); level > 0; level--) {
          LazyIntIterator successors = graph.successors(queue.dequeueInt());
          for (int next = successors.nextInt(); next >= 0; next = successors.nextInt()) {
            if (next == to) {
              return hops * arcWeight;
            }
            if (!seen.get(next)) {
              seen.set(next);
              queue.enqueue(next);
            }
          }
        }
      }
      return MinPlus.INFINITY;
    }
  }

  /** A tape as WebGraph's input. */
  private static final class TapeGraph extends ImmutableGraph {
    private final Tape tape;
    private final ArcCursor out;

    TapeGraph(Tape tape) {
      this.tape = tape;
      out = tape.outCursor();
    }

    @Override
    public int numNodes() {
      return tape.vertices();
    }

    @Override
    public long numArcs() {
      return tape.arcs();
    }

    @Override
    public boolean randomAccess() {
      return true;
    }

    @Override
    public int outdegree(int v) {
      return out.moveTo(v);
    }

    @Override
    public int[] successorArray(int v) {
      int[] ends = new int[outdegree(v)];
      for (int i = 0; i < ends.length; i++) {
        ends[i] = out.end(i);
      }
      return ends;
    }

    @Override
    public ImmutableGraph copy() {
      return new TapeGraph(tape);
    }
  }
}
