package dev.thimble.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Turn a graph file into a tape.", sortOptions = false)
final class ImportCommand implements Subcommand {
  @Parameters(
      paramLabel = "SOURCE",
      description = "The graph, compressed or not; - for standard input.")
  Path source;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "TAPE",
      description = "The tape to write.")
  Path tape;

  @Mixin ReadingOptions reading;

  @Option(
      names = "--effort",
      arity = "0..1",
      fallbackValue = "1",
      paramLabel = "N",
      description = "Search for a narrower decomposition; N times as long if N is given.")
  int effort;

  @Override
  public void run(Console console) {
    reading.importFile(source, tape, effort, console, console.progress());
  }
}
