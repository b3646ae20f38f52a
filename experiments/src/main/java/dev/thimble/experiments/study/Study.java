package dev.thimble.experiments.study;

import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.results.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * {@code scripts/study NAME [GRAPH...]}: runs one study in a temporary folder, and prints its
 * table.
 */
public final class Study {
  /** Each takes its folder, and the arguments after its name. */
  private static final Map<String, BiConsumer<Path, List<String>>> STUDIES = new TreeMap<>();

  static {
    STUDIES.put("budgets", BudgetStudy::run);
    STUDIES.put("costs", CostStudy::run);
    STUDIES.put("jain-tewari", (folder, none) -> JainTewariStudy.run(folder));
    STUDIES.put("join-sizes", (folder, none) -> JoinSizeStudy.run(folder));

    STUDIES.put("questions", QuestionsStudy::run);
    STUDIES.put("speed-ups", SpeedUpStudy::run);
    STUDIES.put("defaults", DefaultsStudy::run);
    STUDIES.put("start-up", (folder, none) -> StartUpStudy.run(folder));
  }

  private Study() {}

  /** Takes the study's name, and then its own arguments. */
  public static void main(String[] arguments) throws IOException {
    BiConsumer<Path, List<String>> study = arguments.length > 0 ? STUDIES.get(arguments[0]) : null;
    if (study == null) {
      System.err.println("study: give one of " + String.join(", ", STUDIES.keySet()));
      System.exit(2);
      return;
    }
    Path folder = Files.createTempDirectory("thimble-study");
    try {
      study.accept(folder, List.of(arguments).subList(1, arguments.length));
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
