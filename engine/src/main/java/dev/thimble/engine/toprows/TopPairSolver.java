package dev.thimble.engine.toprows;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;

/**
 * Answers a pair. Each end leaves its cell and climbs to the root, and the answer is the best sum
 * over their common ancestors. This is right because a shortest path has a highest vertex, which is
 * either a common ancestor or lies in a cell that both ends share.
 */
final class TopPairSolver implements PairSolver {
  /**
   * Among the common ancestors, the bounds that prune the climb are renewed after this many nodes.
   */
  private static final int BOUND_EVERY = 32;

  private final CellSolver cells;
  private final Climb forward;
  private final Climb backward;
  private final Meter meter;

  /** Whether a path can only get heavier as it grows. */
  private final boolean monotone;

  TopPairSolver(TopRows index, CellSolver cells, Account account, Meter meter) {
    this.cells = cells;
    this.meter = meter;
    account.count(this);
    account.variables(4, 4);
    forward = index.climb(true, account);
    backward = index.climb(false, account);
    monotone = index.problem().monotoneOn(index.tape());
    meter.begin("answering", 0);
  }

  @Override
  public long solve(int from, int to) {
    if (from == to) {
      return 0;
    }
    long best = forward.enter(from, true, to, cells);
    if (forward.ended() || !MinPlus.finite(forward.least())) {
      return MinPlus.answer(best);
    }
    best = Math.min(best, backward.enter(to, false, from, cells));
    int nodes = 0;
    for (; forward.node != backward.node; nodes++) {
      (forward.node < backward.node ? forward : backward).rise(INFINITY);
    }
    meter.step(nodes);
    return MinPlus.answer(monotone ? meetPruned(best) : meet(best));
  }

  private long meet(long best) {
    while (!forward.ended()) {
      best = Math.min(best, forward.rise(INFINITY) + backward.rise(INFINITY));
      meter.step(2);
    }
    return best;
  }

  /**
   * Climbs the common ancestors, and skips each row that cannot improve on the best path, even when
   * joined to the other end's lightest.
   */
  private long meetPruned(long best) {
    while (!forward.ended()) {
      best = Math.min(best, forward.meet(backward));
      long leastForward = forward.least();
      long leastBackward = backward.least();
      if (leastForward + leastBackward >= best) {
        break;
      }
      int nodes = 0;
      for (; nodes < BOUND_EVERY && !forward.ended(); nodes++) {
        best =
            Math.min(best, forward.rise(best - leastBackward) + backward.rise(best - leastForward));
      }
      meter.step(2L * nodes);
    }
    return best;
  }
}
