package dev.thimble.cli;

import dev.thimble.Graph;
import dev.thimble.Options;
import dev.thimble.Query;
import dev.thimble.Question;
import dev.thimble.Seeds;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "table",
    description = "Say how far each of many targets is from each of many sources.",
    sortOptions = false)
class TableCommand implements Subcommand {
  @Parameters(paramLabel = "GRAPH", description = "A tape, or a graph file to import first.")
  Path graph;

  @Option(
      names = "--from",
      required = true,
      paramLabel = "FILE",
      description = "The sources, a name on each line; - for standard input.")
  Path sources;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FILE",
      description = "The targets, likewise.")
  Path targets;

  @Mixin QueryOptions options;
  @Mixin ReadingOptions reading;

  @Override
  public void run(Console console) {
    Options chosen = options.begin(console, graph, sources, targets, reading.decomposition);
    Query query = query(Seeds.in(sources), Seeds.in(targets));
    QueryOptions.checkStandardInput(graph, sources, targets);
    try (Graph tape = Graph.openOrImport(reading.source(graph), Question.DISTANCE, query, chosen)) {
      options.running.report(console, tape.answer(Question.DISTANCE, query, chosen, console::line));
    }
  }

  Query query(Seeds from, Seeds to) {
    return Query.table(from, to);
  }
}
