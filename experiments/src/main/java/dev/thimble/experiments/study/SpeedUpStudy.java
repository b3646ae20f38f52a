package dev.thimble.experiments.study;

import dev.thimble.Answer;
import dev.thimble.Distances;
import dev.thimble.Graph;
import dev.thimble.Options;
import dev.thimble.Pair;
import dev.thimble.Queries;
import dev.thimble.Query;
import dev.thimble.error.BudgetException;
import dev.thimble.experiments.measure.Units;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What a few mebibytes buy: random distances and paths, asked by name and one at a time through the
 * public API, with no option but the budget, against {@code search}.
 */
final class SpeedUpStudy {
  private static final List<String> BUDGETS = List.of("64KiB", "1MiB", "2MiB", "8MiB");
  private static final int PAIRS = 2000;
  private static final int PATHS = 400;

  /** {@code search} answers so many, and the others are checked against those. */
  private static final int SEARCHED = 60;

  private static final double PATIENCE = 4;

  private final Graph graph;
  private final List<Pair> pairs;

  private SpeedUpStudy(Graph graph) {
    this.graph = graph;
    pairs = Subjects.pairs(graph, PAIRS);
  }

  static void run(Path folder, List<String> graphs) {
    Study.row(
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
    for (String name : graphs) {
      try (Graph graph = Graph.open(Subjects.named(name).tape(folder))) {
        new SpeedUpStudy(graph).measure(Subjects.title(name));
      }
    }
  }

  private void measure(String title) {
    List<String> answers;
    double[] searching;
    try (Distances search = graph.distances(Options.defaults().withEngine("search"))) {
      answers = answers(search);
      searching = times(search, SEARCHED, SEARCHED);
      print(title, "", search, 0, searching, searching);
    }
    for (String budget : BUDGETS) {
      Options options = Options.defaults().withMemory(budget);
      try (Distances distances = graph.distances(options)) {
        if (!answers(distances).equals(answers)) {
          throw new IllegalStateException(distances.engine() + " and search disagree");
        }
        double building = Stopwatch.least(1, () -> graph.distances(options).close())[0];
        print(title, budget, distances, building, times(distances, PAIRS, PATHS), searching);
      } catch (BudgetException refusal) {
        Study.row(title, budget, "refused", Units.bytes((double) refusal.neededBytes()));
      }
    }
  }

  private static void print(
      String title,
      String budget,
      Queries queries,
      double building,
      double[] own,
      double[] search) {
    Study.row(
        title,
        budget,
        queries.engine(),
        Units.bytes(queries.peakBits() / 8.0),
        building == 0 ? "" : Units.seconds(building),
        Units.seconds(own[0]),
        search[0] / own[0],
        Units.seconds(own[1]),
        search[1] / own[1],
        own[1] / own[0]);
  }

  /** Each pair's distance, and the distance at the end of its path. */
  private List<String> answers(Distances distances) {
    List<String> answers = new ArrayList<>();
    for (Pair pair : pairs.subList(0, SEARCHED)) {
      String[] last = {""};
      distances.answer(Query.path(pair.from(), pair.to()), step -> last[0] = step.toString());
      answers.add(distances.between(pair.from(), pair.to()) + " " + last[0]);
    }
    return answers;
  }

  /** The seconds of a distance, and of a path. */
  private double[] times(Distances distances, int pairCount, int pathCount) {
    double[] times =
        Stopwatch.least(
            PATIENCE,
            () ->
                pairs
                    .subList(0, pairCount)
                    .forEach(pair -> distances.between(pair.from(), pair.to())),
            () ->
                pairs
                    .subList(0, pathCount)
                    .forEach(
                        pair -> distances.answer(Query.path(pair.from(), pair.to()), Answer::to)));
    return new double[] {times[0] / pairCount, times[1] / pathCount};
  }
}
