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
import java.util.Arrays;
import java.util.List;

/**
 * Measures how much quicker than {@code search} a few mebibytes make random distances and paths.
 * They are asked by name, one at a time, through the public API with no option but the budget.
 */
public final class SpeedUpStudy {
  private static final int PAIRS = 2000;
  private static final int PATHS = 400;

  /**
   * {@code search} is slow, so it answers only this many pairs. The others are checked on those.
   */
  private static final int SEARCHED = 40;

  /** Where {@link #SEARCHED} paths take longer than this many seconds, no more are timed. */
  private static final double SLOW_PATHS = 0.4;

  private static final Stopwatch STOPWATCH = new Stopwatch(1, 4);

  /** The mean seconds of a distance, and of a path. */
  private record Times(double distance, double path) {}

  private SpeedUpStudy() {}

  /** Prints a row for {@code search} and a row for each budget, for each graph. */
  public static void run(GraphArguments graphs, List<String> budgets) {
    List<NamedTape> tapes = graphs.tapes();
    MarkdownTable table =
        MarkdownTable.print(
            "Graph",
            "Budget",
            "Engine",
            "Peak",
            "Building",
            "In passes",
            "A distance",
            "Times as fast",
            "A path",
            "Times as fast",
            "In distances");
    for (NamedTape tape : tapes) {
      try (Graph graph = Graph.open(tape.path())) {
        measure(graph, tape, budgets, table);
      }
    }
  }

  private static void measure(
      Graph graph, NamedTape tape, List<String> budgets, MarkdownTable table) {
    List<Pair> pairs = GraphArguments.randomPairs(graph, PAIRS);
    List<Pair> searched = pairs.subList(0, SEARCHED);
    Object[] expected = new Object[2 * SEARCHED];
    Times searching;
    try (Distances search = graph.distances(Options.defaults().withEngine("search"))) {
      searching = time(search, searched, searched, expected, STOPWATCH);
      table.row(tape.title(), "", results(search, List.of("", ""), searching, searching));
    }
    for (String budget : budgets) {
      Options options = Options.defaults().withMemory(budget);
      try (Distances distances = graph.distances(options)) {
        Object[] answers = new Object[2 * SEARCHED];
        Times first = time(distances, searched, searched, answers, new Stopwatch(1, 0));
        if (!Arrays.equals(answers, expected)) {
          throw new IllegalStateException(distances.engine() + " and search disagree");
        }
        List<Pair> paths = pairs.subList(0, first.path * SEARCHED > SLOW_PATHS ? SEARCHED : PATHS);
        Times own = time(distances, pairs, paths, new Object[PAIRS + PATHS], STOPWATCH);
        double[] seconds =
            new Stopwatch(2, 1)
                .quickest(
                    () -> graph.distances(options).close(), () -> ColdDiskStudy.pass(tape.path()));
        List<Object> building = List.of(Units.seconds(seconds[0]), seconds[0] / seconds[1]);
        table.row(tape.title(), budget, results(distances, building, own, searching));
      } catch (BudgetException refusal) {
        table.row(tape.title(), budget, "refused", Units.bytes((double) refusal.neededBytes()));
      }
    }
  }

  private static List<Object> results(
      Queries queries, List<Object> building, Times own, Times search) {
    return List.of(
        queries.engine(),
        Units.bytes(queries.peakBits() / 8.0),
        building.get(0),
        building.get(1),
        Units.seconds(own.distance),
        search.distance / own.distance,
        Units.seconds(own.path),
        search.path / own.path,
        own.path / own.distance);
  }

  /** It leaves each pair's distance in {@code answers}, and then the last line of each path. */
  private static Times time(
      Distances distances, List<Pair> pairs, List<Pair> paths, Object[] answers, Stopwatch watch) {
    Runnable askPairs =
        () -> {
          for (int i = 0; i < pairs.size(); i++) {
            answers[i] = distances.between(pairs.get(i).from(), pairs.get(i).to());
          }
        };
    Runnable askPaths =
        () -> {
          for (int i = 0; i < paths.size(); i++) {
            Answer[] last = new Answer[1];
            distances.answer(
                Query.path(paths.get(i).from(), paths.get(i).to()), at -> last[0] = at);
            answers[pairs.size() + i] = String.valueOf(last[0]);
          }
        };
    double[] seconds = watch.quickest(askPairs, askPaths);
    return new Times(seconds[0] / pairs.size(), seconds[1] / paths.size());
  }
}
