package dev.thimble.plan;

import dev.thimble.engine.Engine;
import dev.thimble.engine.Plan;
import dev.thimble.engine.Request;
import dev.thimble.error.BadInputException;
import dev.thimble.error.BudgetException;
import dev.thimble.space.Accountant;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Picks the plan that should be quickest within a budget, or refuses before any work is done. */
public final class Planner {
  private static final long AUTO_BUDGET = 64L << 23;

  /** The heap that the JVM and the command line use for themselves. */
  private static final long HEAP_RESERVE = 6L << 20;

  private Planner() {}

  /** The budget of a user who names none: 64 MiB for {@code auto}, and otherwise no limit. */
  public static long defaultBudget(String engine) {
    return Engines.AUTO.equalsIgnoreCase(engine) ? AUTO_BUDGET : Accountant.UNLIMITED;
  }

  /** The plan for the named engine, or for {@code auto}. */
  public static Plan choose(Tape tape, String engine, Request request) {
    if (Engines.AUTO.equalsIgnoreCase(engine)) {
      return quickest(tape, suited(tape, request), request);
    }
    Engine named = Engines.named(engine);
    Optional<String> objection = objection(tape, named, request);
    if (objection.isPresent()) {
      throw new BadInputException(
          "the engine "
              + named.name()
              + " cannot do this: "
              + objection.get()
              + "; try --engine auto");
    }
    return quickest(tape, List.of(named), request);
  }

  /** Why no budget would let an engine serve the request; empty if one would. */
  public static Optional<String> objection(Tape tape, Engine engine, Request request) {
    return engine.serves(request.problem(), request.task())
        ? engine.objection(tape, request)
        : Optional.of("it does not answer " + request.problem() + " for " + request.task());
  }

  private static List<Engine> suited(Tape tape, Request request) {
    List<Engine> suited = new ArrayList<>();
    for (Engine engine : Engines.all()) {
      if (engine.automatic() && objection(tape, engine, request).isEmpty()) {
        suited.add(engine);
      }
    }
    return suited;
  }

  /** An engine's plan, with room left for the buffers that keep several threads fed. */
  public static Plan plan(Tape tape, Engine engine, Request request) {
    long buffers = Answers.bufferBits(request);
    Plan plan = engine.plan(tape, request.withBudget(Math.max(0, request.budget() - buffers)));
    return plan.withBits(plan.bits() + buffers);
  }

  /** As much of a budget as the Java heap can safely hold. */
  public static long usable(long budget) {
    long heap = Math.max(0, Math.min(1L << 50, Runtime.getRuntime().maxMemory()) - HEAP_RESERVE);
    return Math.min(budget, heap * Byte.SIZE * 2 / 3);
  }

  /** A budget beyond the Java heap is no use, so plans that fit the heap too come first. */
  private static Plan quickest(Tape tape, List<Engine> engines, Request request) {
    Plan best = best(tape, engines, request.withBudget(usable(request.budget())));
    if (best.bits() > request.budget()) {
      String what =
          engines.size() == 1 ? best.engine() : "the smallest engine, " + best.engine() + ",";
      throw new BudgetException(what, best.bits(), request.budget());
    }
    return best;
  }

  /** The quickest plan that fits or, if none does, the smallest. */
  private static Plan best(Tape tape, List<Engine> engines, Request request) {
    Plan best = plan(tape, engines.get(0), request);
    for (Engine engine : engines.subList(1, engines.size())) {
      Plan plan = plan(tape, engine, request);
      if (Math.max(plan.bits(), best.bits()) > request.budget()
          ? plan.bits() < best.bits()
          : plan.nanos(request) < best.nanos(request)) {
        best = plan;
      }
    }
    return best;
  }
}
