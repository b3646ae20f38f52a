package dev.thimble.join;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.join.graph.JoinGraphTest;
import dev.thimble.join.input.MatchedTapes;
import dev.thimble.plan.Run;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import dev.thimble.store.Progress;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The sizes of Theorem 2, and the space and steps of Theorem 3, with the constants reached. */
class JoinBoundsTest {
  private static final long AMPLE = 1L << 29;
  private static final int LOG = 11;
  private static final int N = 1 << LOG;
  private static final int KAPPA = 4;
  private static final Random RANDOM = new Random(1);
  private static final TestGraph PATH = GraphClass.PATH.random(N, RANDOM);
  private static final TestGraph ZIGZAG = GraphClass.UNORIENTED_PATH.random(N, RANDOM);
  private static final TestGraph OUT_TREE = GraphClass.OUT_TREE.random(N, RANDOM);
  private static final TestGraph TREE = GraphClass.UNORIENTED_TREE.random(N, RANDOM);
  private static final TestGraph CHAINS = chains();
  private static final TestGraph OTHER_CHAINS = chains();

  /** Chains are quadratic on the first. The fan keeps them from the second at any size. */
  private static final List<TestGraph> PLANAR =
      List.of(
          PlanarGraphs.hub(N / 2 - 2).permuted(1),
          PlanarGraphs.withFan(PlanarGraphs.grid(N - 160, 44, 0.02, RANDOM), 160).permuted(2));

  /** Dipaths side by side, with arcs across them at random. */
  private static TestGraph chains() {
    TestGraph graph = new TestGraph("chains", N);
    for (int v = KAPPA; v < N; v++) {
      graph.arc(v - KAPPA, v, 1).arc(Math.max(0, v - KAPPA - RANDOM.nextInt(KAPPA)), v, 1);
    }
    return graph.permuted(RANDOM.nextLong());
  }

  /** The bound is a multiple of n log2 n. */
  private static void assertSize(double bound, TestGraph first, TestGraph second) {
    double size = JoinGraphTest.size(first, second, true);
    assertTrue(size < bound, first + " with " + second + ": " + size);
  }

  @Test
  void aHubTakesAFewArcsAVertex() {
    TestGraph hub = PlanarGraphs.hub(3000);
    MatchedTapes graphs =
        new MatchedTapes(hub.tape(), GraphClass.PATH.random(hub.vertices(), new Random(2)).tape());
    long[] arcs = {0};
    assertEquals("planar digraph with path", JoinGraphTest.classes(graphs, AMPLE, () -> arcs[0]++));
    assertTrue(arcs[0] < 2L * hub.vertices(), arcs[0] + " arcs");
  }

  /** A cover by chains takes about k² steps here, and must not be finished just to be compared. */
  @Test
  void aHubIsCoveredInNearlyLinearSteps() {
    try (Run run =
        ReportingTest.start(new TwoGraphs(PLANAR.get(0).tape(), PATH.tape()), "auto", AMPLE, N)) {
      assertEquals("planar digraph with path", run.index().settings());
      assertTrue(run.buildSteps() < 15L * N * LOG, run.buildSteps() + " steps");
    }
  }

  @Test
  void planarSizes() {
    for (TestGraph planar : PLANAR) {
      assertSize(LOG / 4.0, planar, PATH);
      assertSize(LOG / 4.0, ZIGZAG, planar);
      assertSize(LOG / 4.0, planar, OUT_TREE);
      assertSize(LOG * LOG / 20.0, planar, planar.permuted(4));
      assertSize(KAPPA * LOG / 8.0, CHAINS, planar);
    }
  }

  @Test
  void chainSizes() {
    assertSize(KAPPA, CHAINS, PATH);
    assertSize(KAPPA * KAPPA / 2.0, CHAINS, OTHER_CHAINS);
  }

  /** Asserts the index's words a vertex, and that an answer of k takes fixed + each k steps. */
  private static void assertReporting(
      double words, double fixed, double each, TestGraph first, TestGraph second) {
    TwoGraphs graphs = new TwoGraphs(first.tape(), second.tape());
    try (Run run = ReportingTest.start(graphs, "auto", AMPLE, N)) {
      assertEquals("join-index", run.plan().engine());
      SweepSolver worker = run.borrow(Task.all(), Progress.NONE).solver();
      assertTrue(run.accountant().held() < words * Integer.SIZE * N, run.index().settings());
      for (int v = 1; v < N; v += 61) {
        long before = run.steps();
        int k = ReportingTest.report(graphs, worker, "" + v).size();
        assertTrue(run.steps() - before < fixed + each * k, run.index().settings() + " at " + v);
      }
    }
  }

  @Test
  void treeReporting() {
    assertReporting(10, LOG * LOG, LOG, OUT_TREE, PATH);
    assertReporting(10, LOG * LOG, LOG, TREE, ZIGZAG);
    assertReporting(10, LOG * LOG * LOG, LOG, OUT_TREE, TREE);
    assertReporting(10, LOG * LOG * LOG, LOG, TREE, TREE);
  }

  @Test
  void planarReporting() {
    for (TestGraph planar : PLANAR) {
      assertReporting(4 * LOG, LOG * LOG * LOG / 2.0, LOG * LOG / 2.0, planar, OUT_TREE);
      assertReporting(1.5 * LOG * LOG, 0, LOG * LOG * LOG / 2.0, planar, planar.permuted(4));
      assertReporting(4 * (KAPPA + LOG), KAPPA * LOG * LOG / 2.0, LOG * LOG / 2.0, CHAINS, planar);
    }
  }

  @Test
  void chainReporting() {
    assertReporting(5 * KAPPA, KAPPA * LOG * LOG, LOG, CHAINS, OUT_TREE);
    assertReporting(4 * (KAPPA + KAPPA), 2 * KAPPA * KAPPA * LOG, 2 * LOG, CHAINS, OTHER_CHAINS);
  }
}
