package dev.thimble.join;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.error.BudgetException;
import dev.thimble.plan.Run;
import dev.thimble.space.Budgets;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import dev.thimble.store.Progress;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReportingTest {
  private static final long AMPLE = 1L << 29;

  static Run start(TwoGraphs graphs, String engine, long budget, long queries) {
    return graphs.reporting(
        engine, Request.of(Problem.REACH).withBudget(budget).withBatchOf(queries), Progress.NONE);
  }

  static Set<String> report(TwoGraphs graphs, SweepSolver worker, String target) {
    Set<String> found = new HashSet<>();
    worker.all(
        graphs.requireVertex(target),
        false,
        (v, zero) -> assertTrue(found.add(graphs.name(v)), "reported twice"));
    return found;
  }

  /** Checks one target in {@code stride}, and returns the run's description. */
  static String check(JoinCase instance, String engine, long budget, int stride) {
    TwoGraphs graphs = instance.graphs();
    try (Run run = start(graphs, engine, budget, 1000)) {
      SweepSolver worker = run.borrow(Task.all(), Progress.NONE).solver();
      List<String> names = instance.names();
      for (int i = 0; i < names.size(); i += stride) {
        String target = names.get(i);
        assertEquals(instance.expected(target), report(graphs, worker, target), instance::toString);
      }
      assertTrue(run.accountant().peak() <= budget);
      return run.plan().engine() + ": " + run.index().settings();
    }
  }

  @Test
  void theIndexAgreesWithTwoClosuresForEveryPairing() {
    for (JoinCase instance : JoinCase.pairings()) {
      String how = check(instance, "auto", AMPLE, 1);
      assertTrue(how.startsWith("join-index"), how);
    }
  }

  @Test
  void twoRunsAgreeWithTwoClosuresForEveryPairing() {
    for (JoinCase instance : JoinCase.pairings()) {
      assertEquals("search: two backward runs", check(instance, "search", AMPLE, 3));
    }
  }

  @Test
  void everyBudgetFromTheOneThatARefusalNamesWorks() {
    Random random = new Random(1);
    JoinCase instance =
        JoinCase.of(
            GraphClass.DIGRAPH.random(200, random), GraphClass.UNORIENTED_TREE.random(220, random));
    long least = Budgets.neededBytes(() -> start(instance.graphs(), "auto", 8, 1000));
    assertThrows(
        BudgetException.class, () -> start(instance.graphs(), "auto", 8 * least - 8, 1000));
    String how = check(instance, "auto", 8 * least, 40);
    for (long bits = 8 * least; !how.startsWith("join-index"); bits += bits / 16) {
      assertTrue(how.endsWith("an index would not fit"), how);
      how = check(instance, "auto", bits, 40);
    }
  }

  @Test
  void anIndexThatWouldNotPayIsNotBuilt() {
    TestGraph path = GraphClass.tree(400, v -> v - 1, v -> v);
    try (Run run = start(new TwoGraphs(path.tape(), path.tape()), "auto", AMPLE, 1)) {
      assertTrue(run.index().settings().endsWith("an index would not pay"), run.index().settings());
    }
    // A hundred chains reach each of the last hundred vertices.
    TestGraph wide = new TestGraph("hourglass", 201).arc(0, 101, 1);
    for (int v = 0; v < 100; v++) {
      wide.arc(v, 100, 1).arc(100, 101 + v, 1);
    }
    try (Run run = start(new TwoGraphs(wide.tape(), path.tape()), "auto", AMPLE, 2)) {
      assertTrue(run.index().settings().endsWith("an index would not pay"), run.index().settings());
    }
  }

  /** The two trees run opposite ways, but for blocks of 32, so answers are small. */
  @Test
  void stepsFollowTheAnswerAndNotTheSearches() {
    int n = 1 << 15;
    Random random = new Random(4);
    TestGraph one = GraphClass.tree(n, v -> Math.max(0, v - 1 - random.nextInt(2)), v -> v);
    TestGraph other =
        GraphClass.tree(n, v -> Math.max(0, v - 1 - random.nextInt(2)), v -> v ^ (n - 32));
    TwoGraphs graphs = new TwoGraphs(one.tape(), other.tape());
    try (Run index = start(graphs, "auto", AMPLE, 50);
        Run searches = start(graphs, "search", AMPLE, 50)) {
      SweepSolver quick = index.borrow(Task.all(), Progress.NONE).solver();
      SweepSolver slow = searches.borrow(Task.all(), Progress.NONE).solver();
      long reported = 0;
      for (int v = 1; v <= n; v += 661) {
        Set<String> answer = report(graphs, quick, "" + v);
        assertEquals(report(graphs, slow, "" + v), answer);
        reported += answer.size();
      }
      assertTrue(index.steps() < 15 * reported, index.steps() + " steps for " + reported);
      assertTrue(100 * index.steps() < searches.steps());
      assertTrue(index.accountant().peak() < 16.3 * Integer.SIZE * n);
    }
  }
}
