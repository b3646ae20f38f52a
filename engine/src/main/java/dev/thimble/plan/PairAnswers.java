package dev.thimble.plan;

import dev.thimble.error.BadInputException;
import dev.thimble.error.TimeLimitException;
import dev.thimble.pairs.PairSource;
import dev.thimble.spi.Batch;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.Task;
import dev.thimble.store.Parallel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers a stream of pairs in order, in batches and on several threads where the run has room for
 * them. If a pair cannot be read, those before it are still answered.
 */
final class PairAnswers {
  private final Inquiry inquiry;
  private final PairSource source;
  private final AnswerSink sink;
  private @Nullable BadInputException unreadable;
  private long answered;

  private PairAnswers(Inquiry inquiry, PairSource source, AnswerSink sink) {
    this.inquiry = inquiry;
    this.source = source;
    this.sink = sink;
  }

  /** Answers all pairs, and returns how many there were. */
  static long stream(Inquiry inquiry, Task.Pairs task, PairSource source, AnswerSink sink) {
    PairAnswers answers = new PairAnswers(inquiry, source, sink);
    try {
      answers.stream(task);
    } catch (TimeLimitException e) {
      throw new TimeLimitException(
          e.getMessage() + " (" + (source.earlier() + answers.answered) + " pairs answered)");
    }
    return answers.answered;
  }

  private void stream(Task.Pairs task) {
    Run run = inquiry.run();
    int threads = run.threadsFor(task);
    SolverPlan<PairSolver> solver = inquiry.solverFor(task.sharedBy(threads));
    if (solver.batch() > 1) {
      inRounds(solver, threads);
    } else if (task.columns() > 0) {
      // A solver for a table may remember the row that it is in, so it is kept throughout.
      inquiry.solve(task, this::oneByOne);
    } else {
      oneByOne(inquiry::pair);
    }
  }

  private long oneByOne(PairSolver solver) {
    while (source.next()) {
      emit(source.from(), source.to(), source.bare(), solver.solve(source.from(), source.to()));
    }
    return answered;
  }

  private void inRounds(SolverPlan<PairSolver> solver, int threads) {
    List<Worker<PairSolver>> workers = inquiry.borrow(solver, threads);
    try (Parallel parallel = new Parallel(workers.size())) {
      for (boolean more = true; more; ) {
        int filled = 0;
        do {
          more = fill(workers.get(filled++).batch());
        } while (more && filled < workers.size() && !source.wouldWait());
        parallel.run(filled, i -> solve(workers.get(i)));
        workers.subList(0, filled).forEach(worker -> emit(worker.batch()));
      }
    } finally {
      workers.forEach(inquiry::giveBack);
    }
    if (unreadable != null) {
      throw unreadable;
    }
  }

  /** Reads pairs until the batch is full or the source would wait. Says whether more may follow. */
  private boolean fill(Batch batch) {
    batch.clear();
    try {
      do {
        if (!source.next()) {
          return false;
        }
        batch.add(source.from(), source.to(), source.bare());
      } while (!batch.full() && !source.wouldWait());
      return true;
    } catch (BadInputException e) {
      unreadable = e;
      return false;
    }
  }

  private static void solve(Worker<PairSolver> worker) {
    if (worker.batch().size() > 0) {
      worker.solver().solve(worker.batch());
    }
  }

  private void emit(Batch batch) {
    for (int i = 0; i < batch.size(); i++) {
      emit(batch.from(i), batch.to(i), batch.tag(i), batch.answer(i));
    }
  }

  private void emit(int from, int to, int bare, long answer) {
    sink.pair(from, to, bare, answer);
    inquiry.answered("answering pairs", ++answered);
  }
}
