package dev.thimble.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.generate.Family;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Forecasts against counted steps, which need no clock. */
class ForecastTest {
  @Test
  void theSizeOfASearchIsForetoldOnEachKindOfGraph() {
    Random random = new Random(1);
    TestGraph river = new TestGraph("river", 20_000);
    TestGraph history = new TestGraph("history", 20_000);
    for (int v = 1; v < 20_000; v++) {
      river.arc(v, Math.max(0, v - 1 - random.nextInt(200)), 1);
      history.arc(v, v - 1, 1);
      if (v > 50 && v % 4 == 0) {
        history.arc(v, v - 2 - random.nextInt(40), 1);
      }
    }
    for (TestGraph graph :
        List.of(
            river,
            history,
            TestGraphs.generated(Family.THIN, 20_000, 4, 0),
            TestGraphs.generated(Family.BUSHY, 20_000, 4, 0),
            TestGraphs.generated(Family.GRID, 4900, 1, 0))) {
      Tape tape = graph.tape();
      try (Run run =
          Run.start(tape, "search", Request.of(Problem.DISTANCE).withBatchOf(40), Progress.NONE)) {
        PairSolver worker = run.pairs(Progress.NONE);
        for (int i = 0; i < 40; i++) {
          worker.solve(random.nextInt(tape.vertices()), random.nextInt(tape.vertices()));
        }
        double visited = run.steps() / 40.0 * tape.profile().wholeSearch() / tape.vertices();
        double ratio = visited / tape.profile().twoSidedSearch(true);
        assertTrue(ratio > 0.4 && ratio < 2.5, graph + ": " + ratio);
      }
    }
  }

  @Test
  void pairsThatComeSinglyShareNoPass() {
    Tape tape = TestGraphs.generated(Family.GRID, 4900, 1, 0).tape();
    Plan batch =
        Planner.choose(
            tape, "stream", Request.of(Problem.DISTANCE).withBudget(1 << 23).withBatchOf(100));
    Request request = Request.of(Problem.DISTANCE).withBudget(1 << 23).withQueries(100);
    Plan singly = Planner.choose(tape, "stream", request);
    assertEquals("100 pairs a pass", batch.settings());
    assertEquals("", singly.settings());
    assertTrue(singly.queryNanos() > 10 * batch.queryNanos());
    assertEquals("top-rows", Planner.choose(tape, Engines.AUTO, request).engine());
  }
}
