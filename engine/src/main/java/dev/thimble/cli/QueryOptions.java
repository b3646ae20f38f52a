package dev.thimble.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thimble.engine.Problem;
import dev.thimble.engine.Request;
import dev.thimble.error.BadInputException;
import dev.thimble.io.AtomicFile;
import dev.thimble.io.Progress;
import dev.thimble.plan.Deadline;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.space.Accountant;
import dev.thimble.space.Sizes;
import dev.thimble.tape.Tape;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that runs an engine, and the report that ends such a command. */
final class QueryOptions {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description =
          "A hard limit on counted memory, like 512B, 64KiB or 2g. Default: 64MiB for auto, none"
              + " for a named engine.")
  @Nullable String memory;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "auto (the default), or an engine's name.")
  String engine = Engines.AUTO;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that share the budget. Default: 1.")
  int threads = 1;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "Give up after this long.")
  @Nullable Double timeout;

  @Option(names = "--stats", paramLabel = "FILE", description = "Write the run's figures as JSON.")
  @Nullable Path stats;

  /** Checks the options before any long work, and starts the clock. */
  Progress begin(Console console, @Nullable Path... files) {
    if (!Engines.AUTO.equalsIgnoreCase(engine)) {
      engine = Engines.named(engine).name();
    }
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException(
          "--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    if (memory != null) {
      memory = Sizes.parse(memory) + "bit";
    }
    if (stats != null) {
      checkOutput(stats, files);
    }
    if (timeout == null) {
      return console.progress();
    }
    if (!(timeout >= 0)) {
      throw new BadInputException("--timeout must be a number of seconds, not " + timeout);
    }
    return new Deadline(Duration.ofNanos((long) (timeout * 1e9)), console.progress());
  }

  /** Refuses an output that cannot be written, or that is one of the command's other files. */
  static void checkOutput(Path output, @Nullable Path... others) {
    AtomicFile.checkTarget(output);
    for (Path other : others) {
      try {
        if (other != null
            && (other.equals(output) || (Files.exists(other) && Files.exists(output)))
            && Files.isSameFile(other, output)) {
          throw new BadInputException(
              "writing " + output + " would destroy " + other + "; choose another name");
        }
      } catch (IOException e) {
        throw new BadInputException("cannot write " + output, e);
      }
    }
  }

  long budget() {
    return memory == null ? Planner.defaultBudget(engine) : Sizes.parse(memory);
  }

  Request request(Problem problem, long queries) {
    return Request.of(problem, budget(), Math.max(1, queries)).withThreads(threads);
  }

  Run start(Tape tape, Request request, Progress progress) {
    return Run.start(tape, engine, request, progress);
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
            + ", peak "
            + Sizes.format(peak)
            + ", "
            + Console.time((double) (run.buildNanos() + queryNanos)));
  }
}
