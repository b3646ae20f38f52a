package dev.thimble.cli;

import dev.thimble.Graph;
import dev.thimble.Options;
import dev.thimble.Query;
import dev.thimble.Question;
import dev.thimble.Seeds;
import dev.thimble.Statistics;
import dev.thimble.error.BadInputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code reach} and {@code distance}, which differ only in how an answer is spelt. */
abstract class QueryCommand extends PairCommand {
  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description = "Answer each FROM TO line; - for standard input.")
  @Nullable Path pairs;

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description =
          "With --all, in place of FROM: many sources, a name on each line; - for standard input."
              + " Each vertex is answered once, from a nearest source.")
  @Nullable Path sources;

  @Option(names = "--all", description = "Answer for every vertex that FROM reaches.")
  boolean all;

  @Option(names = "--reverse", description = "With --all: for every vertex that reaches FROM.")
  boolean reverse;

  @Option(names = "--count", description = "With --all: print only how many lines there are.")
  boolean count;

  @Mixin QueryOptions options = new QueryOptions();
  @Mixin ReadingOptions reading = new ReadingOptions();

  private final Question question;

  QueryCommand(Question question) {
    this.question = question;
  }

  /**
   * Reads the commonest command line, which is one pair with at most a budget. Starting picocli
   * would take half of such a run. It returns null for any other line, which picocli then reads.
   */
  static @Nullable QueryCommand plainPair(String[] args) {
    boolean budgeted = args.length == 6 && args[4].equals("--memory");
    if ((args.length != 4 && !budgeted) || !List.of("reach", "distance").contains(args[0])) {
      return null;
    }
    for (int i = 1; i < args.length; i++) {
      if (i != 4 && args[i].startsWith("-")) {
        return null;
      }
    }
    QueryCommand command = args[0].equals("reach") ? new Reach() : new Distance();
    try {
      command.graph = Path.of(args[1]);
    } catch (InvalidPathException e) {
      return null;
    }
    command.from = args[2];
    command.to = args[3];
    command.options.memory = budgeted ? args[5] : null;
    return command;
  }

  @Override
  public void run(Console console) {
    Options chosen = options.begin(console, graph, pairs, sources, reading.decomposition);
    Query query = query();
    try (Graph tape = Graph.openOrImport(reading.source(graph), question, query, chosen)) {
      Statistics took =
          count
              ? tape.count(question, query, chosen)
              : tape.answer(question, query, chosen, console::line);
      if (count && from != null) {
        console.line(from, Long.toString(took.found()));
      } else if (count) {
        console.line(Long.toString(took.found()));
      }
      options.running.report(console, took);
    }
  }

  Query query() {
    if (!all && (reverse || count)) {
      throw new BadInputException((reverse ? "--reverse" : "--count") + " goes with FROM --all");
    }
    QueryOptions.checkStandardInput(graph, pairs, sources);
    if (sources != null) {
      if (!all || from != null || pairs != null) {
        throw new BadInputException("--from FILE goes with --all, in place of FROM");
      }
      return reverse ? Query.allToAny(Seeds.in(sources)) : Query.allFromAny(Seeds.in(sources));
    } else if (pairs != null && from == null && !all) {
      return Query.pairsIn(pairs);
    } else if (pairs == null && from != null && to == null && all) {
      return reverse ? Query.allTo(from) : Query.allFrom(from);
    } else if (pairs == null && from != null && to != null && !all) {
      return Query.pair(from, to);
    }
    throw new BadInputException(
        "give one of FROM TO, FROM --all, --from FILE --all and --pairs FILE after the graph");
  }

  @Command(name = "reach", description = "Say whether FROM can reach TO.", sortOptions = false)
  static final class Reach extends QueryCommand {
    Reach() {
      super(Question.REACH);
    }
  }

  @Command(name = "distance", description = "Say how far TO is from FROM.", sortOptions = false)
  static final class Distance extends QueryCommand {
    @Option(
        names = "--within",
        paramLabel = "D",
        description = "With --all: only the vertices whose distance is at most D.")
    @Nullable String within;

    Distance() {
      super(Question.DISTANCE);
    }

    @Override
    Query query() {
      if (within != null && !all) {
        throw new BadInputException("--within goes with FROM --all");
      }
      return QueryOptions.limited(super.query(), within);
    }
  }
}
