package dev.thimble.plan;

import dev.thimble.engine.search.SearchEngine;
import dev.thimble.error.BudgetException;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Engine;
import dev.thimble.spi.IndexReader;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Request;
import dev.thimble.spi.Reserve;
import dev.thimble.spi.SavingEngine;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Picks the plan that should be quickest within a budget, or refuses before any work is done. */
public final class Planner {
  private static final long AUTO_BUDGET = 64L << 23;

  /** The heap that the JVM and the command line use for themselves. */
  private static final long HEAP_RESERVE = 6L << 20;

  /** To make room for the solvers of other threads, a lone pair may become this much slower. */
  private static final double MOST_SLOWING_FOR_THREADS = 1.15;

  /** An engine is planned only if it might save this many times what planning it costs. */
  private static final double PLANNING_ODDS = 2;

  private Planner() {}

  /** The budget of a user who names none: 64 MiB for {@code auto}, and otherwise no limit. */
  public static long defaultBudget(String engine) {
    return Engines.AUTO.equalsIgnoreCase(engine) ? AUTO_BUDGET : Accountant.UNLIMITED;
  }

  /** As much of a budget as the Java heap can safely hold. */
  public static long usable(long budget) {
    long heap = Math.max(0, Math.min(1L << 50, Runtime.getRuntime().maxMemory()) - HEAP_RESERVE);
    return Math.min(budget, heap * Byte.SIZE * 2 / 3);
  }

  /**
   * Lowers a request's budget to what the Java heap can hold, so that plans which fit both are
   * preferred.
   */
  static Request onHeap(Request request) {
    return request.withBudget(usable(request.budget()));
  }

  /**
   * The plan for the named engine, or for {@code auto}. It may use fewer threads than are allowed.
   */
  public static Plan choose(Tape tape, String engine, Request request) {
    return onUsefulThreads(request, fixed -> chooseForAllThreads(tape, engine, fixed));
  }

  /** The same with room for every thread that the request allows. */
  public static Plan chooseForAllThreads(Tape tape, String engine, Request request) {
    return quickest(tape, Candidates.of(tape, engine, request), request, Reserve.NONE);
  }

  /**
   * The same among the engines whose index can be saved. A refusal names a budget in which the
   * index will serve every task. A smaller one is still accepted if it is enough for pairs.
   */
  public static Plan chooseSaving(Tape tape, String engine, Request request) {
    List<Engine> engines = Candidates.saving(tape, engine, request);
    try {
      return onUsefulThreads(request, fixed -> quickest(tape, engines, fixed, Reserve.SMALLEST));
    } catch (BudgetException forEveryTask) {
      Request pairs = request.withThreads(1).withReserve(Reserve.NONE);
      Plan plan = best(tape, engines, onHeap(pairs), Reserve.NONE);
      if (plan.bits() > request.budget()) {
        throw forEveryTask;
      }
      return plan;
    }
  }

  /**
   * The plan that loads a saved index. The engine is {@code auto}, or the one that saved it. An
   * index for distance answers reachability too.
   */
  public static Plan restore(Tape tape, String engine, Request asked, IndexReader saved) {
    SavingEngine maker = Candidates.restoring(tape, engine, asked, saved);
    Request request =
        asked.withProblem(saved.problem()).withReserve(Reserve.NONE).withFallbackToPairs();
    return onUsefulThreads(
        request, fixed -> within(maker.restore(tape, onHeap(fixed), saved), "the index", fixed));
  }

