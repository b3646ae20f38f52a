package dev.thimble.experiments.study;

import dev.thimble.experiments.bench.Trees;
import dev.thimble.experiments.measure.MarkdownTable;
import dev.thimble.experiments.results.Folder;
import dev.thimble.graph.ArcList;
import dev.thimble.join.TwoGraphs;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the vertices and arcs of the explicit join graph, as a multiple of their bound. */
public final class JoinSizeStudy {
  private JoinSizeStudy() {}

  /**
   * Prints a table for trees of up to {@code most} vertices, and one for planar graphs of up to a
   * quarter of that.
   */
  public static void run(int most) throws IOException {
    Path folder = Folder.temporary();
    trees(most, folder);
    planar(most / 4, folder);
  }

  /** The bound for two trees is n log2 n. */
  private static void trees(int most, Path folder) throws IOException {
    MarkdownTable table =
        MarkdownTable.print(
            "n", "Paths, bit reversal", "Paths, random", "Tree and path", "Two trees");
    for (int log = 10; 1L << log <= most; log += 2) {
      int n = 1 << log;
      int shift = Integer.SIZE - log;
      int[] shuffled = IntArrays.shuffle(IntStream.range(0, n).toArray(), new Random(1));
      try (Tape path = Trees.open(n, v -> v - 1, v -> v, folder.resolve("1"));
          Tape reversal =
              Trees.open(n, v -> v - 1, v -> Integer.reverse(v) >>> shift, folder.resolve("2"));
          Tape random = Trees.open(n, v -> v - 1, v -> shuffled[v], folder.resolve("3"));
          Tape tree = Trees.open(n, Trees.deep(1), v -> v, folder.resolve("4"));
          Tape other = Trees.open(n, Trees.deep(2), v -> shuffled[v], folder.resolve("5"))) {
        table.row(
            "2^" + log,
            size(path, reversal, folder) / n / log,
            size(path, random, folder) / n / log,
            size(tree, random, folder) / n / log,
            size(tree, other, folder) / n / log);
      }
    }
  }

  /** The bound is n log2² n for a planar graph and a path, and n log2³ n for two planar graphs. */
  private static void planar(int most, Path folder) throws IOException {
    MarkdownTable table = MarkdownTable.print("n", "Hub and path", "Grid and path", "Two grids");
    for (int log = 10; 1L << log <= most; log += 2) {
      int n = 1 << log;
      int[] shuffled = IntArrays.shuffle(IntStream.range(0, n).toArray(), new Random(1));
      try (Tape path = Trees.open(n, v -> v - 1, v -> shuffled[v], folder.resolve("1"));
          Tape hub = Trees.open(n, arcs -> hub(n, arcs), folder.resolve("2"));
          Tape grid = Trees.open(n, arcs -> grid(n, v -> v, arcs), folder.resolve("3"));
          Tape other =
              Trees.open(n, arcs -> grid(n, v -> shuffled[v], arcs), folder.resolve("4"))) {
        table.row(
            "2^" + log,
            size(hub, path, folder) / n / log / log,
            size(grid, path, folder) / n / log / log,
            size(grid, other, folder) / n / log / log / log);
      }
    }
  }

  /**
   * Adds arcs from a source to half of the vertices, from those to a hub, from the hub to the other
   * half, and from those to a sink.
   */
  private static void hub(int n, ArcList arcs) {
    for (int v = 1; v < n - 1; v++) {
      if (v != n / 2) {
        arcs.add(v < n / 2 ? 0 : n / 2, v, 1);
        arcs.add(v, v < n / 2 ? n / 2 : n - 1, 1);
      }
    }
  }

  /** Adds the arcs of a square grid, which lead right and down. */
  private static void grid(int n, IntUnaryOperator label, ArcList arcs) {
    int side = (int) Math.sqrt(n);
    for (int v = 0; v < n; v++) {
      if (v % side > 0) {
        arcs.add(label.applyAsInt(v - 1), label.applyAsInt(v), 1);
      }
      if (v >= side) {
        arcs.add(label.applyAsInt(v - side), label.applyAsInt(v), 1);
      }
    }
  }

  /** Writes the join graph, and returns the number of its arcs and vertices together. */
  private static double size(Tape first, Tape second, Path folder) throws IOException {
    Path edges = folder.resolve("join.txt");
    Request request = Request.of(Problem.REACH);
    new TwoGraphs(first, second).write(edges, true, request.budget(), Progress.NONE).close();
    try (Stream<String> names = Files.lines(edges);
        Stream<String> arcs = Files.lines(edges)) {
      return (double)
          (arcs.count() + names.flatMap(line -> Stream.of(line.split("\t"))).distinct().count());
    }
  }
}
