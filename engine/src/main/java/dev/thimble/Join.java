package dev.thimble;

import dev.thimble.error.BadInputException;
import dev.thimble.join.TwoGraphs;
import dev.thimble.plan.Call;
import dev.thimble.plan.Deadline;
import dev.thimble.plan.Inquiry;
import dev.thimble.plan.Job;
import dev.thimble.plan.Outcome;
import dev.thimble.plan.Run;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Request;
import dev.thimble.spi.Task;
import dev.thimble.tape.Tape;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What reaches what in both of two graphs. Vertices are matched by name, and one that either graph
 * lacks is joined to itself alone.
 *
 * <p>Pairs, predecessors and writing each prepare what they need at their first call, which may
 * throw a {@link dev.thimble.error.BudgetException}. They share the one budget, so a call of
 * another kind drops what was prepared. One call runs at a time, and a callback must not use the
 * join.
 */
public final class Join implements AutoCloseable {
  /** A join that stays open is planned for the predecessors of so many vertices. */
  private static final long USUAL_TARGETS = 100;

  private final Graph first;
  private final Graph second;
  private final TwoGraphs graphs;
  private final Options options;
  private final Deadline deadline;
  private final CallGuard guard = new CallGuard("join");

  /** On the run that the last call prepared. */
  private @Nullable Inquiry prepared;

  private long earlierPeak;

  private Join(Graph first, Graph second, TwoGraphs graphs, Options options) {
    this.first = first;
    this.second = second;
    this.graphs = graphs;
    this.options = options;
    deadline = options.deadline();
  }

  /** Joins two graphs, in constant time. Their tapes stay mapped until the join is closed. */
  public static Join of(Graph first, Graph second, Options options) {
    options.refuseIndex("a join builds its own indexes");
    Tape tape = first.acquire();
    try {
      return new Join(first, second, new TwoGraphs(tape, second.acquire()), options);
    } catch (RuntimeException e) {
      first.release();
      throw e;
    }
  }

  /**
   * Whether a directed path leads from one vertex to the other in both graphs.
   *
   * @throws dev.thimble.error.BadInputException if a name is in neither graph
   */
  public boolean reaches(String from, String to) {
    Pair ends = new Pair(from, to);
    return call(
        () -> {
          int source = graphs.requireVertex(ends.from());
          int target = graphs.requireVertex(ends.to());
          return MinPlus.finite(prepare(options.forJoin(false)).pair(source, target));
        });
  }

  /** Answers many pairs in order, as they are read. This can be far quicker than one at a time. */
  public void reaches(Iterable<Pair> pairs, BiConsumer<Pair, Boolean> answers) {
    ask(
        Query.pairs(pairs),
        options.forJoin(true),
        one -> answers.accept(one.pair(), one.reachable()));
  }

  /**
   * Passes on each vertex that reaches this one in both graphs, itself included, in any order. An
   * index is built if it fits and more than one query is expected.
   *
   * @throws dev.thimble.error.BadInputException if the name is in neither graph
   */
  public void predecessors(String vertex, Consumer<String> names) {
    Request request =
        options
            .request(Question.REACH)
            .withTask(Task.all())
            .withQueries(options.expectedQueries(USUAL_TARGETS));
    ask(Query.allTo(vertex), request, one -> names.accept(one.from()));
  }

  /** Answers on a run that is kept for the next call. */
  private void ask(Query query, Request request, Consumer<Answer> answers) {
    call(
        () -> {
          try (Job job = open(query)) {
            return prepare(request)
                .answer(job, job.shape(request, Call.UNCOUNTED), replies(answers));
          }
        });
  }

  private Job open(Query query) {
    return query.open(Question.REACH, new Query.Context(graphs.first(), graphs, options.monitor()));
  }

  private Replies replies(Consumer<Answer> answers) {
    return new Replies(graphs, Answer.REACH_ONLY, null, answers);
  }

  /**
   * Plans for a query, answers whether its pairs are joined in both graphs, and keeps nothing.
   *
   * @param query pairs, or {@link Query#allTo}
   */
  public Statistics answer(Query query, Consumer<Answer> answers) {
    if (query.form != Query.Form.PAIRS && query.form != Query.Form.ALL_TO) {
      throw new BadInputException("a join answers pairs, and what reaches a vertex; ask for those");
    }
    Replies replies = replies(answers);
    return once(
        () -> {
          try (Job job = open(query)) {
            Call call = new Call(job, replies, deadline, options::warn);
            Request request = options.request(Question.REACH);
            Request shaped = job.shape(request, options.expectedQueries(Call.UNCOUNTED));
            Outcome outcome =
                call.isUncounted() && !options.expectsACount()
                    ? call.inInstalments(
                        graphs.first(), request, each -> graphs.planPairs(options.engine(), each))
                    : call.onBuilt(start(shaped), shaped);
            return new Statistics(outcome, replies.found());
          }
        });
  }

  /**
   * Writes an edge list in which one of the graphs' vertices reaches another just when it does in
   * both. Added Steiner vertices keep it small. An earlier file is replaced only by a whole one.
   */
  public void write(Path edgeList) {
    write(edgeList, true);
  }

  /** Writes the smallest such edge list that adds no vertex. This takes up to n² / 2 bits. */
  public void writeWithoutSteinerVertices(Path edgeList) {
    write(edgeList, false);
  }

  /** Writes either edge list, and tells what that took. */
  public Statistics write(Path edgeList, boolean steinerVertices) {
    return once(
        () ->
            Statistics.closing(
                graphs.write(edgeList, steinerVertices, options.budget(), deadline)));
  }

  /** The most bits held at once so far, preparation included. */
  public synchronized long peakBits() {
    return Math.max(earlierPeak, prepared == null ? 0 : prepared.run().accountant().peak());
  }

  private synchronized <T> T call(Supplier<T> work) {
    return guard.call(
        () -> {
          deadline.restart();
          return graphs.guard(work);
        });
  }

  /** For work that takes the whole budget. */
  private Statistics once(Supplier<Statistics> work) {
    return call(
        () -> {
          drop();
          Statistics statistics = work.get();
          earlierPeak = Math.max(earlierPeak, statistics.usage().peakBits());
          return statistics;
        });
  }

  /**
   * The run for a request. An index that was built for pairs is kept whether they come singly or in
   * batches. A run with no index is planned afresh, since that costs nothing.
   */
  private Inquiry prepare(Request request) {
    if (prepared != null && !prepared.run().plan().request().task().equals(request.task())) {
      Run run = prepared.run();
      boolean pairs =
          run.plan().request().task() instanceof Task.Pairs && request.task() instanceof Task.Pairs;
      if (!pairs || run.indexBits() == 0) {
        drop();
      }
    }
    if (prepared == null) {
      prepared = new Inquiry(start(request), deadline, options::warn);
    }
    return prepared;
  }

  private Run start(Request request) {
    return request.task() instanceof Task.Pairs
        ? graphs.pairs(options.engine(), request, deadline)
        : graphs.reporting(options.engine(), request, deadline);
  }

  private void drop() {
    if (prepared != null) {
      earlierPeak = peakBits();
      prepared.run().close();
      prepared = null;
    }
  }

  /** Gives back the memory, and lets go of both graphs. */
  @Override
  public synchronized void close() {
    if (guard.close()) {
      drop();
      first.release();
      second.release();
    }
  }
}
