package dev.thimble.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.generate.Family;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Run;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.Task;
import dev.thimble.tape.Tape;
import org.junit.jupiter.api.Test;

/**
 * How the indexes of Chatterjee, Ibsen-Jensen and Pavlogiannis grow with n at one width. From 4,000
 * vertices to 40,000 a factor of log n is 1.28.
 */
class IndexBoundsTest {
  private static final Request DISTANCE = Request.of(Problem.DISTANCE);
  private static final Request REACH = Request.of(Problem.REACH);
  private static final double LOG = Math.log(40_000) / Math.log(4000);
  private static final double SLACK = 1.1;

  /** An entry has room for the longest path, which is ten times as long. */
  private static final double ENTRY = 1.16;

  /** The index's bits a vertex, the building's steps a vertex, and the steps of some queries. */
  private static double[] counts(String engine, Request request, int n) {
    TestGraph graph = TestGraphs.generated(Family.THIN, n, 4, 2);
    Tape tape = graph.tape();
    try (Run run = EngineContract.start(tape, Engines.named(engine).plan(tape, request))) {
      for (int[] pair : graph.pairs(request.task() instanceof Task.All ? 1 : 400)) {
        Walks.ask(run, pair[0], pair[1], (v, distance) -> {});
      }
      return new double[] {
        (double) run.indexBits() / n, (double) run.buildSteps() / n, run.steps()
      };
    }
  }

  /** Takes the most that each of the counts may grow by. */
  private static void assertGrowth(String engine, Request request, double... most) {
    double[] small = counts(engine, request, 4000);
    double[] large = counts(engine, request, 40_000);
    for (int i = 0; i < most.length; i++) {
      assertTrue(
          large[i] / small[i] <= SLACK * most[i], "count " + i + ": " + small[i] + ", " + large[i]);
    }
  }

  @Test
  void localDistancesAreLinear() {
    assertGrowth("shortcuts", DISTANCE.withTask(Task.all()), ENTRY, 1, 10);
  }

  @Test
  void shortcutsAnswerInConstantSteps() {
    assertGrowth("shortcuts", DISTANCE, ENTRY, 1, 1);
    assertGrowth("shortcuts", DISTANCE.withLambda(1), ENTRY, 1, 1);
  }

  @Test
  void labelsHaveLogarithmicLength() {
    for (String engine : new String[] {"hierarchy", "labels"}) {
      double pair = engine.equals("labels") ? 1 : LOG;
      assertGrowth(engine, REACH, LOG, 1, pair);
      assertGrowth(engine, DISTANCE, ENTRY * LOG, 1, pair);
    }
  }
}
