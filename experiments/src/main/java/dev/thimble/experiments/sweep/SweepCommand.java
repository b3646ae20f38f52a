package dev.thimble.experiments.sweep;

import dev.thimble.experiments.plot.Report;
import dev.thimble.experiments.results.Folder;
import dev.thimble.experiments.results.JmhResults;
import dev.thimble.experiments.results.Ledger;
import dev.thimble.experiments.results.Row;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code scripts/sweep}. */
@Command(
    name = "sweep",
    sortOptions = false,
    description = "Measures working space against time, and draws it.",
    footer = "%nThe same command resumes an interrupted sweep. See docs/laboratory.md.")
public final class SweepCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "For results.csv, the plots and report.html.")
  Path out;

  @Mixin Scope scope;

  @Option(
      names = "--from",
      paramLabel = "JSON",
      description = "Measure nothing, and draw what scripts/bench wrote.")
  @Nullable Path from;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec CommandSpec spec;

  /** Runs the sweep and exits. */
  public static void main(String[] arguments) {
    PrintWriter log = new PrintWriter(System.err, true, Charset.defaultCharset());
    System.exit(Tool.run(new SweepCommand(), log, arguments));
  }

  @Override
  public Integer call() {
    PrintWriter log = spec.commandLine().getErr();
    scope.check();
    List<Row> rows = from == null ? List.of() : JmhResults.read(from);
    try (Folder folder = Folder.open(out)) {
      if (from == null) {
        Ledger ledger = new Ledger(folder, "results.csv");
        new Sweep(scope, ledger, folder.scratch(), log).run();
        folder.removeScratch();
        rows = ledger.rows();
      }
      Report.write(rows, folder);
      log.println("wrote " + folder.resolve("report.html"));
      return Tool.verdict(rows, log);
    }
  }
}
