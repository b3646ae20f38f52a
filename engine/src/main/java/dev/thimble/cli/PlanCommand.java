package dev.thimble.cli;

import dev.thimble.Explanation;
import dev.thimble.Graph;
import dev.thimble.Options;
import dev.thimble.Question;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plan",
    description = "Predict each engine's space and time, and say which would run.",
    sortOptions = false)
final class PlanCommand implements Subcommand {
  @Parameters(paramLabel = "TAPE", description = "The tape.")
  Path graph;

  @Option(
      names = "--for",
      required = true,
      paramLabel = "PROBLEM",
      description = "reach or distance.")
  Question question;

  @Option(names = "--queries", paramLabel = "N", description = "Pairs to plan for. Default: 1.")
  long queries = 1;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin EngineOptions options;

  @Override
  public void run(Console console) throws IOException {
    Options chosen =
        EngineOptions.expecting(queries, options.applyTo(Options.defaults())).inBatches();
    try (Graph tape = Graph.open(graph)) {
      Explanation explanation = tape.explain(question, chosen);
      console.out().write(json ? explanation.toJson() + "\n" : explanation.toString());
      // If nothing fits, this ends as the query would: with the budget that works.
      explanation.chosen();
    }
  }
}
