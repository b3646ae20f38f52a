package dev.thimble.engine.summary;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.EngineContract;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.engine.Walks;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.partition.BagWeight;
import dev.thimble.partition.Grains;
import dev.thimble.plan.Run;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.Task;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SummaryEngineTest extends EngineContract {
  private final SummaryEngine engine = new SummaryEngine();

  @Override
  protected Engine engine() {
    return engine;
  }

  @Override
  protected List<Plan> plans(Tape tape, Request request) {
    List<Plan> plans = new ArrayList<>(super.plans(tape, request));
    for (int bags : Grains.of(tape)) {
      plans.add(
          engine.plan(
              tape,
              bags % 3 == 1 ? request.withLambda(bags / 3 % 2) : request,
              BagWeight.BAGS,
              bags));
    }
    return plans;
  }

  @Test
  void spaceAndStepsFollowEpsilon() {
    for (double epsilon : new double[] {0.25, 0.5, 0.75}) {
      Grains.assertSlopes(engine, epsilon);
    }
  }

  @Test
  void aBudgetIsPutToUse() {
    for (Tape tape : Grains.ladder()) {
      long budget = 8L * tape.vertices() / 4;
      Request request =
          Request.of(Problem.DISTANCE).withBudget(budget + (32 << 10)).withBatchOf(1_000_000);
      try (Run run = start(tape, engine.plan(tape, request))) {
        assertTrue(run.indexBits() > budget / 2, run.indexBits() + " of " + budget);
      }
    }
  }

  @Test
  void singleSourcesAndPathsTakeSquareRootSpace() {
    for (Task task : List.of(Task.all(), Task.path())) {
      for (Tape tape : Grains.ladder()) {
        long bits = engine.plan(tape, roomy(Problem.DISTANCE).withTask(task)).bits();
        assertTrue(bits < 2500 * Math.sqrt(tape.vertices()), task + ": " + bits);
      }
    }
  }

  @Test
  void aPathIsNotTrappedWhereEveryCycleWeighsNothing() {
    TestGraph flat = TestGraphs.flatGrid();
    Request request = roomy(Problem.DISTANCE).withTask(Task.path());
    for (int bags : new int[] {5, 40, 300}) {
      check(flat, engine.plan(flat.tape(), request, BagWeight.BAGS, bags), 25);
    }
  }

  @Test
  void longComponentsWithNegativeAndOneWayArcs() {
    for (int seed = 0; seed < 8; seed++) {
      TestGraph graph =
          TestGraphs.generated(
              new Recipe(Family.THIN, 1500, 2 + seed, seed, 4 * seed, seed % 2 == 0));
      for (Problem problem : Problem.values()) {
        Request request = roomy(problem).withThreads(1 + seed % 3);
        check(graph, engine.plan(graph.tape(), request, BagWeight.BAGS, 150), 64);
      }
    }
  }

  @Test
  void alongASpineAPairFoldsAboutHalfOfEachOfItsComponents() {
    for (int seed = 0; seed < 4; seed++) {
      TestGraph graph =
          TestGraphs.generated(new Recipe(Family.THIN, 12_000, 2 + seed, seed, seed / 4.0, false));
      for (Problem problem : Problem.values()) {
        Plan plan = engine.plan(graph.tape(), roomy(problem), BagWeight.BAGS, 2000);
        try (Run run = start(graph.tape(), plan)) {
          Walks.check(graph, run, Task.pair(), 100);
          assertTrue(run.steps() < 100 * 1.3 * 2000, run.steps() + " steps");
        }
      }
    }
  }
}
