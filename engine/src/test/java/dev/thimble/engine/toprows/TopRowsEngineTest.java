package dev.thimble.engine.toprows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.EngineContract;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.engine.Walks;
import dev.thimble.generate.Family;
import dev.thimble.plan.Run;
import dev.thimble.spi.Engine;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.Reserve;
import dev.thimble.spi.Task;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TopRowsEngineTest extends EngineContract {
  private static final TestGraph GRID = TestGraphs.generated(Family.GRID, 10_000, 1, 10);

  private final TopRowsEngine engine = new TopRowsEngine();

  @Override
  protected Engine engine() {
    return engine;
  }

  @Override
  protected List<Plan> plans(Tape tape, Request request) {
    List<Plan> plans = new ArrayList<>(super.plans(tape, request));
    long quick = IntRows.suit(tape, request.problem()) ? TopRows.INTS : tape.pathBound();
    plans.add(engine.plan(tape, request, 1, quick));
    plans.add(engine.plan(tape, request, 4, tape.pathBound()));
    plans.add(engine.plan(tape, request, 23, quick));
    plans.add(engine.plan(tape, request, 9, tape.pathBound()));
    return plans;
  }

  private long steps(Request request) {
    try (Run run = start(GRID.tape(), engine.plan(GRID.tape(), request))) {
      PairSolver worker = run.pairs(Progress.NONE);
      GRID.pairs(100).forEach(pair -> worker.solve(pair[0], pair[1]));
      return run.steps();
    }
  }

  @Test
  void moreMemoryMakesCellsSmaller() {
    Request request = roomy(Problem.DISTANCE);
    long least = engine.plan(GRID.tape(), request.withBudget(0)).bits();
    long tight = steps(request.withBudget(least));
    long middling = steps(request.withBudget(least + (160L << 13)));
    assertTrue(2 * middling < tight && steps(request) < middling, tight + ", then " + middling);
  }

  @Test
  void buildingIsOnePass() {
    Request request = roomy(Problem.DISTANCE);
    try (Run run = start(GRID.tape(), engine.plan(GRID.tape(), request))) {
      assertEquals(GRID.vertices(), run.buildSteps());
    }
  }

  @Test
  void arcsInEqualPairsNeedOneRow() {
    TestGraph mirrored = new TestGraph("mirrored", GRID.vertices());
    for (var arc : GRID.arcs()) {
      mirrored.arc(arc.from(), arc.to(), arc.weight()).arc(arc.to(), arc.from(), arc.weight());
    }
    Tape tape = mirrored.tape();
    Request request = roomy(Problem.DISTANCE);
    Plan plan = engine.plan(tape, request, 64, TopRows.INTS);
    try (Run run = start(tape, plan)) {
      long links = TopTotals.of(tape, 64, Long.MAX_VALUE).links();
      assertEquals(Integer.SIZE * links, run.accountant().peaks().get("rows"));
    }
    check(mirrored, plan, 25);
  }

  /** One heavy row of a grid makes entries far larger than its average arc suggests. */
  @Test
  void anEntryBeyondTheGuessedBoundMakesItPlanAgainWithinItsPeak() {
    TestGraph grid = TestGraphs.generated(Family.GRID, 2500, 1, 0);
    TestGraph steep = new TestGraph("steep", grid.vertices());
    for (var arc : grid.arcs()) {
      steep.arc(arc.from(), arc.to(), arc.from() == 1275 ? 1L << 40 : arc.weight());
    }
    Request request = roomy(Problem.DISTANCE);
    Plan plan = engine.plan(steep.tape(), request);
    try (Run run = start(steep.tape(), plan)) {
      assertFalse(plan.settings().startsWith(run.index().settings()));
      assertEquals(2L * steep.vertices(), run.buildSteps());
    }
    check(steep, plan, 100);
  }

  @Test
  void aPathIsNotTrappedWhereEveryCycleWeighsNothing() {
    TestGraph flat = TestGraphs.flatGrid();
    Request request = roomy(Problem.DISTANCE).withTask(Task.path());
    for (int cellSize : new int[] {5, 40, 300}) {
      check(flat, engine.plan(flat.tape(), request, cellSize, flat.tape().pathBound()), 25);
    }
  }

  /** The steps of some random queries of a task, on an index that was planned for any. */
  private long stepsOnOneIndex(Task<?> task, int count) {
    Request request =
        Request.of(Problem.DISTANCE)
            .withQueries(1_000_000)
            .withBudget(1 << 23)
            .withReserve(Reserve.OWN);
    try (Run run = start(GRID.tape(), engine.plan(GRID.tape(), request))) {
      assertFalse(run.solverFor(task).byPairs());
      Walks.check(GRID, run, task, count);
      return run.steps();
    }
  }

  @Test
  void aPathTakesAFewPairsAndManySeedsTakeOneSweepMore() {
    assertTrue(stepsOnOneIndex(Task.path(), 100) < 8 * stepsOnOneIndex(Task.pair(), 100));
    assertTrue(stepsOnOneIndex(new Task.All(30, 0), 1) < 2 * stepsOnOneIndex(Task.all(), 1));
  }

  @Test
  void theNearestOfManyTargetsTakesAFewPairs() {
    assertTrue(
        stepsOnOneIndex(new Task.Nearest(500, 0, 3), 12) < 4 * stepsOnOneIndex(Task.pair(), 12));
  }
}
