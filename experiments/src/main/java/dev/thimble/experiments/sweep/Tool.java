package dev.thimble.experiments.sweep;

import dev.thimble.error.BadInputException;
import dev.thimble.error.ThimbleException;
import dev.thimble.experiments.bench.Workload;
import dev.thimble.experiments.results.Agreement;
import dev.thimble.experiments.results.Row;
import dev.thimble.experiments.results.Status;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;

/** What the laboratory's commands share: their errors and their exit codes. */
public final class Tool {
  private static final int BAD_INPUT = 2;
  private static final int INTERRUPTED = 130;

  private Tool() {}

  /** Runs a picocli command, and returns its exit code. */
  public static int run(Callable<Integer> command, PrintWriter log, String... arguments) {
    return new CommandLine(command)
        .setErr(log)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (failure, given) -> {
              String name = failure.getCommandLine().getCommandName();
              log.println(name + ": " + failure.getMessage() + "; see '" + name + " --help'");
              return BAD_INPUT;
            })
        .setExecutionExceptionHandler(
            (failure, line, parsed) -> {
              if (failure instanceof CancellationException) {
                log.println("interrupted; the same command resumes");
                return INTERRUPTED;
              }
              if (failure instanceof ThimbleException) {
                log.println(line.getCommandName() + ": " + failure.getMessage());
                return BAD_INPUT;
              }
              throw failure;
            })
        .execute(arguments);
  }

  /** Where tapes are kept: in {@code THIMBLE_TAPES} if that is set, as for the benchmarks. */
  public static Path tapes(Path scratch) {
    return System.getenv("THIMBLE_TAPES") == null ? scratch : Workload.folder().toAbsolutePath();
  }

  /** Refuses an option's value unless a rule holds. */
  public static void require(boolean holds, String rule) {
    if (!holds) {
      throw new BadInputException(rule);
    }
  }

  /** Names each point that failed or was outvoted, and returns 1 if there is one, and else 0. */
  public static int verdict(List<Row> rows, PrintWriter log) {
    List<Row> faulty =
        rows.stream().filter(row -> row.is(Status.FAILED) || Agreement.differs(row)).toList();
    for (Row row : faulty) {
      log.println(
          (Agreement.differs(row) ? "answers differ: " : "failed: ") + Points.describe(row));
    }
    return faulty.isEmpty() ? 0 : 1;
  }
}
