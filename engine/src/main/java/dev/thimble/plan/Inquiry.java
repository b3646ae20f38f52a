package dev.thimble.plan;

import dev.thimble.error.BudgetException;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Request;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.Task;
import dev.thimble.store.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One thread's use of a {@link Run}: it borrows the solvers for its queries, and counts their work.
 */
public final class Inquiry {
  /** Going by pairs for want of memory is worth a warning if a query takes longer than this. */
  private static final double SLOW_NANOS = 1e9;

  /** More seeds than fit are refused if going by pairs would take longer than this. */
  private static final double HOPELESS_NANOS = 60e9;

  /** Progress is reported after every so many answers. */
  private static final int ANSWERS_A_REPORT = 64;

  private final Run run;
  private final Progress progress;
  private final Consumer<String> warnings;

  /** The solver of the last lone pair, which the next can usually take again without a lock. */
  private @Nullable Worker<PairSolver> recent;

  private @Nullable SolverPlan<?> lastSolver;
  private long expected;
  private long steps;
  private long trialSteps;

  /** Reports to {@code progress}, which may throw to end a query. */
  public Inquiry(Run run, Progress progress, Consumer<String> warnings) {
    this.run = run;
    this.progress = run.tape().watching(progress);
    this.warnings = warnings;
  }

  /** The run that it asks. */
  public Run run() {
    return run;
  }

  /** Answers one pair. It allocates nothing once a solver for it is open. */
  public long pair(int from, int to) {
    Worker<PairSolver> worker = recent;
    if (worker == null || run.workers().isAwaited() || !worker.take(progress)) {
      worker = run.workers().borrow(solverFor(Task.pair()), progress);
      recent = worker;
    }
    try {
      return worker.solver().solve(from, to);
    } finally {
      steps += worker.recentSteps();
      worker.close();
    }
  }

  /** Answers a job, and returns the number of its pairs, paths or sources. */
  public long answer(Job job, Request shaped, AnswerSink sink) {
    expected = shaped.queries();
    return job.answer(this, shaped.task(), sink);
  }

  /** The way in which the run answers a task, or a refusal if the index leaves no room for it. */
  <S> SolverPlan<S> solverFor(Task<S> task) {
    SolverPlan<S> solver = run.solverFor(task);
    if (solver.bits() > run.workers().room()) {
      throw new BudgetException(
          "this query, beside the index,",
          run.indexBits() + solver.bits(),
          run.indexBits() + run.workers().room());
    }
    if (solver.byPairs()) {
      checkPace(task, solver.query().nanos() * expected);
    }
    lastSolver = solver;
    return solver;
  }

  /**
   * Warns of a query that goes by pairs only for want of memory, or refuses it if that is hopeless.
   */
  private <S> void checkPace(Task<S> task, double nanos) {
    List<SolverPlan<S>> own = nanos > SLOW_NANOS ? task.ownSolvers(run.index(), 0) : List.of();
    if (own.isEmpty()) {
      return;
    }
    long bits = run.indexBits() + SolverPlan.best(own, 0).bits();
    boolean manySeeds =
        task instanceof Task.Nearest || (task instanceof Task.All all && all.seeds() > 1);
    if (manySeeds && nanos > HOPELESS_NANOS) {
      throw new BudgetException(
          "holding the seeds, beside the index,", bits, run.indexBits() + run.workers().room());
    }
    warnings.accept(
        "the index leaves too little of the budget for this query, so it is answered a pair at a"
            + " time; with --memory "
            + (bits / Byte.SIZE + 1)
            + "B it would be far quicker");
  }

  /** Does some work with a solver for a task, and returns what the work returns. */
  <S> long solve(Task<S> task, ToLongFunction<S> work) {
    return solve(solverFor(task), work);
  }

  <S> long solve(SolverPlan<S> solver, ToLongFunction<S> work) {
    lastSolver = solver;
    Worker<S> worker = run.workers().borrow(solver, progress);
    try {
      return work.applyAsLong(worker.solver());
    } finally {
      giveBack(worker);
    }
  }

  /** The same for work that only prepares a query, and whose steps are counted as building. */
  <S> long trial(SolverPlan<S> solver, ToLongFunction<S> work) {
    long before = steps;
    long result = solve(solver, work);
    trialSteps += steps - before;
    steps = before;
    return result;
  }

  /** Borrows one solver, and as many more as there is room for now, up to {@code most} in all. */
  <S> List<Worker<S>> borrow(SolverPlan<S> solver, int most) {
    List<Worker<S>> workers = new ArrayList<>();
    try {
      for (Worker<S> next = run.workers().borrow(solver, progress); next != null; ) {
        workers.add(next);
        next = workers.size() < most ? run.workers().tryBorrow(solver, progress) : null;
      }
      return workers;
    } catch (RuntimeException e) {
      workers.forEach(this::giveBack);
      throw e;
    }
  }

  void giveBack(Worker<?> worker) {
    steps += worker.recentSteps();
    if (run.keeps(worker.plan)) {
      worker.close();
    } else {
      run.workers().discard(worker);
    }
  }

  /** Tells the monitor, now and then, how many queries of a job have been answered. */
  void answered(String task, long count) {
    if (count % ANSWERS_A_REPORT == 0) {
      progress.at(task, count, Math.max(count, expected));
    }
  }

  /** The parameters of the index and of the last solver, for people to read; may be empty. */
  public String settings() {
    return lastSolver == null ? run.index().settings() : lastSolver.settingsOn(run.index());
  }

  /** The bags or vertices that its queries have visited. */
  public long steps() {
    return steps;
  }

  /** The bags or vertices that were visited to find out how much room a query needs. */
  public long trialSteps() {
    return trialSteps;
  }
}
