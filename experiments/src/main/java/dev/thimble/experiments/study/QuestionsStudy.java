package dev.thimble.experiments.study;

import dev.thimble.Graph;
import dev.thimble.Monitor;
import dev.thimble.Options;
import dev.thimble.Pair;
import dev.thimble.Query;
import dev.thimble.Question;
import dev.thimble.Source;
import dev.thimble.experiments.measure.Units;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reweighting and tables through the public API, each against what a user would otherwise do. It
 * takes a plain or compressed graph file whose vertices are 1 to n, and gives its arcs weights from
 * 1 to 1,000 by reweighting them all.
 */
final class QuestionsStudy {
  private static final int SIDE = 300;
  private static final Options EIGHT_MIB = Options.defaults().withMemory("8MiB");

  private QuestionsStudy() {}

  static void run(Path folder, List<String> files) {
    if (files.size() != 1) {
      throw new IllegalArgumentException("give one graph file");
    }
    Study.row("Work", "Time", "Against", "Time", "Ratio");
    try (Graph roads = reweighting(Path.of(files.get(0)), folder)) {
      table(roads);
    }
  }

  private static double seconds(Runnable work) {
    double start = (double) System.nanoTime();
    work.run();
    return ((double) System.nanoTime() - start) / 1e9;
  }

  private static void compare(String work, double seconds, String other, double otherSeconds) {
    Study.row(
        work, Units.seconds(seconds), other, Units.seconds(otherSeconds), seconds / otherSeconds);
  }

  /** Returns the graph with all its arcs reweighted. */
  private static Graph reweighting(Path file, Path folder) {
    Path first = folder.resolve("first.tape");
    Path second = folder.resolve("second.tape");
    double importing = seconds(() -> Graph.importFile(file, first).close());
    try (Graph graph = Graph.open(first)) {
      // Indexing comes once untimed, so that the import is not charged for warming it up.
      indexSeconds(first);
      double again = importing + indexSeconds(first);
      for (int every : new int[] {100, 1}) {
        Source changes = Source.of(changes(graph, every, folder));
        double writing = seconds(() -> graph.reweight(changes, second, Monitor.QUIET).close());
        compare(
            "Reweight " + 100 / every + "% of the arcs, and index",
            writing + indexSeconds(second),
            "Import and index",
            again);
      }
    }
    return Graph.open(second);
  }

  private static double indexSeconds(Path tape) {
    try (Graph graph = Graph.open(tape)) {
      Path index = tape.resolveSibling("index");
      return seconds(() -> graph.index(Question.DISTANCE, EIGHT_MIB, index));
    }
  }

  /** One arc in so many gets a random weight, so that equal pairs become unequal. */
  private static Path changes(Graph graph, int every, Path folder) {
    Path arcs = folder.resolve("arcs.gr");
    Path changes = folder.resolve("changes.txt");
    Random random = new Random(every);
    try {
      try (Writer out = Files.newBufferedWriter(arcs)) {
        graph.export("dimacs", out);
      }
      try (Stream<String> lines = Files.lines(arcs)) {
        Stream<String> rows =
            lines
                .filter(line -> line.startsWith("a ") && random.nextInt(every) == 0)
                .map(arc -> arc.substring(2, arc.lastIndexOf(' ') + 1) + random.nextInt(1, 1001));
        return Files.write(changes, rows.toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> names(Graph graph, int count, long seed) {
    return new Random(seed).ints(count, 0, graph.vertices()).mapToObj(graph::name).toList();
  }

  /** The searched pairs are the table's diagonal, and check it. */
  private static void table(Graph graph) {
    List<String> from = names(graph, SIDE, 1);
    List<String> to = names(graph, SIDE, 2);
    List<Pair> diagonal =
        IntStream.range(0, SIDE).mapToObj(i -> new Pair(from.get(i), to.get(i))).toList();
    List<String> cells = new ArrayList<>();
    List<String> searched = new ArrayList<>();
    double tabling = answer(graph, Query.table(from, to), EIGHT_MIB, cells);
    double searching =
        answer(graph, Query.pairs(diagonal), Options.defaults().withEngine("search"), searched);
    if (!IntStream.range(0, SIDE)
        .allMatch(i -> cells.get(i * (SIDE + 1)).equals(searched.get(i)))) {
      throw new IllegalStateException("the table and the search disagree");
    }
    compare("A table of 300 by 300 at 8 MiB", tabling, "300 pairs by search", searching);
  }

  private static double answer(Graph graph, Query query, Options options, List<String> lines) {
    return seconds(
        () -> graph.answer(Question.DISTANCE, query, options, one -> lines.add(one.toString())));
  }
}
