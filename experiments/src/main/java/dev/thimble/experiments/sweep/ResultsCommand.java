package dev.thimble.experiments.sweep;

import dev.thimble.error.BadInputException;
import dev.thimble.experiments.results.Agreement;
import dev.thimble.experiments.results.Folder;
import dev.thimble.experiments.results.Row;
import dev.thimble.experiments.results.Status;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that measures points into a folder, from which an interrupted run can resume. */
public abstract class ResultsCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results.")
  Path out;

  @Spec CommandSpec spec;

  /** Refuses bad options. It is called before anything is written. */
  protected abstract void check();

  /**
   * Measures the points that the folder lacks, writes the results there, and returns all points.
   */
  protected abstract List<Row> measure(Folder folder, PrintWriter log);

  @Override
  public final Integer call() {
    check();
    PrintWriter log = spec.commandLine().getErr();
    try (Folder folder = Folder.open(out)) {
      List<Row> rows = measure(folder, log);
      folder.removeScratch();
      return verdict(rows, log);
    }
  }

  /** Refuses the user's input, with this message, unless a condition holds. */
  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new BadInputException(message);
    }
  }

  /** Names each point that failed or was outvoted. Returns the exit code, 1 if there is any. */
  static int verdict(List<Row> rows, PrintWriter log) {
    List<Row> faulty =
        rows.stream().filter(row -> row.is(Status.FAILED) || Agreement.differs(row)).toList();
    for (Row row : faulty) {
      log.println(
          (Agreement.differs(row) ? "answers differ: " : "failed: ") + Points.describe(row));
    }
    return faulty.isEmpty() ? 0 : 1;
  }
}
