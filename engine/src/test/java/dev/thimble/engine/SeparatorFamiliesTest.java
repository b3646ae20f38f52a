package dev.thimble.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.generate.Family;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Run;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.tape.Tape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bounds for graphs whose separators have O(√n) vertices, under a nested dissection. */
class SeparatorFamiliesTest {
  private static final int SMALL = 500;
  private static final int LARGE = 8000;

  private static TestGraph graph(Family family, int n) {
    return TestGraphs.generated(family, n, 4, 50);
  }

  /** The exponent of n between the two sizes. */
  private static double slope(long small, long large) {
    return Math.log((double) large / (double) small) / Math.log((double) LARGE / SMALL);
  }

  @Test
  void jainTewariTakesRootNLogNBitsOnPlanarGraphs() {
    Request least = Request.of(Problem.REACH).withBudget(0);
    for (int n : new int[] {SMALL, LARGE}) {
      TestGraph graph = graph(Family.PLANAR, n);
      Plan plan = Engines.named("jain-tewari").plan(graph.tape(), least);
      double bound = 5 * Math.sqrt(n) * Math.log(n) / Math.log(2) + 2048;
      assertTrue(plan.bits() <= bound, n + ": " + plan.bits());
      EngineContract.check(graph, plan, 9);
    }
  }

  /** One more factor of log n would add 0.13 to the slope. */
  @ParameterizedTest
  @EnumSource(names = {"GRID", "PLANAR"})
  void hierarchyHoldsNRootNEntries(Family family) {
    assertEquals(
        1.5, slope(indexBits(graph(family, SMALL)), indexBits(graph(family, LARGE))), 0.08);
  }

  private static long indexBits(TestGraph graph) {
    Tape tape = graph.tape();
    Request request = EngineContract.roomy(Problem.DISTANCE);
    try (Run run = EngineContract.start(tape, Engines.named("hierarchy").plan(tape, request))) {
      return run.indexBits();
    }
  }
}
