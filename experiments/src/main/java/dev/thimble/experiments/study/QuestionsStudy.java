package dev.thimble.experiments.study;

import dev.thimble.Graph;
import dev.thimble.Monitor;
import dev.thimble.Options;
import dev.thimble.Pair;
import dev.thimble.Query;
import dev.thimble.Question;
import dev.thimble.Source;
import dev.thimble.experiments.bench.Workload;
import dev.thimble.experiments.measure.MarkdownTable;
import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.results.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times reweighting against importing again, and a table of distances against searching. It takes a
 * graph file whose vertices are named 1 to n.
 */
public final class QuestionsStudy {
  private static final int SIDE = 300;
  private static final Options EIGHT_MIB = Options.defaults().withMemory("8MiB");
  private static final Stopwatch STOPWATCH = new Stopwatch(2, 0);

  private final Path folder = Folder.temporary();
  private final MarkdownTable table =
      MarkdownTable.print("Work", "Time", "Against", "Time", "Ratio");

  private QuestionsStudy() {}

  /**
   * Prints the comparisons. The table of distances is on the graph with all its arcs reweighted.
   */
  public static void run(Path file) throws IOException {
    QuestionsStudy study = new QuestionsStudy();
    try (Graph reweighted = Graph.open(study.compareReweighting(file))) {
      study.compareTable(reweighted);
    }
  }

  private void row(String work, double seconds, String other, double otherSeconds) {
    table.row(
        work, Units.seconds(seconds), other, Units.seconds(otherSeconds), seconds / otherSeconds);
  }

  /** Returns the tape in which every arc has a new weight. */
  private Path compareReweighting(Path file) throws IOException {
    Path original = folder.resolve("original.tape");
    Path arcs = folder.resolve("arcs.gr");
    Path written = folder.resolve("written.tape");
    try (Graph graph = Graph.importFile(file, original)) {
      Workload.export(original, arcs);
      Source some = changes(arcs, 100);
      Source all = changes(arcs, 1);
      double[] seconds =
          STOPWATCH.quickest(
              () -> indexAndClose(Graph.importFile(file, written)),
              () -> indexAndClose(graph.reweight(some, written, Monitor.QUIET)),
              () -> indexAndClose(graph.reweight(all, written, Monitor.QUIET)));
      row("Reweight 1% of the arcs, and index", seconds[1], "Import and index", seconds[0]);
      row("Reweight every arc, and index", seconds[2], "Import and index", seconds[0]);
    }
    return written;
  }

  private void indexAndClose(Graph graph) {
    try (graph) {
      graph.index(Question.DISTANCE, EIGHT_MIB, folder.resolve("index"));
    }
  }

  /** Gives one arc in {@code every} a random weight, so that it differs from its reverse. */
  private Source changes(Path arcs, int every) throws IOException {
    Random random = new Random(every);
    try (Stream<String> lines = Files.lines(arcs)) {
      Stream<String> rows =
          lines
              .filter(line -> line.startsWith("a ") && random.nextInt(every) == 0)
              .map(arc -> arc.substring(2, arc.lastIndexOf(' ') + 1) + random.nextInt(1, 1001));
      return Source.of(Files.write(folder.resolve("changes-" + every + ".txt"), rows.toList()));
    }
  }

  /** The searched pairs are the table's diagonal, so they also check its answers. */
  private void compareTable(Graph graph) {
    List<Pair> diagonal = GraphArguments.randomPairs(graph, SIDE);
    Query whole =
        Query.table(
            diagonal.stream().map(Pair::from).toList(), diagonal.stream().map(Pair::to).toList());
    Options search = Options.defaults().withEngine("search");
    List<String> tabled = new ArrayList<>();
    List<String> searched = new ArrayList<>();
    double[] seconds =
        STOPWATCH.quickest(
            () -> answer(graph, whole, EIGHT_MIB, tabled),
            () -> answer(graph, Query.pairs(diagonal), search, searched));
    if (!IntStream.range(0, SIDE)
        .allMatch(i -> tabled.get(i * (SIDE + 1)).equals(searched.get(i)))) {
      throw new IllegalStateException("the table and the search disagree");
    }
    row("A table of 300 by 300 at 8 MiB", seconds[0], "300 pairs by search", seconds[1]);
  }

  private static void answer(Graph graph, Query query, Options options, List<String> lines) {
    lines.clear();
    graph.answer(Question.DISTANCE, query, options, answer -> lines.add(answer.toString()));
  }
}
