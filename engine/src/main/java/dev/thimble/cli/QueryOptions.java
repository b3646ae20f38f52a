package dev.thimble.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thimble.engine.Request;
import dev.thimble.error.BadInputException;
import dev.thimble.io.AtomicFile;
import dev.thimble.io.Progress;
import dev.thimble.plan.Deadline;
import dev.thimble.plan.Outputs;
import dev.thimble.plan.Run;
import dev.thimble.plan.Worker;
import dev.thimble.space.Accountant;
import dev.thimble.space.Sizes;
import dev.thimble.tape.Tape;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that runs an engine, and the report that ends such a command. */
final class QueryOptions extends EngineOptions {
  @Option(
      names = "--index",
      paramLabel = "FILE",
      description = "Use an index that thimble index saved.")
  @Nullable Path index;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "Give up after this long.")
  @Nullable Double timeout;

  @Option(names = "--stats", paramLabel = "FILE", description = "Write the run's figures as JSON.")
  @Nullable Path stats;

  /** Checks the options before any long work, and starts the clock. */
  Progress begin(Console console, @Nullable Path... files) {
    check();
    if (stats != null) {
      Outputs.check(stats, files);
      Outputs.check(stats, index);
    }
    if (timeout == null) {
      return console.progress();
    }
    if (!(timeout >= 0)) {
      throw new BadInputException("--timeout must be a number of seconds, not " + timeout);
    }
    return new Deadline(Duration.ofNanos((long) (timeout * 1e9)), console.progress());
  }

  @Override
  long budget() {
    return index != null && memory == null ? Accountant.UNLIMITED : super.budget();
  }

  /** Starts a run, has it answer the queries, which return their number, and reports. */
  void answer(
      Tape tape,
      Request request,
      Console console,
      Progress progress,
      ToLongBiFunction<Run, Worker> queries) {
    try (Run run =
        index == null
            ? Run.start(tape, engine, request, progress)
            : Run.load(tape, engine, request, index, progress)) {
      long start = System.nanoTime();
      long answered = tape.guard(() -> queries.applyAsLong(run, run.worker(progress)));
      report(console, run, answered, System.nanoTime() - start);
    }
  }

  /** Prints the summary line, and writes the statistics if they were asked for. */
  void report(Console console, Run run, long queries, long queryNanos) {
    console.flush();
    long peak = run.accountant().peak();
    if (stats != null) {
      Json accounts = new Json();
      run.accountant().peaks().forEach(accounts::put);
      long budget = run.request().budget();
      Json figures =
          new Json()
              .put("engine", run.plan().engine())
              .put("settings", run.settings())
              .put("vertices", run.tape().vertices())
              .put("arcs", run.tape().arcs())
              .put("width", run.tape().shape().width())
              .put("queries", queries)
              .put("budgetBits", budget == Accountant.UNLIMITED ? null : budget)
              .put("peakBits", peak)
              .put("indexBits", run.indexBits())
              .put("steps", run.steps())
              .put("buildSteps", run.buildSteps())
              .putSeconds("buildSeconds", (double) run.buildNanos())
              .putSeconds("querySeconds", (double) queryNanos)
              .put("accounts", accounts);
      AtomicFile.write(
          stats, out -> Channels.newOutputStream(out).write((figures + "\n").getBytes(UTF_8)));
    }
    String settings = run.settings();
    console.note(
        run.plan().engine()
            + (settings.isEmpty() ? "" : " (" + settings + ")")
            + ": "
            + (queries == 1 ? "1 query" : queries + " queries")
            + (run.indexBits() == 0 ? "" : ", index " + Sizes.format(run.indexBits()))
            + ", peak "
            + Sizes.format(peak)
            + ", "
            + Console.time((double) (run.buildNanos() + queryNanos)));
  }
}
