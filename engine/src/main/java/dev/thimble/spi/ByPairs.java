package dev.thimble.spi;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The shared solvers, which answer paths, sweeps and nearest targets on any index by its pairs. */
final class ByPairs {
  /** A walk asks about this many pairs for each vertex of its path. */
  private static final double PAIRS_OF_A_VERTEX = 1.5;

  private ByPairs() {}

  /** A solver that works through a {@link PairSolver}. */
  @FunctionalInterface
  private interface Asker<S> {
    S open(PairSolver pairs, Account account, Meter meter);
  }

  static SolverPlan<PathSolver> paths(Index index, Tape tape, long room) {
    return asking(
        index,
        room,
        PAIRS_OF_A_VERTEX * tape.profile().pathVertices(),
        (pairs, account, meter) ->
            new Walk(tape, account.count(new PairGuide(pairs)), account, meter));
  }

  static SolverPlan<SweepSolver> all(
      Index index, Tape tape, Problem problem, Task.All task, long room) {
    return asking(
        index,
        room,
        (double) tape.vertices() * task.seeds(),
        (pairs, account, meter) -> new All(tape, problem, pairs, account, meter));
  }

  /** Where a list of all the wanted targets does not fit, a shorter one is filled several times. */
  static SolverPlan<NearestSolver> nearest(Index index, Task.Nearest task, long room) {
    return SolverPlan.largest(
        1,
        task.count(),
        room,
        places ->
            asking(
                index,
                room,
                task.targets() * Math.ceil((double) task.count() / places),
                (pairs, account, meter) -> new Nearest(pairs, task.count(), places, account)));
  }

  /**
   * Plans a solver that asks {@code count} pairs for each query. The pairs' own solver gets
   * whatever room is left.
   */
  private static <S> SolverPlan<S> asking(Index index, long room, double count, Asker<S> asker) {
    Meter idle = new Meter(Progress.NONE);
    long rest = room - Account.measure(account -> asker.open((from, to) -> 0, account, idle));
    SolverPlan<PairSolver> pairs =
        SolverPlan.best(index.pairs(Task.pair(), Math.max(0, rest)), rest);
    return SolverPlan.ofPairs(
        "by pairs",
        pairs.query().times(count),
        (account, meter) -> asker.open(pairs.open(account, meter), account, meter));
  }

  private static final class PairGuide implements Walk.Guide {
    private final PairSolver pairs;
    private int target;

    PairGuide(PairSolver pairs) {
      this.pairs = pairs;
    }

    @Override
    public void aimAt(int newTarget) {
      target = newTarget;
    }

    @Override
    public long distanceFrom(int v) {
      return pairs.solve(v, target);
    }
  }

  /** Asks for each vertex and each seed. It holds no seed, but reads the list again each time. */
  private static final class All implements SweepSolver, SeedList.Taker {
    private final Tape tape;
    private final PairSolver pairs;
    private final Meter meter;

    /** Whether nothing can be nearer than zero. */
    private final boolean monotone;

    private boolean forward;
    private int vertex;
    private int nearest;
    private long best;

    All(Tape tape, Problem problem, PairSolver pairs, Account account, Meter meter) {
      this.tape = tape;
      this.pairs = pairs;
      this.meter = meter;
      account.count(this);
      monotone = problem.monotoneOn(tape);
    }

    @Override
    public void all(SeedList seeds, boolean outgoing, long limit, SeedVisitor visitor) {
      forward = outgoing;
      for (vertex = 0; vertex < tape.vertices(); vertex++) {
        best = INFINITY;
        seeds.forEach(this);
        meter.work(1);
        if (MinPlus.finite(best)) {
          visitor.visit(nearest, vertex, best);
        }
      }
    }

    @Override
    public void take(int seed, int label, long offset) {
      if (!monotone || offset < best) {
        long distance = offset + (forward ? pairs.solve(seed, vertex) : pairs.solve(vertex, seed));
        if (distance < best) {
          best = distance;
          nearest = label;
        }
      }
    }
  }

  /** Asks for each target, and keeps the best so far. */
  private static final class Nearest implements NearestSolver, SeedList.Taker {
    private final PairSolver pairs;
    private final Shortlist best;
    private final int count;
    private @Nullable SeedList targets;
    private int source;

    Nearest(PairSolver pairs, int count, int places, Account account) {
      this.pairs = pairs;
      this.count = count;
      account.count(this);
      account.variables(1, 0);
      best = new Shortlist(places, account);
    }

    @Override
    public void aimAt(SeedList newTargets) {
      targets = newTargets;
    }

    @Override
    public void nearest(int from, long limit, Visitor visitor) {
      source = from;
      best.clear(limit);
      for (int wanted = count; wanted > 0; best.keepOnlyLater()) {
        Objects.requireNonNull(targets).forEach(this);
        wanted -= best.visit(wanted, visitor);
        if (!best.full()) {
          return;
        }
      }
    }

    @Override
    public void take(int target, int label, long offset) {
      long distance = offset + pairs.solve(source, target);
      if (distance <= best.bound() && !isListedNearer(label, offset)) {
        best.offer(label, distance);
      }
    }

    /** A target that is listed several times counts once, with its least offset. */
    private boolean isListedNearer(int label, long offset) {
      boolean[] found = {false};
      if (offset > 0) {
        Objects.requireNonNull(targets)
            .forEach((v, other, otherOffset) -> found[0] |= other == label && otherOffset < offset);
      }
      return found[0];
    }
  }
}
