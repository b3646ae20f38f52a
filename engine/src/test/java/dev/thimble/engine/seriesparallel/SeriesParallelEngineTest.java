package dev.thimble.engine.seriesparallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.EngineContract;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.error.BadInputException;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesParallelEngineTest extends EngineContract {
  private static final Engine ENGINE = new SeriesParallelEngine();

  @Override
  protected Engine engine() {
    return ENGINE;
  }

  private static TestGraph generated(int n, int seed, boolean directed) {
    return TestGraphs.generated(
        new Recipe(Family.SERIES_PARALLEL, n, 2, seed, directed ? 100 : 0, seed % 2 == 0));
  }

  @Override
  protected List<TestGraph> graphs() {
    List<TestGraph> graphs = new ArrayList<>();
    for (int seed = 0; seed < 60; seed++) {
      TestGraph graph = generated(seed < 12 ? seed : 3 * seed, seed, seed % 3 != 1);
      graphs.add(graph);
      graphs.add(graph.permuted(seed));
    }
    graphs.add(generated(90, 1, false));
    graphs.add(
        new TestGraph("heaviest", 4).arc(0, 1, 1L << 58).arc(1, 2, -1L << 58).arc(2, 3, 1L << 58));
    return graphs;
  }

  @Override
  protected List<TestGraph> cyclicGraphs() {
    return List.of(
        new TestGraph("negative edge", 3).arc(0, 1, 1).arc(1, 0, -2).arc(1, 2, 5).arc(2, 1, 5));
  }

  @Override
  protected List<TestGraph> largeGraphs() {
    TestGraph bundle = new TestGraph("100,000 parallel paths", 100_002);
    for (int v = 2; v < bundle.vertices(); v++) {
      bundle.arc(0, v, v).arc(v, 1, 3);
    }
    return List.of(bundle, TestGraphs.Large.PATH);
  }

  @Override
  protected TestGraph typical(int scale) {
    return generated(1000 * scale, 1, true);
  }

  @Test
  void everyPairIsRightInOneStep() {
    for (int seed = 0; seed < 20; seed++) {
      TestGraph graph = generated(40, seed, true);
      Request request = roomy(Problem.DISTANCE);
      Plan plan = ENGINE.plan(graph.tape(), request);
      check(graph, plan, 1600);
      try (Run run = start(graph.tape(), plan)) {
        run.pairs(Progress.NONE).solve(0, 39);
        assertEquals(1, run.steps());
      }
    }
  }

  private static String refusal(TestGraph graph) {
    try {
      Run.start(graph.tape(), ENGINE.name(), roomy(Problem.REACH), Progress.NONE).close();
      return "";
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }

  private static void assertRefused(String reason, int n, int... ends) {
    TestGraph graph = new TestGraph(reason, n);
    for (int i = 0; i < ends.length; i += 2) {
      graph.arc(ends[i], ends[i + 1], 1);
    }
    assertTrue(refusal(graph).contains(reason), refusal(graph));
  }

  @Test
  void anyOtherGraphIsRefusedWithTheReason() {
    assertRefused("leave 4 vertices", 4, 0, 1, 0, 2, 1, 2, 1, 3, 2, 3);
    assertRefused("both sources", 3, 0, 2, 1, 2);
    assertRefused("both sinks", 3, 0, 1, 0, 2);
    assertRefused("nothing connects", 4, 0, 1, 2, 3);
    assertRefused("a cycle runs", 3, 0, 1, 1, 2, 2, 0);
    assertRefused("has a loop", 3, 0, 1, 1, 2, 1, 1);
    assertRefused("too many arcs", 1, 0, 0);
    assertRefused("leave 4 vertices", 4, 0, 1, 1, 0, 0, 2, 2, 0, 0, 3, 3, 0);
  }

  /** By the definition: an arc, two graphs in series, or two in parallel. */
  private static boolean composed(
      List<TestGraph.Arc> arcs, int set, int source, int sink, boolean directed) {
    if (Integer.bitCount(set) == 1) {
      TestGraph.Arc arc = arcs.get(Integer.numberOfTrailingZeros(set));
      return (arc.from() == source && arc.to() == sink)
          || (!directed && arc.from() == sink && arc.to() == source);
    }
    int terminals = 1 << source | 1 << sink;
    for (int part = (set - 1) & set; part > 0; part = (part - 1) & set) {
      int shared = touched(arcs, part) & touched(arcs, set ^ part);
      int joint = Integer.numberOfTrailingZeros(shared);
      if (shared == terminals
          ? composed(arcs, part, source, sink, directed)
              && composed(arcs, set ^ part, source, sink, directed)
          : shared == 1 << joint
              && (shared & terminals) == 0
              && composed(arcs, part, source, joint, directed)
              && composed(arcs, set ^ part, joint, sink, directed)) {
        return true;
      }
    }
    return false;
  }

  private static int touched(List<TestGraph.Arc> arcs, int set) {
    return IntStream.range(0, arcs.size())
        .filter(i -> (set >> i & 1) == 1)
        .map(i -> 1 << arcs.get(i).from() | 1 << arcs.get(i).to())
        .reduce(0, (a, b) -> a | b);
  }

  @Test
  void recognitionAgreesWithTheDefinition() {
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 400; trial++) {
      int n = 3 + random.nextInt(3);
      boolean directed = trial % 4 > 0;
      List<TestGraph.Arc> edges = new ArrayList<>();
      TestGraph graph = new TestGraph("trial " + trial, n);
      for (int u = 0; u < n; u++) {
        for (int v = u + 1; v < n; v++) {
          if (edges.size() < 7 && random.nextInt(10) < (v == u + 1 ? 8 : 4)) {
            boolean back = random.nextInt(10) == 0;
            edges.add(new TestGraph.Arc(back ? v : u, back ? u : v, 1));
            graph.arc(back ? v : u, back ? u : v, 1 + random.nextInt(9));
            if (!directed) {
              graph.arc(back ? u : v, back ? v : u, 1);
            }
          }
        }
      }
      int all = (1 << edges.size()) - 1;
      boolean expected =
          touched(edges, all) == (1 << n) - 1
              && IntStream.range(0, n * n)
                  .anyMatch(i -> i / n != i % n && composed(edges, all, i / n, i % n, directed));
      assertEquals(expected, refusal(graph).isEmpty(), edges + ": " + refusal(graph));
      accepted += expected ? 1 : 0;
    }
    assertTrue(accepted > 80 && accepted < 320, accepted + " accepted");
  }

  @Test
  void autoTakesItOnlyForAGraphOfItsKind() {
    Request many = Request.of(Problem.DISTANCE).withBudget(1L << 30).withBatchOf(1_000_000);
    assertEquals(ENGINE.name(), Planner.choose(typical(10).tape(), "auto", many).engine());
    Tape tree = TestGraphs.generated(Family.BUSHY, 10_000, 1, 100).tape();
    assertNotEquals(ENGINE.name(), Planner.choose(tree, "auto", many).engine());
  }
}
