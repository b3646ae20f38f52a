package dev.thimble.experiments.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thimble.Answer;
import dev.thimble.Distances;
import dev.thimble.Graph;
import dev.thimble.Options;
import dev.thimble.Pair;
import dev.thimble.Query;
import dev.thimble.Question;
import dev.thimble.Seeds;
import dev.thimble.experiments.measure.MarkdownTable;
import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.measure.Subprocess;
import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.results.Folder;
import dev.thimble.experiments.study.GraphArguments.NamedTape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Measures what it costs to leave out every option but the budget, or to ask in another way. Each
 * row compares one way of asking with another that it should be as quick as.
 */
public final class DefaultsStudy {
  private static final int PAIRS = 2000;
  private static final int SEEDS = 1000;
  private static final Stopwatch STOPWATCH = new Stopwatch(3, 3);

  /** A way of asking, and its name in the table. */
  private record Way(String name, Runnable work) {}

  private final MarkdownTable table;
  private final NamedTape tape;
  private final Graph graph;
  private final String budget;
  private final Options options;
  private final List<Pair> pairs;

  private DefaultsStudy(MarkdownTable table, NamedTape tape, Graph graph, String budget) {
    this.table = table;
    this.tape = tape;
    this.graph = graph;
    this.budget = budget;
    options = Options.defaults().withMemory(budget);
    pairs = GraphArguments.randomPairs(graph, PAIRS);
  }

  /** Prints the comparisons for each graph, at three budgets. */
  public static void run(GraphArguments graphs) throws IOException {
    List<NamedTape> tapes = graphs.tapes();
    MarkdownTable table =
        MarkdownTable.print("Graph", "Budget", "Work", "Time", "Against", "Time", "Ratio");
    for (NamedTape tape : tapes) {
      try (Graph graph = Graph.open(tape.path())) {
        for (String budget : List.of("1MiB", "8MiB", "64MiB")) {
          DefaultsStudy study = new DefaultsStudy(table, tape, graph, budget);
          study.compareOptions();
          study.compareSeeds();
          study.comparePipes();
        }
      }
    }
  }

  /** Prints a row, with both times divided by {@code count}. */
  private void compare(Way own, Way other, int count) {
    double[] seconds = STOPWATCH.quickest(own.work, other.work);
    table.row(
        tape.title(),
        budget,
        own.name,
        Units.seconds(seconds[0] / count),
        other.name,
        Units.seconds(seconds[1] / count),
        seconds[0] / seconds[1]);
  }

  /** Times pairs alone, on query objects that are built beforehand. */
  private void compareOptions() {
    try (Distances plain = graph.distances(options);
        Distances tuned = graph.distances(options.withExpectedQueries(1_000_000_000))) {
      compare(asking("A pair", plain), asking("With 10^9 expected", tuned), PAIRS);
      for (int threads : new int[] {8, 16, 64}) {
        try (Distances shared = graph.distances(options.withThreads(threads))) {
          compare(
              asking("A pair, " + threads + " threads allowed", shared),
              asking("One", plain),
              PAIRS);
        }
      }
    }
  }

  private Way asking(String name, Distances distances) {
    return new Way(name, () -> pairs.forEach(pair -> distances.between(pair.from(), pair.to())));
  }

  /** Times whole calls, with their planning and building. */
  private void compareSeeds() {
    Seeds from = Seeds.of(pairs.stream().limit(SEEDS).map(Pair::from).toList());
    Seeds to = Seeds.of(pairs.stream().limit(SEEDS).map(Pair::to).toList());
    compare(
        calling("All from 1,000 sources", Query.allFromAny(from)),
        calling("From one", Query.allFrom(pairs.get(0).from())),
        1);
    compare(
        calling("Nearest, 1,000 by 1,000", Query.nearest(from, to, 1)),
        calling("Their table", Query.table(from, to)),
        1);
  }

  private Way calling(String name, Query query) {
    return new Way(name, () -> graph.answer(Question.DISTANCE, query, options, Answer::text));
  }

  /** Times whole processes. */
  private void comparePipes() throws IOException {
    List<String> lines = pairs.stream().map(pair -> pair.from() + "\t" + pair.to()).toList();
    Path file = Files.write(Folder.temporary().resolve("pairs.txt"), lines);
    Pair first = pairs.get(0);
    for (String command : List.of("reach", "distance")) {
      compare(
          new Way(command + ", 2,000 pairs through a pipe", piped(command, lines)::run),
          new Way("From a file", thimble(command, "--pairs", file)::run),
          1);
      compare(
          new Way(command + ", a lone pair through it", piped(command, lines.subList(0, 1))::run),
          new Way("FROM TO", thimble(command, first.from(), first.to())::run),
          1);
    }
  }

  private Subprocess thimble(String command, Object... question) {
    return Subprocess.thimble(command, tape.path(), List.of(question), "--memory", budget);
  }

  /** A command that is sent each line only once it has answered the one before. */
  private Subprocess piped(String command, List<String> lines) {
    return thimble(command, "--pairs", "-")
        .attendedBy(
            child -> {
              for (String line : lines) {
                child.outputWriter(UTF_8).append(line).append('\n').flush();
                if (child.inputReader(UTF_8).readLine() == null) {
                  return;
                }
              }
            });
  }
}
