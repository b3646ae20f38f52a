package dev.thimble.experiments;

import dev.thimble.error.ThimbleException;
import dev.thimble.experiments.bench.BenchCommand;
import dev.thimble.experiments.peers.PeerProbe;
import dev.thimble.experiments.peers.PeersCommand;
import dev.thimble.experiments.sweep.Probe;
import dev.thimble.experiments.sweep.SweepCommand;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The launcher behind {@code scripts/lab}. Each study is one method here. */
@Command(
    name = "lab",
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    description = "Measures Thimble. See docs/laboratory.md, or give a command and --help.",
    subcommands = {SweepCommand.class, PeersCommand.class, BenchCommand.class})
public final class Lab {
  private static final int BAD_INPUT = 2;
  private static final int INTERRUPTED = 130;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Lab() {}

  /**
   * Runs a command, and exits. The hidden commands of the child JVMs bypass the option parser,
   * because it would add to the memory that they measure.
   */
  public static void main(String[] arguments) {
    List<String> words = List.of(arguments);
    switch (words.isEmpty() ? "" : words.get(0)) {
      case Probe.COMMAND -> Probe.run(words.subList(1, words.size()));
      case PeerProbe.COMMAND -> PeerProbe.run(words.subList(1, words.size()));
      default ->
          System.exit(run(new PrintWriter(System.err, true, Charset.defaultCharset()), words));
    }
  }

  /**
   * Runs a command, with its progress and errors going to {@code log}, and returns its exit code.
   */
  public static int run(PrintWriter log, List<String> arguments) {
    CommandLine parser = new CommandLine(new Lab());
    if (arguments.isEmpty()) {
      parser.usage(log);
      return BAD_INPUT;
    }
    List<String> words = new ArrayList<>(arguments);
    if (words.get(0).equals("bench")) {
      // This ends the launcher's options, so that all the rest reach JMH, even --help.
      words.add(1, "--");
    }
    return parser
        .setErr(log)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (failure, given) -> {
              String name = failure.getCommandLine().getCommandSpec().qualifiedName();
              log.println(name + ": " + failure.getMessage() + "; see '" + name + " --help'");
              return BAD_INPUT;
            })
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (failure instanceof CancellationException) {
                log.println("interrupted; the same command resumes");
                return INTERRUPTED;
              }
              if (failure instanceof ThimbleException) {
                log.println(command.getCommandSpec().qualifiedName() + ": " + failure.getMessage());
                return BAD_INPUT;
              }
              throw failure;
            })
        .execute(words.toArray(String[]::new));
  }
}
