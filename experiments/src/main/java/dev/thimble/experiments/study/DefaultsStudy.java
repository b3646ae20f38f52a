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
import dev.thimble.experiments.measure.Units;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * What it costs to leave out every option but the budget, or to ask in another way. Each row sets
 * one way of asking beside the way that it should be as quick as.
 */
final class DefaultsStudy {
  private static final int PAIRS = 2000;
  private static final int SEEDS = 1000;
  private static final double PATIENCE = 3;

  private final String title;
  private final Path tape;
  private final Graph graph;
  private final List<Pair> pairs;

  private DefaultsStudy(String title, Path tape, Graph graph) {
    this.title = title;
    this.tape = tape;
    this.graph = graph;
    pairs = Subjects.pairs(graph, PAIRS);
  }

  static void run(Path folder, List<String> graphs) {
    Study.row("Graph", "Budget", "Work", "Time", "Against", "Time", "Ratio");
    for (String name : graphs) {
      Path tape = Subjects.named(name).tape(folder);
      try (Graph graph = Graph.open(tape)) {
        DefaultsStudy study = new DefaultsStudy(Subjects.title(name), tape, graph);
        for (String budget : List.of("1MiB", "8MiB", "64MiB")) {
          study.objects(budget);
          study.seeds(budget);
          study.pipes(budget, folder);
        }
      }
    }
  }

  private void compare(
      String budget, String work, Runnable own, String other, Runnable baseline, int count) {
    double[] times = Stopwatch.least(PATIENCE, own, baseline);
    Study.row(
        title,
        budget,
        work,
        Units.seconds(times[0] / count),
        other,
        Units.seconds(times[1] / count),
        times[0] / times[1]);
  }

  private void objects(String budget) {
    Options options = Options.defaults().withMemory(budget);
    try (Distances plain = graph.distances(options);
        Distances tuned = graph.distances(options.withExpectedQueries(1_000_000_000))) {
      compare(budget, "A pair", () -> ask(plain), "With 10^9 expected", () -> ask(tuned), PAIRS);
      for (int threads : new int[] {8, 16, 64}) {
        try (Distances shared = graph.distances(options.withThreads(threads))) {
          compare(
              budget,
              "A pair, " + threads + " threads allowed",
              () -> ask(shared),
              "One",
              () -> ask(plain),
              PAIRS);
        }
      }
    }
  }

  private void ask(Distances distances) {
    pairs.forEach(pair -> distances.between(pair.from(), pair.to()));
  }

  /** Each is one call, with its planning and building. */
  private void seeds(String budget) {
    Seeds from = Seeds.of(pairs.stream().limit(SEEDS).map(Pair::from).toList());
    Seeds to = Seeds.of(pairs.stream().limit(SEEDS).map(Pair::to).toList());
    Function<Query, Runnable> call =
        query ->
            () ->
                graph.answer(
                    Question.DISTANCE, query, Options.defaults().withMemory(budget), Answer::text);
    compare(
        budget,
        "All from 1,000 sources",
        call.apply(Query.allFromAny(from)),
        "From one",
        call.apply(Query.allFrom(pairs.get(0).from())),
        1);
    compare(
        budget,
        "Nearest, 1,000 by 1,000",
        call.apply(Query.nearest(from, to, 1)),
        "Their table",
        call.apply(Query.table(from, to)),
        1);
  }

  /** Each is a whole process. */
  private void pipes(String budget, Path folder) {
    List<String> lines = pairs.stream().map(pair -> pair.from() + "\t" + pair.to()).toList();
    Path file = folder.resolve("pairs.txt");
    try {
      Files.write(file, lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Pair first = pairs.get(0);
    for (String command : List.of("reach", "distance")) {
      Function<List<String>, Runnable> piped =
          sent -> () -> converse(sent, command, budget, "--pairs", "-");
      compare(
          budget,
          command + ", 2,000 pairs through a pipe",
          piped.apply(lines),
          "From a file",
          () -> converse(List.of(), command, budget, "--pairs", file.toString()),
          1);
      compare(
          budget,
          command + ", a lone pair through it",
          piped.apply(lines.subList(0, 1)),
          "FROM TO",
          () -> converse(List.of(), command, budget, first.from(), first.to()),
          1);
    }
  }

  /** Runs a command, and sends it each line only once it has answered the one before. */
  private void converse(
      List<String> lines, String command, String budget, String first, String second) {
    try {
      Process process =
          new ProcessBuilder(
                  "scripts/thimble", command, tape.toString(), first, second, "--memory", budget)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (BufferedReader answers = process.inputReader(UTF_8)) {
        try (Writer questions = process.outputWriter(UTF_8)) {
          for (String line : lines) {
            questions.append(line).append('\n').flush();
            Objects.requireNonNull(answers.readLine(), "an answer");
          }
        }
        answers.transferTo(Writer.nullWriter());
      }
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command + " failed; run the study from the project's root");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
