package dev.thimble.spi;

import dev.thimble.space.Account;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * An engine with its parameters chosen for a request. The times are rough, and serve only to rank
 * plans.
 *
 * @param settings the parameters for people to read; may be empty
 * @param bits a bound on the peak: building, the index, the request's solvers and its reserve
 * @param query the work of a mean query on one thread
 * @param byPairs whether the index has no solver of its own for the task
 */
public record Plan(
    String engine,
    Request request,
    String settings,
    long bits,
    Forecast build,
    Forecast query,
    boolean byPairs,
    Builder builder) {

  /** Does a plan's preparation. */
  @FunctionalInterface
  public interface Builder {
    /** Builds the index. What it keeps stays charged to the account, and nothing else does. */
    Index build(Account account, Meter meter);
  }

  /** Finds a plan's peak and its solver by a {@link Account#measure dry run} of the builder. */
  public static Plan of(
      Engine engine, Tape tape, Request request, Forecast build, Builder builder) {
    Account account = Account.dryRun();
    Index index = builder.build(account, new Meter(Progress.NONE));
    long room = Math.max(0, request.budget() - account.held()) / request.solvers();
    SolverPlan<?> solver = request.taskOfASolver().solver(index, tape, request, room);
    try (Account reserve = account.child("reserve")) {
      reserve.charge(request.reserve().bits(index, tape, request));
    }
    account.charge(request.solvers(), solver.bits());
    return new Plan(
        engine.name(),
        request,
        solver.settingsOn(index),
        account.peak(),
        build,
        solver.query(),
        solver.byPairs(),
        builder);
  }

  /** The same, but given a saved index it loads that in place of building. */
  public static Plan of(
      Engine engine,
      Tape tape,
      Request request,
      @Nullable IndexReader saved,
      Forecast build,
      Builder builder) {
    return saved == null
        ? of(engine, tape, request, build, builder)
        : of(engine, tape, request, saved.load(), saved.loading(builder));
  }

  /** For work that cannot know its size or time beforehand. It may take the whole budget. */
  public static Plan unmeasured(String name, Request request, Builder builder) {
    return new Plan(
        name, request, "", request.budget(), Forecast.NONE, Forecast.NONE, false, builder);
  }

  /** The same with another builder, and that builder's bound on the peak. */
  public Plan withBuilder(long peak, Builder other) {
    return new Plan(engine, request, settings, peak, build, query, byPairs, other);
  }

  /** Whether the peak is within the request's budget. */
  public boolean fits() {
    return bits <= request.budget();
  }

  /** The bits that the plan leaves each solver, beside an index of this size. */
  public long room(long indexBits) {
    return Math.max(0, bits - indexBits) / request.solvers();
  }

  /** The predicted time of building. */
  public double buildNanos() {
    return build.nanos();
  }

  /** The predicted time of a query. */
  public double queryNanos() {
    return query.nanos();
  }

  /** The predicted time of the whole request. */
  public double nanos() {
    return buildNanos() + queryNanos() * request.queriesInTurn();
  }
}
