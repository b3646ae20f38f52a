package dev.thimble.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.engine.Walks;
import dev.thimble.generate.Family;
import dev.thimble.plan.Run;
import dev.thimble.space.Account;
import dev.thimble.space.Accountant;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shared solvers are the same on every index, so one quick index stands for all. */
class ByPairsTest {
  private static void check(TestGraph graph, Problem problem, long room) {
    try (Run run = Run.start(graph.tape(), "labels", Request.of(problem), Progress.NONE)) {
      for (Task<?> task : Walks.tasks(problem)) {
        SolverPlan<?> plan = task.byPairs(run.index(), graph.tape(), problem, room);
        assertEquals(!(task instanceof Task.Pairs), plan.byPairs());
        Walks.check(graph, problem, task, plan, 36, graph + ", " + task + ": ");
      }
    }
  }

  @Test
  void everyTaskAgreesWithJGraphTInAnyRoom() {
    for (TestGraph graph :
        TestGraphs.SMALL.stream().filter(small -> small.vertices() < 150).toList()) {
      check(graph, Problem.REACH, 0);
      check(graph, Problem.DISTANCE, 0);
      check(graph, Problem.DISTANCE, Accountant.UNLIMITED);
    }
  }

  @Test
  void aWalkOverPositiveWeightsTakesTheSameFewWordsOnAnyGraph() {
    List<Long> bits = new ArrayList<>();
    for (int n : new int[] {1000, 40_000}) {
      Tape tape = TestGraphs.generated(Family.THIN, n, 4, 2).tape();
      bits.add(Account.measure(account -> new Walk(tape, null, account, new Meter(Progress.NONE))));
    }
    assertEquals(bits.get(0), bits.get(1));
    assertTrue(bits.get(0) < 8 * Long.SIZE);
  }
}
