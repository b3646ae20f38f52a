package dev.thimble.spi;

import dev.thimble.error.BadInputException;
import dev.thimble.space.Accountant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** What an engine is asked to plan for. It is immutable: each {@code with} method makes a copy. */
public final class Request {
  /** Nothing changes beyond 2, for any graph that a tape can hold. */
  private static final int MOST_LAMBDA = 8;

  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  private Problem problem = Problem.DISTANCE;
  private Task<?> task = Task.pair();
  private long budget = Accountant.UNLIMITED;
  private long queries = 1;
  private int threads = 1;
  private OptionalDouble epsilon = OptionalDouble.empty();
  private OptionalInt lambda = OptionalInt.empty();
  private Optional<SeparatorKind> separators = Optional.empty();
  private Reserve reserve = Reserve.NONE;
  private boolean fallsBackToPairs;

  private Request() {}

  /** One pair on one thread, with no limit on memory and the engine's own choice of parameters. */
  public static Request of(Problem problem) {
    return new Request().withProblem(problem);
  }

  private Request with(Consumer<Request> change) {
    Request copy = new Request();
    copy.problem = problem;
    copy.task = task;
    copy.budget = budget;
    copy.queries = queries;
    copy.threads = threads;
    copy.epsilon = epsilon;
    copy.lambda = lambda;
    copy.separators = separators;
    copy.reserve = reserve;
    copy.fallsBackToPairs = fallsBackToPairs;
    change.accept(copy);
    return copy;
  }

  /** The same for another problem. */
  public Request withProblem(Problem other) {
    return with(copy -> copy.problem = other);
  }

  /** The same for another task. */
  public Request withTask(Task<?> other) {
    return with(copy -> copy.task = other);
  }

  /** The same with a limit on the bits that the index and all solvers hold at once. */
  public Request withBudget(long bits) {
    return with(copy -> copy.budget = bits);
  }

  /** The same with so many pairs, paths or sources expected. */
  public Request withQueries(long count) {
    return with(copy -> copy.queries = Math.max(1, count));
  }

  /** The same for so many pairs that are all at hand, as in a file. */
  public Request withBatchOf(long pairs) {
    return withQueries(pairs).withTask(Task.Pairs.inBatchesOf(Math.max(1, pairs)));
  }

  /** The same with room for so many threads. */
  public Request withThreads(int count) {
    return with(copy -> copy.threads = count);
  }

  /** The same with the exponent of the index's size, for engines that have one. */
  public Request withEpsilon(double value) {
    if (!(value > 0 && value <= 1)) {
      throw new BadInputException("epsilon must be above 0 and at most 1, not " + value);
    }
    return with(copy -> copy.epsilon = OptionalDouble.of(value));
  }

  /** The same with the depth of the shortcut recursion, for engines that have one. */
  public Request withLambda(int value) {
    if (value < 0 || value > MOST_LAMBDA) {
      throw new BadInputException("lambda must be from 0 to " + MOST_LAMBDA + ", not " + value);
    }
    return with(copy -> copy.lambda = OptionalInt.of(value));
  }

  /** The same with ε and λ left to the engine. */
  public Request withoutExponents() {
    return with(copy -> copy.epsilon = OptionalDouble.empty())
        .with(copy -> copy.lambda = OptionalInt.empty());
  }

  /** The same with separators of one kind, for engines that have a choice. */
  public Request withSeparators(SeparatorKind kind) {
    return with(copy -> copy.separators = Optional.of(kind));
  }

  /** The same with room kept for other tasks. */
  public Request withReserve(Reserve other) {
    return with(copy -> copy.reserve = other);
  }

  /** The same for an index that is given, so that a slow answer is better than a refusal. */
  public Request withFallbackToPairs() {
    return with(copy -> copy.fallsBackToPairs = true);
  }

  /** What is asked of each pair. */
  public Problem problem() {
    return problem;
  }

  /** The kind of query. */
  public Task<?> task() {
    return task;
  }

  /** The most bits that the index and all solvers may hold at once. */
  public long budget() {
    return budget;
  }

  /** How many pairs, paths or sources are expected; at least 1. */
  public long queries() {
    return queries;
  }

  /** How many threads may work at once, the caller's own among them. */
  public int threads() {
    return threads;
  }

  /** The exponent of the index's size, if the user chose one. */
  public OptionalDouble epsilon() {
    return epsilon;
  }

  /** The depth of the shortcut recursion, if the user chose one. */
  public OptionalInt lambda() {
    return lambda;
  }

  /** Where separators come from, if the user chose that. */
  public Optional<SeparatorKind> separators() {
    return separators;
  }

  /** The room that is kept for other tasks. */
  public Reserve reserve() {
    return reserve;
  }

  /** Whether a task goes by pairs where the index's own solver for it does not fit. */
  public boolean fallsBackToPairs() {
    return fallsBackToPairs;
  }

  /** How many threads one piece of work may be split among. More than processors would not help. */
  public int parallelism() {
    return Math.min(threads, PROCESSORS);
  }

  /** Whether pairs will come many at a time. */
  public boolean batched() {
    return task instanceof Task.Pairs pairs && pairs.atOnce() > 1;
  }

  /** How many solvers will be open at once: one for each thread that is asked pairs. */
  public int solvers() {
    int most = batched() ? parallelism() : threads;
    return task instanceof Task.Pairs ? (int) Math.min(most, queries) : 1;
  }

  /** How many queries follow one another on a thread. Only those of a batch are shared out. */
  public double queriesInTurn() {
    return (double) queries / (batched() ? solvers() : 1);
  }

  /** The task as each solver gets it. */
  public Task<?> taskOfASolver() {
    return task.sharedBy(solvers());
  }
}
