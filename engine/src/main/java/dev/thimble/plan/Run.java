package dev.thimble.plan;

import dev.thimble.engine.search.NegativeCycle;
import dev.thimble.engine.search.SearchEngine;
import dev.thimble.error.BudgetException;
import dev.thimble.space.Account;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Index;
import dev.thimble.spi.IndexReader;
import dev.thimble.spi.IndexWriter;
import dev.thimble.spi.Meter;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.Reserve;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.Task;
import dev.thimble.spi.Visitor;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;

/** A plan carried out: one index and one budget, which any number of threads may ask any task. */
public final class Run implements AutoCloseable {
  private final Tape tape;
  private final Plan plan;
  private final Accountant accountant;
  private final Account account;
  private final Index index;
  private final long indexBits;
  private final long buildSteps;
  private final long buildNanos;
  private final Workers workers;

  /** The solvers' plans for the tasks that come again and again. */
  private final Map<Task<?>, SolverPlan<?>> recurring = new ConcurrentHashMap<>();

  /** How many query objects share this run. */
  private final AtomicInteger users = new AtomicInteger(1);

  /** Plans and builds, for the named engine or {@code auto}. */
  public static Run start(Tape tape, String engine, Request request, Progress progress) {
    Plan plan = tape.guard(() -> Planner.choose(tape, engine, request));
    return new Run(tape, plan, new Accountant(request.budget()), progress);
  }

  /** Loads a saved index in place of building one. */
  public static Run load(Tape tape, String engine, Request request, Path file, Progress progress) {
    try (IndexReader saved = IndexReader.open(file, tape, progress)) {
      Plan plan = tape.guard(() -> Planner.restore(tape, engine, request, saved));
      return new Run(tape, plan, new Accountant(request.budget()), progress);
    }
  }

  /** Plans and builds an index that can be saved, and saves it. */
  public static Run save(Tape tape, String engine, Request request, Path file, Progress progress) {
    Outputs.check(file, tape.file().path());
    // Damage must not outlive the tape in an index.
    tape.file().verifyUnlessSelfChecking(progress);
    Plan plan = tape.guard(() -> Planner.chooseSaving(tape, engine, request));
    Run run = new Run(tape, plan, new Accountant(request.budget()), progress);
    try {
      IndexWriter.write(file, tape, request.problem(), plan.engine(), run.index, run.account);
      return run;
    } catch (RuntimeException e) {
      run.close();
      throw e;
    }
  }

  /**
   * Does work that keeps nothing and answers no query, such as writing a file.
   *
   * @param name stands for the engine's
   * @param work returns what it did, for people
   */
  public static Run once(
      Tape tape,
      String name,
      long budget,
      Progress progress,
      BiFunction<Account, Meter, String> work) {
    Plan plan =
        Plan.unmeasured(
            name,
            Request.of(Problem.REACH).withBudget(budget),
            (account, meter) -> new Index.WithoutPairs(work.apply(account, meter)));
    return new Run(tape, plan, new Accountant(budget), progress);
  }

  /** Visits a negative cycle, if there is one. */
  public static Run negativeCycle(Tape tape, long budget, Visitor visitor, Progress progress) {
    long bits = NegativeCycle.bits(tape);
    if (bits > budget) {
      throw new BudgetException("finding a negative cycle", bits, budget);
    }
    return once(
        tape,
        SearchEngine.NAME,
        budget,
        progress,
        (account, meter) -> {
          try (Account own = account.child("negative cycle")) {
            NegativeCycle.visit(tape, own, meter, visitor);
          }
          return "Bellman-Ford";
        });
  }

