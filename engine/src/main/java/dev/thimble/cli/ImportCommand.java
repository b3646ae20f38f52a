package dev.thimble.cli;

import dev.thimble.Graph;
import java.nio.file.Path;
import java.util.Stack;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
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
      parameterConsumer = Effort.class,
      paramLabel = "N",
      description = "Search for a narrower decomposition; N times as long if N is given.")
  int effort;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Use at most N threads. The tape is the same for any N. Default: all processors.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public void run(Console console) {
    Graph.importFile(reading.source(source).withEffort(effort).withThreads(threads), tape, console)
        .close();
  }

  /** Takes the next word only if it is a number, since a file's name may follow a bare --effort. */
  static final class Effort implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // The stack is picocli's choice.
    public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
      boolean given = !words.isEmpty() && words.peek().matches("-?\\d{1,9}");
      option.setValue(given ? Integer.parseInt(words.pop()) : 1);
    }
  }
}
