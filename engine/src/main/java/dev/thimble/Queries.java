package dev.thimble;

import dev.thimble.plan.Call;
import dev.thimble.plan.Deadline;
import dev.thimble.plan.Inquiry;
import dev.thimble.plan.Job;
import dev.thimble.plan.Run;
import dev.thimble.spi.Request;
import dev.thimble.tape.CallerFailure;
import dev.thimble.tape.Tape;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An engine that is prepared once, and then answers any {@link Query}. It also tells what it has
 * used. {@link Distances} and {@link Reachability} add short forms for pairs.
 *
 * <p>One thread at a time works on it. A {@link #fork} serves another thread, and shares the index,
 * the budget and the counts. A callback must not query, fork or close the object that calls it.
 */
public abstract sealed class Queries implements AutoCloseable permits Reachability, Distances {
  private final Graph graph;
  private final Question question;
  private final Options options;
  private final Run run;
  private final Deadline deadline;
  private final Inquiry inquiry;
  private final CallGuard guard = new CallGuard("query object");

  /** Over a run that holds the graph's tape open until its last user is closed. */
  Queries(Graph graph, Question question, Options options, Run run) {
    this.graph = graph;
    this.question = question;
    this.options = options;
    this.run = run;
    deadline = options.deadline();
    inquiry = new Inquiry(run, deadline, options::warn);
  }

  /** A fork of another. */
  Queries(Queries other) {
    this(other.graph, other.question, other.options, other.share());
  }

  private synchronized Run share() {
    return guard.call(
        () -> {
          run.share();
          return run;
        });
  }

  /**
   * Streams out the answers to a query. The statistics are of this call, but for the peak.
   *
   * @throws dev.thimble.error.BadInputException if the query asks for distances, and this object
   *     was prepared for reachability
   */
  public final Statistics answer(Query query, Consumer<Answer> answers) {
    return ask(query, Objects.requireNonNull(answers, "answers"));
  }

  /** The same with no answer passed on: {@link Statistics#found} says how many had a path. */
  public final Statistics count(Query query) {
    return ask(query, null);
  }

  private Statistics ask(Query query, @Nullable Consumer<Answer> answers) {
    Replies replies = Replies.to(graph, tape(), question, query, answers);
    return call(
        () -> {
          try (Job job =
              query.open(question, new Query.Context(tape(), tape(), options.monitor()))) {
            Request shaped =
                job.shape(run.plan().request(), options.expectedQueries(Call.UNCOUNTED));
            Call call = new Call(job, replies, deadline, options::warn);
            return new Statistics(call.on(inquiry, shaped), replies.found());
          }
        });
  }

  /**
   * A query object for another thread. Forks work at the same time as far as the budget has room
   * for them, and otherwise take turns. So a callback must not wait for another fork's answer.
   * {@link Options#withThreads} says how many forks to keep room for.
   */
  public abstract Queries fork();

  /** The name of the engine at work; never {@code auto}. */
  public final String engine() {
    return run.plan().engine();
  }

  /** The most bits held at once so far, preparation included. */
  public final long peakBits() {
    return run.accountant().peak();
  }

  /** The bits that the engine keeps between queries. */
  public final long indexBits() {
    return run.indexBits();
  }

  /**
   * The bags or vertices that queries have visited. It measures time in a way that repeats exactly.
   */
  public final long steps() {
    return run.steps();
  }

  /** The peak bits of each named account. */
  public final Map<String, Long> accounts() {
    return Collections.unmodifiableMap(run.accountant().peaks());
  }

  final Tape tape() {
    return run.tape();
  }

  /** The answer for one pair, as {@link Problem} defines it. */
  final long pair(String from, String to) {
    Objects.requireNonNull(from, "from");
    Objects.requireNonNull(to, "to");
    return call(() -> inquiry.pair(tape().requireVertex(from), tape().requireVertex(to)));
  }

  /** The same for two ids. It allocates nothing. */
  final synchronized long pair(int from, int to) {
    guard.enter();
    try {
      deadline.restart();
      return inquiry.pair(tape().requireId(from), tape().requireId(to));
    } catch (RuntimeException | InternalError e) {
      // It is thrown again under the guards that every other call has.
      Supplier<Long> failure =
          () -> {
            throw e;
          };
      return CallerFailure.unwrap(() -> tape().guard(failure));
    } finally {
      guard.leave();
    }
  }

  private synchronized <T> T call(Supplier<T> work) {
    return guard.call(
        () -> {
          deadline.restart();
          return tape().guard(work);
        });
  }

  /** Gives back the memory, once every fork is closed too. */
  @Override
  public final synchronized void close() {
    if (guard.close() && run.unshare()) {
      run.close();
      graph.release();
    }
  }
}
