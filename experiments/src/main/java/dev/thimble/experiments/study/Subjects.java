package dev.thimble.experiments.study;

import dev.thimble.Graph;
import dev.thimble.Pair;
import dev.thimble.experiments.bench.Workload;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The graphs that a study's arguments name. */
final class Subjects {
  private static final String RANDOM = ",random";

  private Subjects() {}

  /**
   * Each is a graph file or a tape, with {@code ,random} after it for weights from 1 to 1000, or a
   * family and a size, as in {@code thin,200000}.
   */
  static Workload named(String argument) {
    if (argument.matches("[a-z-]+,[0-9]+")) {
      String[] parts = argument.split(",", -1);
      return Workload.family(parts[0], Integer.parseInt(parts[1]), 4);
    }
    return Workload.file(Path.of(argument.replace(RANDOM, "")), argument.endsWith(RANDOM));
  }

  /** Seeded random pairs, by name. */
  static List<Pair> pairs(Graph graph, int count) {
    Random random = new Random(1);
    Supplier<String> name = () -> graph.name(random.nextInt(graph.vertices()));
    return Stream.generate(() -> new Pair(name.get(), name.get())).limit(count).toList();
  }

  /** A short name for a table. */
  static String title(String argument) {
    return Path.of(argument)
        .getFileName()
        .toString()
        .replaceAll("(\\.[a-z]{2,5}[0-9]?)+(?=,|$)", "");
  }
}
