package dev.thimble.engine.toprows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.EngineContract;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.engine.Walks;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.space.Account;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Index;
import dev.thimble.spi.IndexWriter;
import dev.thimble.spi.Meter;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.Reserve;
import dev.thimble.spi.Task;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    if (request.problem() == Problem.DISTANCE) {
      plans.add(fitted(tape, request, 3));
    }
    return plans;
  }

  private Plan fitted(Tape tape, Request request, int cellSize) {
    return engine.plan(tape, request, cellSize, TopRows.FITTED);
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

  /** A grid whose arcs weigh so many times as much in every fifth column. */
  private static TestGraph ridged(long factor, boolean negative) {
    TestGraph grid = TestGraphs.generated(new Recipe(Family.GRID, 2500, 1, 1, 5, negative));
    TestGraph ridged = new TestGraph("ridged", grid.vertices());
    for (var arc : grid.arcs()) {
      boolean heavy = arc.weight() > 0 && arc.from() % 50 % 5 == 0;
      ridged.arc(arc.from(), arc.to(), arc.weight() * (heavy ? factor : 1));
    }
    return ridged;
  }

  private static int cellSize(Run run) {
    return Integer.parseInt(run.index().settings().replaceAll(".* ", ""));
  }

  @Test
  void fittedRowsGiveSmallerCellsInTheSameSpace() {
    Tape tape = GRID.tape();
    Request request = roomy(Problem.DISTANCE);
    try (Run even = start(tape, engine.plan(tape, request, 200, tape.pathBound()));
        Run fitted = start(tape, fitted(tape, request, 90))) {
      assertTrue(fitted.indexBits() < even.indexBits(), fitted.indexBits() + " bits");
      assertTrue(cellSize(fitted) < cellSize(even), fitted.index().settings());
    }
  }

  @Test
  void fittedRowsThatOutgrowTheirArrayMakeTheCellsGrowInTheSamePass() {
    for (boolean negative : new boolean[] {false, true}) {
      TestGraph graph = ridged(50, negative);
      Plan plan = fitted(graph.tape(), roomy(Problem.DISTANCE), 20);
      try (Run run = start(graph.tape(), plan)) {
        assertTrue(run.index().settings().contains("fitted") && cellSize(run) > 20);
        assertEquals(graph.vertices(), run.buildSteps());
      }
      checkEverySolver(graph, plan, 16);
    }
  }

  /** The array is sized for the mean arc, which the isolated vertices make seem very light. */
  @Test
  void fittedRowsThatCannotFitAreMadeAgainWithinThePeak() {
    TestGraph graph = new TestGraph("mostly isolated", 60_000);
    TestGraphs.generated(Family.GRID, 2500, 1, 0)
        .arcs()
        .forEach(arc -> graph.arc(arc.from(), arc.to(), 1));
    Plan plan = fitted(graph.tape(), roomy(Problem.DISTANCE), 150);
    try (Run run = start(graph.tape(), plan)) {
      assertTrue(run.buildSteps() > graph.vertices(), run.index().settings());
      assertEquals(
          98, run.pairs(Progress.NONE).solve(graph.tape().tapeId(0), graph.tape().tapeId(2499)));
    }
  }

  @ParameterizedTest
  @CsvSource({"top-rows, true", "top-rows, false", "summary, false"})
  void loadingAnIndexAndOpeningItsSolverLeaveTheTapeCold(
      String name, boolean fitted, @TempDir Path folder) {
    Tape tape = GRID.tape();
    Path file = folder.resolve("index");
    Request request = roomy(Problem.DISTANCE);
    Plan plan = fitted ? fitted(tape, request, 4) : Planner.chooseSaving(tape, name, request);
    try (Account account = new Accountant(plan.bits()).open("index")) {
      Index index = plan.builder().build(account, new Meter(Progress.NONE));
      IndexWriter.write(file, tape, Problem.DISTANCE, name, index, account);
    }
    Set<Object> touched = new HashSet<>();
    InvocationHandler watcher =
        (proxy, method, arguments) -> {
          if (arguments != null && arguments[0] instanceof Integer vertex) {
            touched.add(vertex);
          }
          return method.invoke(tape, arguments);
        };
    Tape watched =
        (Tape)
            Proxy.newProxyInstance(
                Tape.class.getClassLoader(), new Class<?>[] {Tape.class}, watcher);
    try (Run run = Run.load(watched, name, request, file, Progress.NONE)) {
      PairSolver solver = run.pairs(Progress.NONE);
      assertTrue(touched.size() < tape.vertices() / 100, touched.size() + " vertices were read");
      solver.solve(0, tape.vertices() / 2);
      assertTrue(touched.contains(0));
    }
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
