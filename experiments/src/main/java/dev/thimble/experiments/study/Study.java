package dev.thimble.experiments.study;

import dev.thimble.experiments.plot.Units;
import dev.thimble.experiments.results.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code scripts/study NAME}: runs one study in a temporary folder, and prints its table. */
public final class Study {
  private static final Map<String, Consumer<Path>> STUDIES =
      new TreeMap<>(
          Map.of(
              "jain-tewari", JainTewariStudy::run,
              "budgets", BudgetStudy::run,
              "join-sizes", JoinSizeStudy::run,
              "start-up", StartUpStudy::run));

  private Study() {}

  /** Takes the study's name. */
  public static void main(String[] arguments) throws IOException {
    Consumer<Path> study = arguments.length == 1 ? STUDIES.get(arguments[0]) : null;
    if (study == null) {
      System.err.println("study: give one of " + String.join(", ", STUDIES.keySet()));
      System.exit(2);
      return;
    }
    Path folder = Files.createTempDirectory("thimble-study");
    try {
      study.accept(folder);
    } finally {
      Folder.removeTree(folder);
    }
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells).map(Study::cell).collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static String cell(Object value) {
    return value instanceof Double number ? Units.number(number) : value.toString();
  }

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  static double median(double... values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
