package dev.thimble.spi;

import dev.thimble.tape.Tape;
import java.util.List;
import java.util.function.Function;

/** The room that a plan keeps beside its index, for tasks that its request does not name. */
public enum Reserve {
  /** No room: only the request's own task will be asked. */
  NONE,

  /** Enough for the smallest solver of every task, which may be slow. */
  SMALLEST,

  /** Enough for the index's own solver of every task, with some seeds. */
  OWN;

  /** Room is kept for so many seeds at most. */
  private static final int MOST_SEEDS = 1024;

  /** The budget has so many bits for each of those seeds, which then take a sixteenth of it. */
  private static final int BUDGET_OF_A_SEED = 16 * Long.SIZE;

  /** Room is kept for a list of so many nearest targets. */
  private static final int NEAREST = 32;

  /**
   * Plans with the request's reserve and, while the plan does not fit, with a smaller one. So a
   * reserve never makes a budget too small, unless it is the {@code least} that will do.
   */
  public static Plan mostThatFits(Request request, Reserve least, Function<Request, Plan> planner) {
    Plan plan = planner.apply(request);
    if (plan.fits() || request.reserve().compareTo(least) <= 0) {
      return plan;
    }
    Reserve smaller = request.reserve() == OWN ? SMALLEST : NONE;
    return mostThatFits(request.withReserve(smaller), least, planner);
  }

  /** The bits that this reserve takes beside an index. */
  public long bits(Index index, Tape tape, Request request) {
    if (this == NONE) {
      return 0;
    }
    int seeds =
        (int) Math.min(Math.min(MOST_SEEDS, tape.vertices()), request.budget() / BUDGET_OF_A_SEED);
    seeds = Math.max(2, this == OWN ? seeds : 0);
    long bits =
        Math.max(
            bits(Task.all(), index, tape, request),
            bits(new Task.All(seeds, 0), index, tape, request));
    if (request.problem() == Problem.DISTANCE) {
      Task.Nearest nearest = new Task.Nearest(seeds, 0, Math.min(seeds, NEAREST));
      bits = Math.max(bits, bits(Task.path(), index, tape, request));
      bits = Math.max(bits, bits(nearest, index, tape, request));
    }
    return bits;
  }

  private <S> long bits(Task<S> task, Index index, Tape tape, Request request) {
    List<SolverPlan<S>> own = task.ownSolvers(index, 0);
    long shared = task.byPairs(index, tape, request.problem(), 0).bits();
    if (own.isEmpty()) {
      return shared;
    }
    if (this == SMALLEST) {
      return Math.min(shared, own.get(0).bits());
    }
    // More seeds may come than there is room for, and those must still be answered by pairs.
    return task instanceof Task.Paths ? own.get(0).bits() : Math.max(shared, own.get(0).bits());
  }
}
