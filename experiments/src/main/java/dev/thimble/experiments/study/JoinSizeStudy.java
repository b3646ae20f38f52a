package dev.thimble.experiments.study;

import dev.thimble.experiments.bench.Trees;
import dev.thimble.graph.ArcList;
import dev.thimble.join.TwoGraphs;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The vertices and arcs of the explicit join graph, as a multiple of its bound. */
final class JoinSizeStudy {
  private JoinSizeStudy() {}

  static void run(Path folder) {
    trees(folder);
    System.out.println();
    planar(folder);
  }

  /** Over n log2 n. */
  private static void trees(Path folder) {
    Study.row("n", "Paths, bit reversal", "Paths, random", "Tree and path", "Two trees");
    for (int log = 10; log <= 18; log += 2) {
      int n = 1 << log;
      int shift = Integer.SIZE - log;
      int[] shuffled = IntArrays.shuffle(IntStream.range(0, n).toArray(), new Random(1));
      try (Tape path = Trees.open(n, v -> v - 1, v -> v, folder.resolve("1"));
          Tape reversal =
              Trees.open(n, v -> v - 1, v -> Integer.reverse(v) >>> shift, folder.resolve("2"));
          Tape random = Trees.open(n, v -> v - 1, v -> shuffled[v], folder.resolve("3"));
          Tape tree = Trees.open(n, Trees.deep(1), v -> v, folder.resolve("4"));
          Tape other = Trees.open(n, Trees.deep(2), v -> shuffled[v], folder.resolve("5"))) {
        Study.row(
            "2^" + log,
            size(path, reversal, folder) / n / log,
            size(path, random, folder) / n / log,
            size(tree, random, folder) / n / log,
            size(tree, other, folder) / n / log);
      }
    }
  }

  /** Over n log2² n with a path, and over n log2³ n for two planar graphs. */
  private static void planar(Path folder) {
    Study.row("n", "Hub and path", "Grid and path", "Two grids");
    for (int log = 10; log <= 16; log += 2) {
      int n = 1 << log;
      int[] shuffled = IntArrays.shuffle(IntStream.range(0, n).toArray(), new Random(1));
      try (Tape path = Trees.open(n, v -> v - 1, v -> shuffled[v], folder.resolve("1"));
          Tape hub = Trees.open(n, arcs -> hub(n, arcs), folder.resolve("2"));
          Tape grid = Trees.open(n, arcs -> grid(n, v -> v, arcs), folder.resolve("3"));
          Tape other =
              Trees.open(n, arcs -> grid(n, v -> shuffled[v], arcs), folder.resolve("4"))) {
        Study.row(
            "2^" + log,
            size(hub, path, folder) / n / log / log,
            size(grid, path, folder) / n / log / log,
            size(grid, other, folder) / n / log / log / log);
      }
    }
  }

  /** A source, half of the vertices, a hub, the other half and a sink. */
  private static void hub(int n, ArcList arcs) {
    for (int v = 1; v < n - 1; v++) {
      if (v != n / 2) {
        arcs.add(v < n / 2 ? 0 : n / 2, v, 1);
        arcs.add(v, v < n / 2 ? n / 2 : n - 1, 1);
      }
    }
  }

  /** A square, whose arcs lead right and down. */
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

  /** The lines of the file, and the names in them. */
  private static double size(Tape first, Tape second, Path folder) {
    Path edges = folder.resolve("join.txt");
    Request request = Request.of(Problem.REACH);
    new TwoGraphs(first, second).write(edges, true, request.budget(), Progress.NONE).close();
    try (Stream<String> names = Files.lines(edges);
        Stream<String> arcs = Files.lines(edges)) {
      return (double)
          (arcs.count() + names.flatMap(line -> Stream.of(line.split("\t"))).distinct().count());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
