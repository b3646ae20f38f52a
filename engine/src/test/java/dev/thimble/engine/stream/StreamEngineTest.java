package dev.thimble.engine.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.EngineContract;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.error.NegativeCycleException;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.partition.Grains;
import dev.thimble.plan.Run;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StreamEngineTest extends EngineContract {
  private final StreamEngine engine = new StreamEngine();

  @Override
  protected Engine engine() {
    return engine;
  }

  private Plan split(Tape tape, Problem problem, int lanes, int leastLane) {
    Index index = Index.of(StreamEngine.split(tape, problem, lanes, leastLane));
    return Plan.of(engine, tape, roomy(problem), Forecast.NONE, (account, meter) -> index);
  }

  private static long leastBits(Tape tape, Problem problem) {
    return new StreamEngine().plan(tape, Request.of(problem).withBudget(0)).bits();
  }

  @Test
  void narrowGraphsTakeKilobytes() {
    for (Tape tape : Grains.ladder()) {
      assertTrue(leastBits(tape, Problem.DISTANCE) <= 8 * (16 << 10));
      assertTrue(leastBits(tape, Problem.REACH) <= 8 << 10);
    }
  }

  /** A long path with short branches and arcs over a few steps, so that chains start and stop. */
  private static TestGraph caterpillar(int seed, int n) {
    Random random = new Random(seed);
    TestGraph graph = new TestGraph("caterpillar " + seed, n);
    int[] potential = random.ints(n, 0, seed % 2 == 0 ? 1 : 50).toArray();
    for (int v = 1; v < n; v++) {
      for (int span = 1; span <= 1 + seed % 5 && span <= v; span++) {
        int u = random.nextInt(60) == 0 ? Math.max(0, v - 7) : v - span;
        if (random.nextInt(10) < 8 && (seed % 7 != 0 || v / 400 == u / 400)) {
          graph.arc(u, v, random.nextInt(99) + potential[u] - potential[v]);
          graph.arc(v, random.nextInt(40) == 0 ? v : u, 50 + random.nextInt(99));
        }
      }
    }
    return graph;
  }

  @Test
  void aPassSplitAmongThreadsIsExact() {
    List<TestGraph> graphs = new ArrayList<>(TestGraphs.SMALL.subList(8, 50));
    for (int seed = 0; seed < 24; seed++) {
      graphs.add(caterpillar(seed, 900));
      graphs.add(
          TestGraph.of(
              new Recipe(Family.THIN, 900, 1 + seed % 9, seed, seed / 2.0, seed % 2 == 0)));
    }
    for (int i = 0; i < graphs.size(); i++) {
      TestGraph graph = graphs.get(i);
      for (Problem problem : Problem.values()) {
        int leastLane = graph.vertices() < 900 ? 2 : 150;
        check(graph, split(graph.tape(), problem, 1 + i % 4, leastLane), 16);
        check(graph, engine.plan(graph.tape(), roomy(problem).withBudget(0)), 16);
      }
    }
  }

  /** Each leg is a chain, and the next starts just after it, at every remainder of the tape. */
  @Test
  void everyPairOfASpiderIsRight() {
    for (int seed = 0; seed < 16; seed++) {
      Random random = new Random(seed);
      TestGraph spider = new TestGraph("spider " + seed, 1 + 3 * (20 + seed));
      for (int v = 1; v < spider.vertices(); v++) {
        int parent = v % (20 + seed) == 1 ? 0 : v - 1;
        int oneWay = random.nextInt(30);
        if (oneWay != 0) {
          spider.arc(v, parent, random.nextInt(99));
        }
        if (oneWay != 1) {
          spider.arc(parent, v, random.nextInt(99));
        }
      }
      for (Problem problem : Problem.values()) {
        check(spider, engine.plan(spider.tape(), roomy(problem).withBudget(0)), 1 << 14);
      }
    }
  }

  @Test
  void twoThreadsRepeatHardlyAnyStep() {
    Tape tape = Grains.ladder().get(1);
    Request request = Request.of(Problem.DISTANCE).withBudget(1 << 20);
    long[] answers = new long[2];
    for (int threads = 1; threads <= 2; threads++) {
      try (Run run = Run.start(tape, "stream", request.withThreads(threads), Progress.NONE)) {
        answers[threads - 1] = run.pairs(Progress.NONE).solve(5, tape.vertices() - 1);
        assertEquals(threads == 2, run.plan().settings().contains("2 threads"));
        assertTrue(run.steps() < 1.01 * tape.vertices(), run.steps() + " steps");
      }
    }
    assertEquals(answers[0], answers[1]);
  }

  @Test
  void aNearPairOnADeepTreeTakesFewSteps() {
    Tape tape = Grains.ladder().get(1);
    for (Problem problem : Problem.values()) {
      long[] answers = new long[2];
      for (int queries = 1; queries <= 2; queries++) {
        try (Run run =
            Run.start(
                tape,
                "stream",
                Request.of(problem).withBudget(1 << 20).withBatchOf(queries),
                Progress.NONE)) {
          answers[queries - 1] = run.pairs(Progress.NONE).solve(900_500, 900_000);
          assertEquals(queries == 1, run.steps() < 5000, run.steps() + " steps");
        }
      }
      assertEquals(answers[0], answers[1]);
    }
  }

  /** Each rung is dear, so the shortest way across runs down to the foot of the ladder and back. */
  @Test
  void noBagIsSkippedThatAShortestPathNeeds() {
    TestGraph ladder = new TestGraph("ladder", 1200).arc(0, 1, 1).arc(1, 0, 1);
    for (int v = 2; v < 1200; v++) {
      ladder.arc(v, v - 2, 1).arc(v - 2, v, 1).arc(v, v ^ 1, 5000);
    }
    check(ladder, split(ladder.tape(), Problem.DISTANCE, 2, 150), 100);
  }

  /** A typical pair climbs the root's separator, whose bags are far wider than the mean. */
  @Test
  void aBatchOnAWideGraphIsNotTakenToBeCheap() {
    Tape tape = TestGraphs.generated(Family.GRID, 10_000, 1, 20).tape();
    Plan plan =
        engine.plan(tape, Request.of(Problem.DISTANCE).withBudget(1L << 33).withBatchOf(100_000));
    assertTrue(plan.queryNanos() > 2.0 * tape.shape().width() * tape.shape().width());
  }

  @Test
  void aNegativeCycleInsideAChainIsFound() {
    for (int at = 100; at < 140; at++) {
      TestGraph graph = new TestGraph("ladder", 300);
      for (int v = 0; v + 2 < 300; v++) {
        graph.arc(v, v + 1, 5).arc(v + 1, v + 2, 5).arc(v + 2, v, v == at ? -11 : 9);
      }
      Tape tape = graph.tape();
      for (Plan plan :
          List.of(
              engine.plan(tape, roomy(Problem.DISTANCE).withBudget(0)),
              split(tape, Problem.DISTANCE, 3, 50))) {
        try (Run run = start(tape, plan)) {
          String vertex =
              assertThrows(NegativeCycleException.class, () -> run.pairs(Progress.NONE).solve(0, 1))
                  .vertex();
          assertEquals(at + 2, Integer.parseInt(vertex), 1);
        }
      }
    }
  }
}
