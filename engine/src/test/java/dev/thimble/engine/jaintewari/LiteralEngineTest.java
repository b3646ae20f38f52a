package dev.thimble.engine.jaintewari;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.EngineContract;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.error.BadInputException;
import dev.thimble.error.BudgetException;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiteralEngineTest extends EngineContract {
  private static final LiteralEngine ENGINE = new LiteralEngine();
  private static final Request REQUEST = roomy(Problem.REACH);

  @Override
  protected Engine engine() {
    return ENGINE;
  }

  @Override
  protected List<TestGraph> graphs() {
    return quick(super.graphs());
  }

  @Override
  protected List<TestGraph> cyclicGraphs() {
    return quick(super.cyclicGraphs());
  }

  private static List<TestGraph> quick(List<TestGraph> graphs) {
    return graphs.stream().filter(g -> ENGINE.plan(g.tape(), REQUEST).queryNanos() < 1e6).toList();
  }

  @Override
  protected List<TestGraph> largeGraphs() {
    return List.of();
  }

  @Override
  protected TestGraph typical(int scale) {
    return TestGraphs.generated(Family.THIN, 7 + scale / 3, 2, 50);
  }

  private static TestGraph path(int n) {
    return TestGraphs.generated(Family.THIN, n, 1, 0);
  }

  @Test
  void takesExactlyTheStepsOfLemma16() {
    // Leaves have two vertices: 2^h d C(h + log d, log d) with d = n and h = log n - 1.
    long[][] expected = {{2, 2}, {4, 2 * 4 * 3}, {8, 4 * 8 * 10}, {16, 8 * 16 * 35}};
    for (long[] row : expected) {
      Tape tape = path((int) row[0]).tape();
      try (Run run = start(tape, ENGINE.plan(tape, REQUEST))) {
        assertEquals(0, run.pairs(Progress.NONE).solve(tape.vertices() - 1, 0));
        assertEquals(row[1], run.steps());
      }
    }
  }

  @Test
  void answersOnDeeperAndUnevenTrees() {
    for (int seed = 0; seed < 6; seed++) {
      Family family = seed % 2 == 0 ? Family.BUSHY : Family.THIN;
      TestGraph graph = TestGraph.of(new Recipe(family, 16, 1 + seed / 2, seed, 40, false));
      check(graph, ENGINE.plan(graph.tape(), REQUEST), 9);
    }
  }

  @Test
  void refusesAtOnceWithTheStepCount() {
    // 2^9 * 1024 * C(19, 10).
    assertTrue(refusal(path(1024).tape()).contains("take 48,432,676,864 steps"));
    assertTrue(refusal(TestGraphs.Large.MILLION_PATH.tape()).contains("take at least 37,"));
  }

  private static String refusal(Tape tape) {
    return assertThrows(BadInputException.class, () -> Planner.choose(tape, ENGINE.name(), REQUEST))
        .getMessage();
  }

  @Test
  void autoNeverPicksItEvenWhereNothingElseFits() {
    for (TestGraph graph : graphs()) {
      Request request = REQUEST.withBudget(ENGINE.plan(graph.tape(), REQUEST).bits());
      try {
        assertNotEquals(ENGINE.name(), Planner.choose(graph.tape(), "auto", request).engine());
      } catch (BudgetException e) {
        assertTrue(!e.getMessage().contains(ENGINE.name()), e.getMessage());
      }
    }
  }
}
