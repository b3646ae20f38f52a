package dev.thimble.cli;

import dev.thimble.Distances;
import dev.thimble.Graph;
import dev.thimble.Options;
import dev.thimble.Pair;
import dev.thimble.Queries;
import dev.thimble.Question;
import dev.thimble.Reachability;
import dev.thimble.Statistics;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A table of {@code thimble demo}: the same three queries, by one engine on each line. */
final class DemoTable {
  /** Each query's ends, in hundredths of the way along the graph. */
  private static final int[][] PAIRS = {{0, 100}, {90, 20}, {37, 62}};

  /** Quick queries are repeated for this long, since the first few run before they are compiled. */
  private static final double WARMING_NANOS = 0.15e9;

  private final Console console;
  private final Graph graph;
  private final Question question;
  private final List<Pair> pairs = new ArrayList<>();

  /** Prints the header. */
  DemoTable(Console console, Graph graph, Question question) {
    this.console = console;
    this.graph = graph;
    this.question = question;
    List<String> header = new ArrayList<>(List.of(question.name().toLowerCase(Locale.ROOT)));
    for (int[] ends : PAIRS) {
      pairs.add(new Pair(name(graph, ends[0]), name(graph, ends[1])));
      header.add(name(graph, ends[0]) + ">" + name(graph, ends[1]));
    }
    header.addAll(List.of("peak memory", "build", "a query"));
    console.line("");
    print(header);
  }

  private static String name(Graph graph, int hundredths) {
    return Long.toString(1 + (graph.vertices() - 1L) * hundredths / 100);
  }

  void show(String title, Options options) {
    long begun = System.nanoTime();
    try (Queries queries = graph.prepare(question, options)) {
      double building = (System.nanoTime() - begun) / 1e9;
      Object[] answers = new Object[pairs.size()];
      double each = Double.POSITIVE_INFINITY;
      for (long first = System.nanoTime(), start = first;
          start - first < WARMING_NANOS;
          start = System.nanoTime()) {
        Arrays.setAll(answers, i -> ask(queries, pairs.get(i)));
        each = Math.min(each, (System.nanoTime() - start) / 1e9 / pairs.size());
      }
      List<String> row = new ArrayList<>(List.of(title));
      Stream.of(answers).map(String::valueOf).forEach(row::add);
      row.add(Statistics.formatBits(queries.peakBits()));
      row.add(queries.indexBits() == 0 ? "-" : Statistics.formatSeconds(building));
      row.add(Statistics.formatSeconds(each));
      print(row);
    }
  }

  private static Object ask(Queries queries, Pair pair) {
    if (queries instanceof Distances distances) {
      Optional<BigDecimal> distance = distances.between(pair.from(), pair.to());
      return distance.isPresent() ? distance.get() : "inf";
    }
    return ((Reachability) queries).reaches(pair.from(), pair.to());
  }

  private void print(List<String> row) {
    console.line(String.format(Locale.ROOT, "%-20s%11s%15s%15s%13s%10s%10s", row.toArray()));
    console.flush();
  }
}
