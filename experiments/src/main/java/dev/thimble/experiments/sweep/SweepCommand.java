package dev.thimble.experiments.sweep;

import dev.thimble.experiments.plot.Report;
import dev.thimble.experiments.results.Folder;
import dev.thimble.experiments.results.JmhResults;
import dev.thimble.experiments.results.Row;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a {@link Sweep}, and draws its results. */
@Command(
    name = "sweep",
    description = "Measures working space against time, and draws it.",
    footer =
        "%nThe same command resumes an interrupted sweep. See docs/measurements/laboratory.md.")
public final class SweepCommand extends ResultsCommand {
  @Mixin Scope scope;

  @Option(
      names = "--from",
      paramLabel = "JSON",
      description = "Measure nothing, and draw what the command bench wrote.")
  @Nullable Path from;

  private List<Row> benchmarked = List.of();

  @Override
  protected void check() {
    scope.check();
    if (from != null) {
      benchmarked = JmhResults.read(from);
    }
  }

  @Override
  protected List<Row> measure(Folder folder, PrintWriter log) {
    List<Row> rows = from == null ? new Sweep(scope, folder, log).run() : benchmarked;
    Report.write(rows, folder);
    log.println("wrote " + folder.resolve("report.html"));
    return rows;
  }
}
