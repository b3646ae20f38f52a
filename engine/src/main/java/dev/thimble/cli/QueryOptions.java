package dev.thimble.cli;

import dev.thimble.Graph;
import dev.thimble.Monitor;
import dev.thimble.Options;
import dev.thimble.Query;
import dev.thimble.Source;
import dev.thimble.error.BadInputException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that runs an engine. */
final class QueryOptions extends EngineOptions {
  @Option(
      names = "--index",
      paramLabel = "FILE",
      description = "Use an index that thimble index saved. One for distance serves every query.")
  @Nullable Path index;

  @Mixin RunOptions running = new RunOptions();

  private Monitor monitor = Monitor.QUIET;

  /** Checks the options before any long work, and starts the clock. */
  Options begin(Console console, @Nullable Path... files) {
    // An index that came after --epsilon would replace it, where it should be refused.
    Options options =
        applyTo(index == null ? Options.defaults() : Options.defaults().withIndex(index));
    if (running.stats != null) {
      Graph.checkOutput(running.stats, index);
    }
    monitor = running.begin(console, files);
    return options.withMonitor(monitor);
  }

  /** Opens or imports a graph, on the command's clock. */
  Graph open(Source source) {
    return Graph.openOrImport(source, monitor);
  }

  /** Refuses a command that would read two of its files from standard input. */
  static void checkStandardInput(@Nullable Path... files) {
    if (Stream.of(files).filter(file -> file != null && file.toString().equals("-")).count() > 1) {
      throw new BadInputException("only one file can come from standard input");
    }
  }

  /** A query with the limit of {@code --within}, if that was given. */
  static Query limited(Query query, @Nullable String within) {
    if (within == null || within.equalsIgnoreCase("inf")) {
      return query;
    }
    try {
      return query.within(new BigDecimal(within));
    } catch (NumberFormatException e) {
      throw new BadInputException("--within takes a number, such as 2.5, not '" + within + "'");
    }
  }
}
