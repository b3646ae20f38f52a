package dev.thimble.plan;

import dev.thimble.error.BudgetException;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.spi.Task;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;

/** Answers one job, on a run that is made for it or on one that is given. */
public final class Call {
  /**
   * The sources of a table or of a search for the nearest, when a pipe does not tell their number.
   */
  public static final long UNCOUNTED = 1000;

  private final Job job;
  private final AnswerSink sink;
  private final Progress progress;
  private final Consumer<String> warnings;

  /** The answers go to {@code sink}. */
  public Call(Job job, AnswerSink sink, Progress progress, Consumer<String> warnings) {
    this.job = job;
    this.sink = sink;
    this.progress = progress;
    this.warnings = warnings;
  }

  /**
   * Answers on an index that is given. A small ball is searched beside it, which is far quicker.
   */
  public Outcome on(Inquiry inquiry, Request shaped) {
    Optional<Balls> balls = Balls.of(inquiry.run().tape(), job);
    return Outcome.of(
        inquiry,
        () ->
            balls.isPresent() && balls.get().answer(inquiry, sink)
                ? shaped.queries()
                : inquiry.answer(job, shaped, sink));
  }

  /** The same on a run that was loaded for this call. It closes the run. */
  public Outcome onLoaded(Run run, Request shaped) {
    try (run) {
      return on(new Inquiry(run, progress, warnings), shaped).withBuilding();
    }
  }

  /** Answers by the run's own solver, and closes the run. */
  public Outcome onBuilt(Run run, Request shaped) {
    try (run) {
      return answer(job, run, shaped).withBuilding();
    }
  }

  private Outcome answer(Job part, Run run, Request shaped) {
    Inquiry inquiry = new Inquiry(run, progress, warnings);
    return Outcome.of(inquiry, () -> inquiry.answer(part, shaped, sink));
  }

  /** Plans for the named engine or {@code auto}. A ball that fits the budget needs no plan. */
  public Outcome planned(Tape tape, String engine, Request shaped) {
    Optional<Balls> balls = Balls.of(tape, job).filter(any -> Planner.maySearch(engine, shaped));
    if (balls.isEmpty()) {
      return onBuilt(Run.start(tape, engine, shaped, progress), shaped);
    }
    Accountant accountant = new Accountant(shaped.budget());
    Outcome tried;
    try (Run run = balls.get().runWithoutIndex(accountant, progress)) {
      Inquiry inquiry = new Inquiry(run, progress, warnings);
      tried = Outcome.of(inquiry, () -> balls.get().answer(inquiry, sink) ? shaped.queries() : 0);
    }
    if (tried.queries() > 0) {
      return tried;
    }
    Plan plan;
    try {
      plan = Planner.choose(tape, engine, shaped);
    } catch (BudgetException refusal) {
      OptionalLong bits = balls.get().bitsNeeded(Byte.SIZE * refusal.neededBytes(), progress);
      throw bits.isEmpty() || bits.getAsLong() <= shaped.budget()
          ? refusal
          : new BudgetException("a search as far as this limit", bits.getAsLong(), shaped.budget());
    }
    return onBuilt(new Run(tape, plan, accountant, progress), shaped).after(tried);
  }

  /** Whether the job is of pairs whose number cannot be known before they have all come. */
  public boolean isUncounted() {
    return job instanceof PairsJob pairs && pairs.rows().isEmpty() && pairs.columns() == 0;
  }

  /** Answers such pairs in {@link Instalment}s, and takes a new plan whenever that should pay. */
  public Outcome inInstalments(Tape tape, Request request, Function<Request, Plan> planner) {
    PairsJob pairs = (PairsJob) job;
    boolean paths = pairs.output() != PairsJob.Output.ANSWER;
    // A budget that is too small for one pair is refused before anything is read.
    Plan lone = planner.apply(request.withTask(paths ? Task.path() : Task.pair()));
    Instalment instalment = new Instalment(pairs.source());
    Job part = new PairsJob(instalment, OptionalLong.empty(), 0, pairs.output());
    Accountant accountant = new Accountant(request.budget());
    Request shaped = instalment.begin(request, paths);
    Run run =
        new Run(tape, shaped.queries() == 1 ? lone : planner.apply(shaped), accountant, progress);
    try {
      Outcome earlierRuns = null;
      Outcome thisRun = answer(part, run, shaped).withBuilding();
      while (instalment.awaitMore()) {
        shaped = instalment.begin(request, paths);
        Plan plan = planner.apply(shaped);
        if (plan.nanos() < nanosOn(run, shaped)) {
          run.close();
          run = new Run(tape, plan, accountant, progress);
          earlierRuns = earlierRuns == null ? thisRun : thisRun.after(earlierRuns);
          thisRun = answer(part, run, shaped).withBuilding();
        } else {
          thisRun = answer(part, run, shaped).after(thisRun);
        }
      }
      return earlierRuns == null ? thisRun : thisRun.after(earlierRuns);
    } finally {
      run.close();
    }
  }

  /** The time that a run would take for a request, with nothing more to build. */
  private static double nanosOn(Run run, Request shaped) {
    int threads = shaped.task() instanceof Task.Pairs pairs ? run.threadsFor(pairs) : 1;
    return run.solverFor(shaped.task().sharedBy(threads)).query().nanos()
        * shaped.queries()
        / threads;
  }
}
