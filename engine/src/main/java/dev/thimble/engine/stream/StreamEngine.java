package dev.thimble.engine.stream;

import dev.thimble.fold.Fold;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SolverPlan;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Shape;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * Answers pairs by one {@link Fold} over the tape, with no index: O(w² log n) bits for reachability
 * and as many words for distance, and O(w) more for each further pair in the pass. This betters
 * Remark 6 of Chatterjee, Ibsen-Jensen and Pavlogiannis, "Improved Algorithms for Reachability and
 * Shortest Path on Low Tree-width Graphs".
 */
public final class StreamEngine implements Engine {
  private static final int MOST_PAIRS = 1 << 20;

  /** With no negative arc, a lone pair is settled after this part of the pass. */
  private static final double SETTLED_AFTER = 0.85;

  /** Along a spine it also skips this part, which lies before its lower end. */
  private static final double SKIPPED_ON_A_SPINE = 0.45;

  /** With no negative arc, a pair of a batch is dropped after this part of the tree's height. */
  private static final double DROPPED_AFTER = 0.6;

  // A batch takes the bags of a spine one by one. That adds so many times their usual time.
  private static final double SPINE_TOLL = 1;
  private static final double SPINE_TOLL_FOR_BITS = 2.5;

  @Override
  public String name() {
    return "stream";
  }

  @Override
  public Plan plan(Tape tape, Request request) {
    Problem problem = request.problem();
    int threads = request.solvers() == 1 && request.queries() == 1 ? request.parallelism() : 1;
    Index passes =
        (task, room) ->
            task.atOnce() == 1
                ? lonePairs(tape, problem, threads)
                : List.of(batches(tape, problem, task.atOnce(), room));
    return Plan.of(this, tape, request, Forecast.NONE, (account, meter) -> passes);
  }

  /** Along a spine a pass can skip its start, and be split among threads. */
  private static List<SolverPlan<PairSolver>> lonePairs(Tape tape, Problem problem, int threads) {
    List<SolverPlan<PairSolver>> ways = new ArrayList<>();
    int mostLanes = SplitPass.suits(tape) ? tape.vertices() / SplitPass.LEAST_LANE : 0;
    for (int lanes = Math.min(mostLanes, threads); lanes > 0; lanes--) {
      ways.add(split(tape, problem, lanes, SplitPass.LEAST_LANE));
    }
    ways.add(pass(tape, problem, 1));
    return ways;
  }

  private static SolverPlan<PairSolver> batches(
      Tape tape, Problem problem, long atOnce, long room) {
    long addressable = Integer.MAX_VALUE / 4 / (tape.shape().width() + 5L);
    int most = (int) Math.max(1, Math.min(atOnce, Math.min(addressable, MOST_PAIRS)));
    return SolverPlan.largest(1, most, room, pairs -> pass(tape, problem, pairs));
  }

  private static SolverPlan<PairSolver> pass(Tape tape, Problem problem, int pairs) {
    return SolverPlan.<PairSolver>of(
            pairs > 1 ? pairs + " pairs a pass" : "",
            pairs > 1 ? inBatch(tape, problem, pairs) : alone(tape, problem, 0),
            (account, meter) -> new StreamSolver(tape, problem, pairs, account, meter))
        .withBatch(pairs);
  }

  /** Plans a lone pair along a spine, on so many threads. */
  static SolverPlan<PairSolver> split(Tape tape, Problem problem, int lanes, int leastLane) {
    return SolverPlan.of(
        lanes == 1 ? "" : "a pass on " + lanes + " threads",
        alone(tape, problem, tape.profile().spineCoverage()).times(1.0 / lanes),
        (account, meter) ->
            new SplitPass(tape, problem, lanes, leastLane, account.child("fold"), meter));
  }

  private static Forecast alone(Tape tape, Problem problem, double coverage) {
    return Fold.pass(tape, problem)
        .times(problem.monotoneOn(tape) ? SETTLED_AFTER - SKIPPED_ON_A_SPINE * coverage : 1);
  }

  private static Forecast inBatch(Tape tape, Problem problem, int pairs) {
    Shape shape = tape.shape();
    boolean reach = problem == Problem.REACH;
    double passes = 1 + (reach ? SPINE_TOLL_FOR_BITS : SPINE_TOLL) * tape.profile().spineShare();
    double climbed = (problem.monotoneOn(tape) ? DROPPED_AFTER : 1) * shape.height();
    // The widest bags lie near the root, so both ends of nearly every pair climb through them.
    double wideBags =
        Math.min(shape.height(), 2.0 * shape.work() / Math.pow(shape.width() + 1.0, 2));
    return Fold.pass(tape, problem)
        .times(passes / pairs)
        .plus(Cost.BATCH_LEVEL, 2 * Math.log(2.0 * pairs) / Math.log(2))
        .plus(Cost.CARRY, climbed)
        .plus(
            reach ? Cost.CARRY_BIT : Cost.CARRY_MEMBER,
            wideBags * Math.max(0, shape.width() - BagWord.NARROW));
  }
}
