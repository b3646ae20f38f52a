package dev.thimble.experiments.bench;

import dev.thimble.decompose.Decomposer;
import dev.thimble.graph.ArcList;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.AtomicFile;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.Tape;
import dev.thimble.tape.build.TapeWriter;
import dev.thimble.tape.format.Tapes;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** Writes rooted trees, and other graphs, for the join's benchmarks. */
public final class Trees {
  private Trees() {}

  /**
   * Writes and opens a tree with arcs from each parent to its children. Vertex 0 is the root, and
   * vertex v gets the name {@code label(v) + 1}.
   */
  public static Tape open(int n, IntUnaryOperator parent, IntUnaryOperator label, Path file) {
    return open(
        n,
        arcs -> {
          for (int v = 1; v < n; v++) {
            arcs.add(label.applyAsInt(parent.applyAsInt(v)), label.applyAsInt(v), 1);
          }
        },
        file);
  }

  /** Writes and opens the graph whose arcs {@code filler} adds. */
  public static Tape open(int n, Consumer<ArcList> filler, Path file) {
    try (Scratch scratch = new Scratch(AtomicFile.folderOf(file))) {
      ArcList arcs = new ArcList(scratch);
      filler.accept(arcs);
      SourceGraph graph = new SourceGraph(n, arcs, 1, 0);
      TapeWriter.write(
          graph, Decomposer.order(graph, 0, scratch, Progress.NONE), file, scratch, Progress.NONE);
    }
    return Tapes.open(file);
  }

  /**
   * Gives each vertex a parent one or two places before it. The tree is then so deep that about two
   * thirds of the earlier vertices are ancestors of a vertex.
   */
  public static IntUnaryOperator deep(long seed) {
    Random random = new Random(seed);
    return v -> Math.max(0, v - 1 - random.nextInt(2));
  }
}
