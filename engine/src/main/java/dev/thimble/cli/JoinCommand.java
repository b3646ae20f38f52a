package dev.thimble.cli;

import dev.thimble.Answer;
import dev.thimble.Graph;
import dev.thimble.Join;
import dev.thimble.Options;
import dev.thimble.Query;
import dev.thimble.error.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "join",
    description = "Say what reaches a vertex in both of two graphs.",
    sortOptions = false)
final class JoinCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A tape, or a graph file to import first.")
  Path first;

  @Parameters(
      index = "1",
      paramLabel = "GRAPH",
      description = "Another. Vertices are matched by name.")
  Path second;

  @Option(
      names = "--to",
      paramLabel = "VERTEX",
      description = "List what reaches VERTEX in both graphs. May be repeated.")
  List<String> targets = new ArrayList<>();

  @Option(names = "--show-target", description = "With --to: add VERTEX as a second column.")
  boolean showTarget;

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description = "Answer each FROM TO line; - for standard input.")
  @Nullable Path pairs;

  @Option(names = "--write", paramLabel = "FILE", description = "Write the join as an edge list.")
  @Nullable Path output;

  @Option(
      names = "--no-steiner",
      description = "With --write: add no vertices. Takes memory for a whole closure.")
  boolean noSteiner;

  @Mixin QueryOptions options;
  @Mixin ReadingOptions reading;

  @Override
  public void run(Console console) {
    Options chosen = options.begin(console, first, second, pairs, output);
    checkUsage();
    Query query =
        pairs == null ? Query.allTo(targets.toArray(String[]::new)) : Query.pairsIn(pairs);
    try (Graph one = options.open(reading.source(first));
        Graph other = options.open(reading.source(second));
        Join join = Join.of(one, other, chosen)) {
      options.running.report(
          console,
          output == null
              ? join.answer(query, answer -> print(answer, console))
              : join.write(output, !noSteiner));
    }
  }

  private void print(Answer answer, Console console) {
    if (pairs != null) {
      console.line(answer);
    } else if (showTarget) {
      console.line(answer.from(), answer.to());
    } else {
      console.line(answer.from());
    }
  }

  private void checkUsage() {
    if (Stream.of(pairs, output).filter(Objects::nonNull).count() != (targets.isEmpty() ? 1 : 0)) {
      throw new BadInputException("give one of --to VERTEX, --pairs FILE and --write FILE");
    } else if (noSteiner && output == null) {
      throw new BadInputException("--no-steiner goes with --write FILE");
    } else if (showTarget && targets.isEmpty()) {
      throw new BadInputException("--show-target goes with --to VERTEX");
    } else if (options.index != null) {
      throw new BadInputException("an index belongs to one graph; leave out --index");
    } else if (reading.decomposition != null) {
      throw new BadInputException(
          "a decomposition belongs to one graph; give --td to thimble import");
    }
    QueryOptions.checkStandardInput(first, second, pairs);
    if (output != null) {
      if (!options.engine.equalsIgnoreCase("auto")) {
        throw new BadInputException("--write uses no engine; leave out --engine and --epsilon");
      }
      Graph.checkOutput(output, first, second);
    }
  }
}
