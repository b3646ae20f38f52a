package dev.thimble;

import dev.thimble.error.BadInputException;
import dev.thimble.error.TimeLimitException;
import dev.thimble.plan.Deadline;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.space.Accountant;
import dev.thimble.space.Sizes;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.Reserve;
import dev.thimble.spi.SeparatorKind;
import dev.thimble.store.Progress;
import dev.thimble.tape.CallerFailure;
import dev.thimble.tape.Tape;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to answer queries. Immutable: each method returns a changed copy. */
public final class Options {
  /** An object that stays open, or an index that is saved, is planned for so many queries. */
  private static final long MANY_QUERIES = 1_000_000;

  private String engine = Engines.AUTO;
  private OptionalLong budget = OptionalLong.empty();
  private OptionalLong queries = OptionalLong.empty();

  /** The threads, and the parameters of the engines. */
  private Request tuning = Request.of(Problem.DISTANCE);

  private Duration timeout = ChronoUnit.FOREVER.getDuration();
  private @Nullable Path index;
  private boolean batches;
  private Monitor monitor = Monitor.QUIET;

  private Options() {}

  /** The engine {@code auto}, 64 MiB, one thread and no time limit. */
  public static Options defaults() {
    return new Options();
  }

  private Options with(Consumer<Options> change) {
    Options copy = new Options();
    copy.engine = engine;
    copy.budget = budget;
    copy.queries = queries;
    copy.tuning = tuning;
    copy.timeout = timeout;
    copy.index = index;
    copy.batches = batches;
    copy.monitor = monitor;
    change.accept(copy);
    return copy;
  }

  /**
   * A hard limit on counted memory, such as {@code "512B"}, {@code "1MiB"} or {@code "4096bit"}.
   */
  public Options withMemory(String size) {
    return with(copy -> copy.budget = OptionalLong.of(Sizes.parse(size)));
  }

  /** The same as a number of bytes. */
  public Options withMemory(long bytes) {
    return withMemory(bytes + "B");
  }

  /** An engine by its name on the command line. A named engine has no memory limit by default. */
  public Options withEngine(String name) {
    String known = Engines.AUTO.equalsIgnoreCase(name) ? name : Engines.named(name).name();
    return with(copy -> copy.engine = known);
  }

  /**
   * Sets the index's size to about n^ε. It is for {@code summary}, with ε from 0 to 1, and for
   * {@code lowspdis}, with ε from ½ to 1. With {@code auto} it selects {@code summary}.
   */
  public Options withEpsilon(double exponent) {
    return with(copy -> copy.tuning = tuning.withEpsilon(exponent));
  }

  /**
   * Limits a climb of the summary tree to 2λ + 4 hops, at a cost in space. It is for {@code
   * summary}, {@code lowspdis} and {@code shortcuts}, and λ runs from 0 to 8.
   */
  public Options withLambda(int depth) {
    return with(copy -> copy.tuning = tuning.withLambda(depth));
  }

  /**
   * Where {@code jain-tewari} takes its separators from: {@code "bags"} for the tape's
   * decomposition, {@code "grid"} or {@code "chordal"}. The last two need no decomposition, and
   * refuse a graph that they cannot cut. With {@code auto} it selects {@code jain-tewari}.
   */
  public Options withSeparators(String kind) {
    return with(copy -> copy.tuning = tuning.withSeparators(SeparatorKind.named(kind)));
  }

  /**
   * An index that {@link Graph#index} saved. It counts in full, has no memory limit by default, and
   * replaces any ε or λ. An index for distance serves every query, of reachability too.
   */
  public Options withIndex(Path file) {
    Objects.requireNonNull(file, "file");
    return with(copy -> copy.index = file).with(copy -> copy.tuning = tuning.withoutExponents());
  }

  /**
   * How many queries to plan for. More or fewer may be asked. The more are expected, the more of
   * the budget is spent on speed. A {@link Query} that knows its own number goes by that. By
   * default an object that stays open expects a million, and pairs that cannot be counted are
   * planned for as they come.
   */
  public Options withExpectedQueries(long count) {
    require(count >= 1, "the expected number of queries must be at least 1");
    return with(copy -> copy.queries = OptionalLong.of(count));
  }

  /**
   * Plans for nothing but pairs that will come many to a call, which some engines answer in one
   * pass. By default they are expected one at a time. Either kind of call works either way.
   */
  public Options inBatches() {
    return with(copy -> copy.batches = true);
  }

  /** Tells a monitor how preparing, and each later call, is going. */
  public Options withMonitor(Monitor listener) {
    return with(copy -> copy.monitor = Objects.requireNonNull(listener, "listener"));
  }

  /**
   * The most threads that work on a batch, and the number of forks to keep room for. They share the
   * one budget, and fewer are used where more would not fit or would slow the answers down.
   */
  public Options withThreads(int count) {
    require(count >= 1, "the number of threads must be at least 1");
    return with(copy -> copy.tuning = tuning.withThreads(count));
  }

  /** A time limit for preparing, and for each later call. */
  public Options withTimeout(Duration limit) {
    require(!limit.isNegative(), "the time limit must not be negative");
    return with(copy -> copy.timeout = limit);
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new BadInputException(rule);
    }
  }

  void refuseIndex(String reason) {
    require(index == null, reason + "; leave the saved index out of the options");
  }

  long expectedQueries(long otherwise) {
    return queries.orElse(otherwise);
  }

  boolean expectsACount() {
    return queries.isPresent();
  }

  boolean hasIndex() {
    return index != null;
  }

  String engine() {
    return engine;
  }

  Monitor monitor() {
    return monitor;
  }

  void warn(String text) {
    CallerFailure.run(() -> monitor.warning(text));
  }

  /** The limit that the caller set, or else {@code otherwise}. */
  long budget(long otherwise) {
    return budget.orElse(otherwise);
  }

  long budget() {
    return budget(index == null ? Planner.defaultBudget(engine) : Accountant.UNLIMITED);
  }

  /** Starts the clock. */
  Deadline deadline() {
    return new Deadline(timeout, this::report);
  }

  private void report(String task, long done, long total) {
    try {
      monitor.progress(task, done, total);
    } catch (TimeLimitException passed) {
      // This one is not wrapped like the caller's own failures, because the code above adds to
      // its message how far the work got.
      throw passed;
    } catch (RuntimeException e) {
      throw new CallerFailure(e);
    }
  }

  /** For one pair. A query gives it its own task and number. */
  Request request(Question question) {
    return tuning.withProblem(question.problem()).withBudget(budget());
  }

  /** For an index that will be asked anything, by as many threads as are allowed. */
  Request forAnyQuery(Question question) {
    return request(question)
        .withQueries(Math.max(expectedQueries(MANY_QUERIES), tuning.threads()))
        .withReserve(Reserve.OWN)
        .withFallbackToPairs();
  }

  /** For the pairs of a join that stays open. It has no forks, so only a batch uses threads. */
  Request forJoin(boolean batch) {
    Request request = request(Question.REACH);
    long count = expectedQueries(MANY_QUERIES);
    return batch || batches
        ? request.withBatchOf(count)
        : request.withQueries(count).withThreads(1);
  }

  /** For an object that stays open. */
  Request forObject(Question question) {
    return batches
        ? request(question).withBatchOf(expectedQueries(MANY_QUERIES)).withFallbackToPairs()
        : forAnyQuery(question);
  }

  Run start(Tape tape, Request request, Progress progress) {
    return index == null
        ? Run.start(tape, engine, request, progress)
        : Run.load(tape, engine, request, index, progress);
  }
}
