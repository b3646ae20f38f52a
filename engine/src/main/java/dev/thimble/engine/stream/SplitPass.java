package dev.thimble.engine.stream;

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
 * One pair's pass along a deep tree, where the fold soon forgets how it started: rank convergence
 * (Maleki, Musuvathi and Mytkowicz, "Parallelizing Dynamic Programming Through Rank Convergence").
 *
 * <p>So the first {@link Lane} starts a little before the lower end, if it can show that the bags
 * before that do not matter. Each further thread's lane starts from a guess, and the lane before it
 * runs on to its checkpoint. If they agree there, the guess has done no harm. If not, the earlier
 * lane does the later one's work again, so the answer is exact either way.
 */
final class SplitPass implements PairSolver {
  /** A shorter lane would not repay the start of its thread. */
  static final int LEAST_LANE = 1 << 15;

  /** A lane's checkpoint lies past its start by its length divided by this. */
  private static final int OVERLAP = 256;

  // The first lane needs a span of bags in which to forget its start, and tries ever longer ones.
  // Together the tries add little to a whole pass.
  private static final int FIRST_SPAN = 16;
  private static final int SPAN_GROWTH = 16;

  /** With less {@link #coverage} than this, too few pairs could start late. */
  private static final double LEAST_COVERAGE = 0.5;

  /** A tree is low if its height is at most so many times the square root of its size. */
  private static final int LOW_TREE = 4;

  // The coverage is estimated from so many vertices. One counts if its way to the spine passes
  // fewer than LONGEST_CLIMB bags, and at most one in SHORT_BRANCH of all vertices.
  private static final int SAMPLES = 16;
  private static final int LONGEST_CLIMB = 256;
  private static final int SHORT_BRANCH = 64;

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

  /**
   * Whether the tree is narrow, and enough of it lies along its spine. The weights must also be
   * small enough that an offset, which is a sum of several paths, stays finite.
   */
  static boolean suits(Tape tape) {
    return tape.shape().width() < Long.SIZE
        && tape.pathBound() < SourceGraph.MAX_PATH_WEIGHT / 8
        && (tape.profile().tall() || coverage(tape) >= LEAST_COVERAGE);
  }

  /**
   * Estimates the part of all vertices that lies on the spine, or in short branches off it. A lane
   * can start close to any of those.
   */
  static double coverage(Tape tape) {
    int n = tape.vertices();
    double spineShare = tape.profile().spineShare();
    // A tree that is mostly spine needs no sample, and neither does a low one.
    if (spineShare > 0.5 || tape.shape().height() <= LOW_TREE * Math.sqrt(n)) {
      return spineShare;
    }
    int covered = 0;
    for (int i = 0; i < SAMPLES; i++) {
      covered += isBesideSpine(tape, (int) ((2L * i + 1) * n / (2 * SAMPLES))) ? 1 : 0;
    }
    return Math.max(spineShare, (double) covered / SAMPLES);
  }

  /**
   * The spine is the path up from vertex 0, so it holds the vertices whose subtrees start there.
   */
  private static boolean isBesideSpine(Tape tape, int v) {
    int limit = v + Math.min(tape.vertices() / SHORT_BRANCH, tape.vertices() - v);
    for (int climbed = 0; v < limit && climbed < LONGEST_CLIMB; climbed++, v = tape.parent(v)) {
      if (tape.first(v) == 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public long solve(int from, int to) {
    meter.begin("folding", tape.vertices() / lanes.size());
    beginFirstLane(from, to);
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

  private void beginFirstLane(int from, int to) {
    Lane first = lanes.get(0);
    int lower = Math.min(from, to);
    for (long span = FIRST_SPAN;
        first.fold.monotone() && SPAN_GROWTH * span < lower;
        span *= SPAN_GROWTH) {
      if (place(first, lower - 2 * (int) span, (int) span, lower) && first.brackets(from, to)) {
        return;
      }
    }
    first.cut = -1;
    first.checkpoint = -1;
    first.begin(from, to);
  }

  /**
   * Gives a lane a cut at or after v, and a checkpoint {@code span} bags further on. It says
   * whether both lie before {@code end}.
   */
  private boolean place(Lane lane, int v, int span, int end) {
    lane.cut = cutFrom(v);
    lane.checkpoint = cutFrom((int) Math.min(end, (long) lane.cut + span));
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

  /**
   * The first bag from v upwards that can be a cut. Its parent must lie on the spine of a root, so
   * that at most one frame is open after it.
   */
  private int cutFrom(int v) {
    int n = tape.vertices();
    for (int parent = tape.parent(v); parent < n; v = parent, parent = tape.parent(v)) {
      int first = tape.first(parent);
      if (first == 0 || tape.parent(first - 1) == n) {
        break;
      }
    }
    return v;
  }
}
