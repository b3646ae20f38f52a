package dev.thimble.cli;

import dev.thimble.Estimate;
import dev.thimble.Generator;
import dev.thimble.Graph;
import dev.thimble.Monitor;
import dev.thimble.Options;
import dev.thimble.Question;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Show what a budget buys, and then each engine side by side.")
final class DemoCommand implements Subcommand {
  private static final List<String> BUDGETS = List.of("4KiB", "64KiB", "1MiB", "8MiB");

  /** These engines follow their budget. Every other is shown in its least space. */
  private static final List<String> ELASTIC = List.of("summary", "top-rows");

  private static final long MOST_BYTES =
      Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 8 * 5);

  /** An engine that would take longer for one query does not suit a demonstration. */
  private static final double PATIENCE_SECONDS = 20;

  @Option(names = "--vertices", paramLabel = "N", description = "Default: 1000000.")
  int vertices = 1_000_000;

  @Override
  public void run(Console console) {
    Options options = Options.defaults().withMonitor(console);
    console.line(
        "Thimble answers exactly, within the memory that you give it. A little goes a long way:");
    console.line(
        "each table asks the same three queries, first by Dijkstra's algorithm and then in less.");
    try (Graph thin = generate("thin", vertices, 4)) {
      showBudgets(console, thin, "A long, narrow graph, like a pangenome", options);
    }
    try (Graph bushy = generate("bushy", vertices / 8, 8)) {
      showBudgets(
          console, bushy, "A graph with a shallow tree of separators, like a road map", options);
      console.line("");
      console.line("For researchers: every engine on that second graph.");
      for (Question question : Question.values()) {
        showEngines(console, bushy, question, options);
      }
    }
  }

  private static Graph generate(String family, int vertices, int width) {
    Generator generator = Generator.of(family, Math.max(1, vertices)).withWidth(width);
    return Graph.generate(generator.withOneWay(0.4), Monitor.QUIET);
  }

  private static void showBudgets(Console console, Graph graph, String title, Options options) {
    console.line("");
    console.line(title + ": " + graph + ".");
    DemoTable table = new DemoTable(console, graph, Question.DISTANCE);
    table.show("Dijkstra", options.withEngine("search"));
    for (String budget : BUDGETS) {
      Options within = options.withMemory(budget);
      graph.plan(Question.DISTANCE, within).stream()
          .filter(Estimate::chosen)
          .forEach(chosen -> table.show(budget + ": " + chosen.engine(), within));
    }
  }

  private static void showEngines(
      Console console, Graph graph, Question question, Options options) {
    DemoTable table = new DemoTable(console, graph, question);
    for (Estimate least : graph.plan(question, options.withMemory(0))) {
      Options engine = options.withEngine(least.engine());
      if (ELASTIC.contains(least.engine())) {
        table.show(least.engine(), engine.withMemory("1MiB"));
      } else if (least.peakBits() / Byte.SIZE <= MOST_BYTES
          && least.buildSeconds() + least.querySeconds() <= PATIENCE_SECONDS) {
        table.show(least.engine(), engine.withMemory(least.peakBits() + "bit"));
      }
    }
  }
}