  /** Builds a given plan. If that fails, the accountant holds nothing. */
  public Run(Tape tape, Plan plan, Accountant accountant, Progress progress) {
    this.tape = tape;
    this.plan = plan;
    this.accountant = accountant;
    Account opened = accountant.open("index");
    account = opened;
    long start = System.nanoTime();
    Meter meter = new Meter(tape.watching(progress));
    try {
      index = tape.guard(() -> plan.builder().build(opened, meter));
    } catch (RuntimeException e) {
      opened.close();
      throw e;
    }
    buildNanos = System.nanoTime() - start;
    buildSteps = meter.steps();
    indexBits = opened.held();
    long limit =
        Math.max(Planner.usable(accountant.limit()), Math.min(plan.bits(), accountant.limit()));
    workers = new Workers(accountant, limit - indexBits);
  }

  /** The least budget in which every task can be answered beside this index. */
  public long bitsForEveryTask() {
    return indexBits + Reserve.SMALLEST.bits(index, tape, plan.request());
  }

  /**
   * The way in which one thread answers a task. The planned task keeps within the plan's peak, and
   * any other may use the whole budget.
   */
  @SuppressWarnings("unchecked") // Each task is stored with a plan for its own kind of solver.
  public <S> SolverPlan<S> solverFor(Task<S> task) {
    return recurs(task)
        ? (SolverPlan<S>) recurring.computeIfAbsent(task, this::chooseSolver)
        : chooseSolver(task);
  }

  private <S> SolverPlan<S> chooseSolver(Task<S> task) {
    Request request = plan.request();
    // A plan may have overestimated its index, so a task that it left to pairs gets another chance.
    long room =
        task.equals(Task.pair()) || (task.equals(request.taskOfASolver()) && !plan.byPairs())
            ? plan.room(indexBits)
            : workers.room() / (task instanceof Task.Pairs ? request.solvers() : 1);
    return task.solver(index, tape, request, room);
  }

  private boolean recurs(Task<?> task) {
    return List.of(Task.pair(), Task.path(), Task.all(), plan.request().taskOfASolver())
        .contains(task);
  }

  /** Whether a solver of this plan is worth keeping while it is idle. */
  boolean keeps(SolverPlan<?> solver) {
    return recurring.containsValue(solver);
  }

  /** How many threads a stream of pairs gets: those that were planned and are not a fork's. */
  int threadsFor(Task.Pairs task) {
    Request request = plan.request();
    long spare = Math.min(request.parallelism(), request.solvers() - (users.get() - 1L));
    int threads = (int) Math.max(1, Math.min(spare, task.atOnce()));
    return threads > 1 && solverFor(task.sharedBy(threads)).bits() <= workers.room() / threads
        ? threads
        : 1;
  }

  /**
   * Borrows a solver for a task. Closing the worker gives it back, and closing the run frees it.
   */
  public <S> Worker<S> borrow(Task<S> task, Progress progress) {
    return workers.borrow(solverFor(task), tape.watching(progress));
  }

  /** Borrows a solver for the pairs that were planned, until the run is closed. */
  public PairSolver pairs(Progress progress) {
    return borrow((Task.Pairs) plan.request().taskOfASolver(), progress).solver();
  }

  Workers workers() {
    return workers;
  }

  /** Counts one more query object that shares it. */
  public void share() {
    users.incrementAndGet();
  }

  /** Counts one fewer, and says whether that was the last. */
  public boolean unshare() {
    return users.decrementAndGet() == 0;
  }

  /** The tape. */
  public Tape tape() {
    return tape;
  }

  /** What was chosen. */
  public Plan plan() {
    return plan;
  }

  /** What was built. */
  public Index index() {
    return index;
  }

  /** The count of this run's bits. */
  public Accountant accountant() {
    return accountant;
  }

  /** The bits that the index keeps. */
  public long indexBits() {
    return indexBits;
  }

  /** The bags or vertices visited while building. */
  public long buildSteps() {
    return buildSteps;
  }

  /** The time that building took. */
  public long buildNanos() {
    return buildNanos;
  }

  /** The bags or vertices visited by all queries so far. */
  public long steps() {
    return workers.steps();
  }

  /** Frees the solvers and the index, and checks that nothing is still held. */
  @Override
  public void close() {
    workers.close();
    account.close();
    accountant.close();
  }
}
