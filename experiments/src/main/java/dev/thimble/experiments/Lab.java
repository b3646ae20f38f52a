package dev.thimble.experiments;

import dev.thimble.error.ThimbleException;
import dev.thimble.experiments.bench.BenchCommand;
import dev.thimble.experiments.peers.PeerProbe;
import dev.thimble.experiments.peers.PeersCommand;
import dev.thimble.experiments.study.BillionStudy;
import dev.thimble.experiments.study.BudgetStudy;
import dev.thimble.experiments.study.ColdDiskStudy;
import dev.thimble.experiments.study.CostStudy;
import dev.thimble.experiments.study.DefaultsStudy;
import dev.thimble.experiments.study.GraphArguments;
import dev.thimble.experiments.study.ImportStudy;
import dev.thimble.experiments.study.JainTewariStudy;
import dev.thimble.experiments.study.JoinSizeStudy;
import dev.thimble.experiments.study.OrderStudy;
import dev.thimble.experiments.study.QuestionsStudy;
import dev.thimble.experiments.study.SpeedUpStudy;
import dev.thimble.experiments.study.StartUpStudy;
import dev.thimble.experiments.sweep.Probe;
import dev.thimble.experiments.sweep.SweepCommand;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The launcher behind {@code scripts/lab}. Each study is one method here. */
@Command(
    name = "lab",
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    description =
        "Measures Thimble. See docs/measurements/laboratory.md, or give a command and --help.",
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

  @Command(
      name = "speed-ups",
      description = "Times distances and paths at small budgets against search.")
  void speedUps(
      @Mixin GraphArguments graphs,
      @Option(
              names = "--budgets",
              split = ",",
              paramLabel = "SIZE",
              defaultValue = "64KiB,1MiB,2MiB,8MiB")
          List<String> budgets) {
    SpeedUpStudy.run(graphs, budgets);
  }

  @Command(name = "defaults", description = "Times the default options against tuned ones.")
  void defaults(@Mixin GraphArguments graphs) throws IOException {
    DefaultsStudy.run(graphs);
  }

  @Command(name = "budgets", description = "Times auto against the best engine at each budget.")
  void budgets(@Mixin GraphArguments graphs) {
    BudgetStudy.run(graphs);
  }

  @Command(name = "costs", description = "Fits the planner's table of costs to measured times.")
  void costs(@Mixin GraphArguments graphs) {
    CostStudy.run(graphs);
  }

  @Command(name = "cold-disk", description = "Measures what queries read from an uncached tape.")
  void coldDisk(
      @Mixin GraphArguments graphs,
      @Option(names = "--memory", paramLabel = "SIZE", defaultValue = "1MiB") String budget) {
    ColdDiskStudy.run(graphs, budget);
  }

  @Command(
      name = "questions",
      description = "Times reweighting against import, and a table against search.")
  void questions(@Parameters(paramLabel = "FILE") Path file) throws IOException {
    QuestionsStudy.run(file);
  }

  @Command(name = "jain-tewari", description = "Times jain-tewari against a whole BFS.")
  void jainTewari() {
    JainTewariStudy.run();
  }

  @Command(
      name = "join-sizes",
      description = "Compares the sizes of join graphs with their bounds.")
  void joinSizes(
      @Parameters(paramLabel = "VERTICES", arity = "0..1", defaultValue = "262144") int n)
      throws IOException {
    JoinSizeStudy.run(n);
  }

  @Command(name = "start-up", description = "Times one small query as a whole process.")
  void startUp() throws IOException {
    StartUpStudy.run();
  }

  @Command(name = "orders", description = "Compares import and its order with METIS's ndmetis.")
  void orders(
      @Parameters(index = "0", paramLabel = "FOLDER") Path folder,
      @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE") List<Path> files)
      throws IOException {
    OrderStudy.run(folder, files);
  }

  @Command(name = "import-scale", description = "Times the import of large graphs in a small heap.")
  void importScale(
      @Parameters(paramLabel = "FOLDER") Path folder,
      @Parameters(paramLabel = "VERTICES", arity = "0..1", defaultValue = "10000000") int n)
      throws IOException {
    ImportStudy.run(folder, n);
  }

  @Command(
      name = "billion",
      description = "Indexes and queries a tape of 10^9 vertices, which takes 24 GB.")
  void billion(
      @Parameters(paramLabel = "FOLDER") Path folder,
      @Parameters(paramLabel = "VERTICES", arity = "0..1", defaultValue = "1000000000") int n)
      throws IOException {
    BillionStudy.run(folder, n);
  }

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
