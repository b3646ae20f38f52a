package dev.thimble.engine.stream;

import dev.thimble.fold.LateStart;
import dev.thimble.graph.SourceGraph;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Problem;
import dev.thimble.store.Parallel;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * One pair's pass along a spine, where the fold soon forgets how it started.
 *
 * <p>The first {@link Lane} makes a {@link LateStart}, a little before the lower end. Each further
 * thread's lane starts from a guess, and the lane before it runs on to its checkpoint. If they
 * agree there, the guess has done no harm. If not, the earlier lane does the later one's work
 * again, so the answer is exact either way.
 */
final class SplitPass implements PairSolver {
  /** A shorter lane would not repay the start of its thread. */
  static final int LEAST_LANE = 1 << 15;

  /** A lane's checkpoint lies past its start by its length divided by this. */
  private static final int OVERLAP = 256;

  private final Tape tape;
  private final Meter meter;
  private final List<Lane> lanes = new ArrayList<>();
  private final int leastLane;

  SplitPass(Tape tape, Problem problem, int threads, int leastLane, Account account, Meter meter) {
    this.tape = tape;
    this.meter = meter;
    this.leastLane = leastLane;
    account.count(this);
    account.variables(5, 1);
    for (int i = 0; i < threads; i++) {
      lanes.add(new Lane(tape, problem, account, i == 0 ? meter : meter.sibling()));
    }
  }

  /** The weights must be small enough that an offset, which is a sum of paths, stays finite. */
  static boolean suits(Tape tape) {
    return LateStart.suits(tape) && tape.pathBound() < SourceGraph.MAX_PATH_WEIGHT / 8;
  }

  @Override
  public long solve(int from, int to) {
    meter.begin("folding", tape.vertices() / lanes.size());
    lanes.get(0).beginFirst(from, to);
    int count = divide(from, to);
    long others = otherSteps();
    try (Parallel parallel = new Parallel(count)) {
      parallel.run(
          i -> {
            if (i > 0) {
              lanes.get(i).begin(from, to);
            }
            cover(lanes.get(i), i, count);
          });
    }
    Lane right = lanes.get(0);
    long best = MinPlus.INFINITY;
    for (int i = 1; i < count; i++) {
      if (lanes.get(i).continues(right)) {
        best = Math.min(best, right.best());
        right = lanes.get(i);
      } else {
        cover(right, i, count);
      }
    }
    meter.step(otherSteps() - others);
    return Math.min(best, right.best());
  }

  /**
   * Gives a lane a cut at or after v, and a checkpoint {@code span} bags further on. It says
   * whether both lie before {@code end}.
   */
  private boolean place(Lane lane, int v, int span, int end) {
    lane.cut = LateStart.cutFrom(tape, v, 0);
    lane.checkpoint = LateStart.cutFrom(tape, (int) Math.min(end, (long) lane.cut + span), 0);
    return lane.cut < lane.checkpoint
        && lane.checkpoint < end
        && tape.parent(lane.cut) < tape.vertices()
        && tape.parent(lane.checkpoint) < tape.vertices();
  }

  private long otherSteps() {
    return lanes.stream().skip(1).mapToLong(lane -> lane.meter.steps()).sum();
  }

  /** Has a lane fold from the i-th checkpoint to the next, or to the end. */
  private void cover(Lane lane, int i, int count) {
    if (i + 1 < count) {
      lane.foldOn(lanes.get(i).checkpoint, lanes.get(i + 1).checkpoint);
    } else {
      StreamSolver.finish(tape, lane.fold, lanes.get(i).checkpoint + 1);
    }
  }

  /** Shares out the bags that the pass cannot stop before, and returns the number of lanes. */
  private int divide(int from, int to) {
    int end = lanes.get(0).fold.monotone() ? Math.max(from, to) : tape.vertices() - 1;
    int start = lanes.get(0).checkpoint + 1;
    int wanted = Math.max(1, Math.min(lanes.size(), (end - start) / leastLane));
    int length = (end - start) / wanted;
    int span = 1 + Math.max(length, 16 * leastLane) / OVERLAP;
    int count = 1;
    for (int i = 1; i < wanted; i++) {
      int v = Math.max(start + i * length, lanes.get(count - 1).checkpoint + 1);
      count += place(lanes.get(count), v, span, end) ? 1 : 0;
    }
    return count;
  }
}
