package dev.thimble;

import dev.thimble.engine.Problem;
import dev.thimble.engine.Request;
import dev.thimble.error.BadInputException;
import dev.thimble.io.Progress;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.space.Sizes;
import dev.thimble.tape.Tape;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.OptionalLong;

/** How to answer queries. Immutable: each method returns a changed copy. */
public final class Options {
  private String engine = Engines.AUTO;
  private OptionalLong budget = OptionalLong.empty();
  private long queries = 100;
  private int threads = 1;
  private Duration timeout = ChronoUnit.FOREVER.getDuration();

  private Options() {}

  /** The engine {@code auto}, 64 MiB, one thread, 100 expected queries and no time limit. */
  public static Options defaults() {
    return new Options();
  }

  private Options copy() {
    Options copy = new Options();
    copy.engine = engine;
    copy.budget = budget;
    copy.queries = queries;
    copy.threads = threads;
    copy.timeout = timeout;
    return copy;
  }

  /**
   * A hard limit on counted memory, such as {@code "512B"}, {@code "1MiB"} or {@code "4096bit"}.
   */
  public Options withMemory(String size) {
    Options copy = copy();
    copy.budget = OptionalLong.of(Sizes.parse(size));
    return copy;
  }

  /** An engine by its name on the command line. A named engine has no memory limit by default. */
  public Options withEngine(String name) {
    Options copy = copy();
    copy.engine = Engines.AUTO.equalsIgnoreCase(name) ? name : Engines.named(name).name();
    return copy;
  }

  /** How many queries to plan for. More or fewer may be asked; only the speed depends on it. */
  public Options withExpectedQueries(long count) {
    Options copy = copy();
    copy.queries = count;
    return copy.checked(count >= 1, "the expected number of queries must be at least 1");
  }

  /** How many threads may work at once, in forks or on a batch. They share the one budget. */
  public Options withThreads(int count) {
    Options copy = copy();
    copy.threads = count;
    return copy.checked(count >= 1, "the number of threads must be at least 1");
  }

  /** A time limit for preparing, and for each later call. */
  public Options withTimeout(Duration limit) {
    Options copy = copy();
    copy.timeout = limit;
    return copy.checked(!limit.isNegative(), "the time limit must not be negative");
  }

  private Options checked(boolean holds, String rule) {
    if (!holds) {
      throw new BadInputException(rule);
    }
    return this;
  }

  Duration timeout() {
    return timeout;
  }

  String engine() {
    return engine;
  }

  Request request(Problem problem) {
    return Request.of(
            problem, budget.orElse(Planner.defaultBudget(engine)), Math.max(queries, threads))
        .unbatched()
        .withThreads(threads);
  }

  Run start(Tape tape, Problem problem, Progress progress) {
    return Run.start(tape, engine, request(problem), progress);
  }
}
