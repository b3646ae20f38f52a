package dev.thimble.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** A command that takes a graph and a pair. Its options may stand in for either end of the pair. */
abstract class PairCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A tape, or a graph file to import first.")
  Path graph;

  @Parameters(index = "1", arity = "0..1", paramLabel = "FROM", description = "The source's name.")
  @Nullable String from;

  @Parameters(index = "2", arity = "0..1", paramLabel = "TO", description = "The target's name.")
  @Nullable String to;
}
