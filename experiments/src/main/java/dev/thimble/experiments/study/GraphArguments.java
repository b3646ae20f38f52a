package dev.thimble.experiments.study;

import dev.thimble.Graph;
import dev.thimble.Pair;
import dev.thimble.experiments.bench.Workload;
import dev.thimble.experiments.results.Folder;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Parameters;

/** The graphs that a study's command line names. */
public final class GraphArguments {
  private static final String RANDOM = ",random";

  /** A graph's tape, and a short name for it in a table. */
  record NamedTape(String title, Path path) {}

  @Parameters(
      arity = "1..*",
      paramLabel = "GRAPH",
      description =
          "A graph file or a tape, or a family and a size such as thin,200000. With ,random after a"
              + " file, its arcs get weights from 1 to 1000.")
  List<String> arguments;

  /** Imports or generates each graph that is not a tape already. */
  List<NamedTape> tapes() {
    Path folder = Folder.temporary();
    return arguments.stream()
        .map(argument -> new NamedTape(title(argument), workload(argument).tape(folder)))
        .toList();
  }

  private static Workload workload(String argument) {
    if (argument.matches("[a-z-]+,[0-9]{1,9}")) {
      String[] parts = argument.split(",", -1);
      return Workload.family(parts[0], Integer.parseInt(parts[1]), 4);
    }
    return Workload.file(Path.of(argument.replace(RANDOM, "")), argument.endsWith(RANDOM));
  }

  /** The argument without its folder and its file extensions. */
  private static String title(String argument) {
    String name = String.valueOf(Path.of(argument).getFileName());
    return name.replaceAll("(\\.[a-z]{2,5}[0-9]?)+(?=,|$)", "");
  }

  /** Draws random pairs of a graph's vertices, by name. Every call draws the same ones. */
  static List<Pair> randomPairs(Graph graph, int count) {
    Random random = new Random(1);
    Supplier<String> name = () -> graph.name(random.nextInt(graph.vertices()));
    return Stream.generate(() -> new Pair(name.get(), name.get())).limit(count).toList();
  }
}
