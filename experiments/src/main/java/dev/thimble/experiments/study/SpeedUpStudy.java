package dev.thimble.experiments.study;

import dev.thimble.Answer;
import dev.thimble.Distances;
import dev.thimble.Graph;
import dev.thimble.Options;
import dev.thimble.Pair;
import dev.thimble.Queries;
import dev.thimble.Query;
import dev.thimble.error.BudgetException;
import dev.thimble.experiments.measure.MarkdownTable;
import dev.thimble.experiments.measure.Stopwatch;
import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.study.GraphArguments.NamedTape;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures how much quicker than {@code search} a few mebibytes make random distances and paths.
 * They are asked by name, one at a time, through the public API with no option but the budget.
 */
public final class SpeedUpStudy {
  private static final List<String> BUDGETS = List.of("64KiB", "1MiB", "2MiB", "8MiB");
  private static final int PAIRS = 2000;
  private static final int PATHS = 400;

  /**
   * {@code search} is slow, so it answers only this many pairs. The others are checked on those.
   */
  private static final int SEARCHED = 60;

  /** The mean seconds of a distance, and of a path. */
  private record Times(double distance, double path) {}

  private SpeedUpStudy() {}

  /** Prints a row for {@code search} and a row for each budget, for each graph. */
  public static void run(GraphArguments graphs) {
    List<NamedTape> tapes = graphs.tapes();
    MarkdownTable table =
        MarkdownTable.print(
            "Graph",
            "Budget",
            "Engine",
            "Peak",
            "Building",
            "A distance",
            "Times as fast",
            "A path",
            "Times as fast",
            "In distances");
    for (NamedTape tape : tapes) {
      try (Graph graph = Graph.open(tape.path())) {
        measure(graph, tape.title(), table);
      }
    }
  }

  private static void measure(Graph graph, String title, MarkdownTable table) {
    List<Pair> pairs = GraphArguments.randomPairs(graph, PAIRS);
    List<Pair> searched = pairs.subList(0, SEARCHED);
    List<String> answers;
    Times searching;
    try (Distances search = graph.distances(Options.defaults().withEngine("search"))) {
      answers = answers(search, searched);
      searching = time(search, searched, searched);
      table.row(title, "", results(search, "", searching, searching));
    }
    for (String budget : BUDGETS) {
      Options options = Options.defaults().withMemory(budget);
      try (Distances distances = graph.distances(options)) {
        if (!answers(distances, searched).equals(answers)) {
          throw new IllegalStateException(distances.engine() + " and search disagree");
        }
        double building = new Stopwatch(3, 1).quickest(() -> graph.distances(options).close())[0];
        Times own = time(distances, pairs, pairs.subList(0, PATHS));
        table.row(title, budget, results(distances, Units.seconds(building), own, searching));
      } catch (BudgetException refusal) {
        table.row(title, budget, "refused", Units.bytes((double) refusal.neededBytes()));
      }
    }
  }

  private static List<Object> results(Queries queries, String building, Times own, Times search) {
    return List.of(
        queries.engine(),
        Units.bytes(queries.peakBits() / 8.0),
        building,
        Units.seconds(own.distance),
        search.distance / own.distance,
        Units.seconds(own.path),
        search.path / own.path,
        own.path / own.distance);
  }

  /** Returns each pair's distance, together with the last line of its path. */
  private static List<String> answers(Distances distances, List<Pair> pairs) {
    List<String> answers = new ArrayList<>();
    for (Pair pair : pairs) {
      String[] last = {""};
      distances.answer(Query.path(pair.from(), pair.to()), line -> last[0] = line.toString());
      answers.add(distances.between(pair.from(), pair.to()) + " " + last[0]);
    }
    return answers;
  }

  private static Times time(Distances distances, List<Pair> pairs, List<Pair> paths) {
    Runnable askPairs = () -> pairs.forEach(pair -> distances.between(pair.from(), pair.to()));
    Runnable askPaths =
        () ->
            paths.forEach(pair -> distances.answer(Query.path(pair.from(), pair.to()), Answer::to));
    double[] seconds = new Stopwatch(3, 4).quickest(askPairs, askPaths);
    return new Times(seconds[0] / pairs.size(), seconds[1] / paths.size());
  }
}