  /**
   * Threads are an upper limit. This plans for one, and then takes the most threads that fit and do
   * no harm. The planner throws a {@link BudgetException} if its threads do not fit.
   */
  public static Plan onUsefulThreads(Request request, Function<Request, Plan> planner) {
    Plan alone = planner.apply(request.withThreads(1));
    boolean forks = request.solvers() > 1 && !request.batched();
    for (int threads = forks ? request.threads() : request.parallelism();
        threads > 1;
        threads = (threads + 1) / 2) {
      try {
        Plan shared = planner.apply(request.withThreads(threads));
        boolean harmless =
            forks
                ? shared.queryNanos() <= MOST_SLOWING_FOR_THREADS * alone.queryNanos()
                : shared.nanos() <= alone.nanos();
        if (harmless && (shared.fits() || !alone.fits())) {
          return shared;
        }
      } catch (BudgetException tooMany) {
        // Half as many may fit.
      }
    }
    return alone;
  }

  /** Whether the engine that was asked for allows a plain search of this request. */
  public static boolean maySearch(String engine, Request request) {
    return (Engines.AUTO.equalsIgnoreCase(engine) || engine.equals(SearchEngine.NAME))
        && Candidates.unused(Engines.named(SearchEngine.NAME), request).isEmpty();
  }

  /**
   * Whether searching a tape that has no order fits, and is quicker than finding an order first.
   */
  public static boolean searchSuffices(Tape tape, String engine, Request request) {
    Plan search = plan(tape, Engines.named(SearchEngine.NAME), onHeap(request.withThreads(1)));
    return engine.equals(SearchEngine.NAME)
        || (search.fits() && search.nanos() < Cost.ORDERED_VERTEX.nanos() * tape.vertices());
  }

  /** An engine's plan, with as much of the request's reserve as fits. */
  public static Plan plan(Tape tape, Engine engine, Request request) {
    return Reserve.mostThatFits(request, Reserve.NONE, each -> engine.plan(tape, each));
  }

  private static Plan quickest(Tape tape, List<Engine> engines, Request request, Reserve least) {
    Plan best = best(tape, engines, onHeap(request), least);
    if (best.bits() > request.budget() && engines.size() > 1) {
      // A refusal promises that the budget it names will do, so that engine must not object then.
      Engine smallest = Engines.named(best.engine());
      if (smallest.inspect(tape, best.bits(), best).isPresent()) {
        List<Engine> others = new ArrayList<>(engines);
        others.removeIf(other -> other.name().equals(smallest.name()));
        return quickest(tape, others, request, least);
      }
    }
    return within(
        best,
        engines.size() == 1 ? best.engine() : "the smallest engine, " + best.engine() + ",",
        request);
  }

  private static Plan within(Plan plan, String what, Request request) {
    if (plan.bits() > request.budget()) {
      throw new BudgetException(what, plan.bits(), request.budget());
    }
    return plan;
  }

  /**
   * The quickest plan that fits or, if none does, the smallest. Engines that are slow to build are
   * slow to plan too, so they come last, when they can often be passed over.
   */
  private static Plan best(Tape tape, List<Engine> all, Request request, Reserve least) {
    List<Engine> engines = new ArrayList<>(all);
    ToDoubleFunction<Engine> stake =
        engine ->
            engine.leastNanos(tape, request) + PLANNING_ODDS * engine.planningNanos(tape, request);
    engines.sort(Comparator.comparingDouble(stake));
    Plan best = null;
    for (Engine engine : engines) {
      if (best == null
          || beats(engine.leastBits(tape, request), stake.applyAsDouble(engine), best)) {
        Plan plan = Reserve.mostThatFits(request, least, each -> engine.plan(tape, each));
        // A path or a sweep by pairs can take hours, so it must be asked for by the engine's name.
        boolean eligible = engines.size() == 1 || !plan.byPairs() || request.task().isMadeOfPairs();
        if (eligible
            && (best == null
                || (beats(plan.bits(), plan.nanos(), best)
                    && engine.inspect(tape, request.budget(), plan).isEmpty()))) {
          best = plan;
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  /** Whether a plan of this size and time is the quicker of two that fit, or else the smaller. */
  static boolean beats(long bits, double nanos, Plan best) {
    return Math.max(bits, best.bits()) > best.request().budget()
        ? bits < best.bits()
        : nanos < best.nanos();
  }
}
