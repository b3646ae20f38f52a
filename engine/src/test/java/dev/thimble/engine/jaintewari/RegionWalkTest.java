package dev.thimble.engine.jaintewari;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.counted.PackedArray;
import dev.thimble.engine.EngineContract;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.error.BadInputException;
import dev.thimble.error.TimeLimitException;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.generate.Snake;
import dev.thimble.plan.Run;
import dev.thimble.space.Footprint;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SeparatorKind;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** Theorem 2: reachability by separators that are found from the arcs. */
class RegionWalkTest {
  private static final JainTewariEngine ENGINE = new JainTewariEngine();
  private static final Request ANY = Request.of(Problem.REACH);
  private static final Schedule UNIVERSAL = new Schedule(0, 1L << 50);
  private static final List<Schedule> SCHEDULES =
      List.of(new Schedule(1L << 50, 0), UNIVERSAL, new Schedule(1, 1));

  private static Plan grid(TestGraph graph, Schedule schedule) {
    return RegionPlans.grid(ENGINE, graph.tape(), ANY, schedule);
  }

  private static Plan chordal(TestGraph graph, Schedule schedule) {
    return RegionPlans.chordal(ENGINE, graph.tape(), ANY, schedule);
  }

  private static void check(TestGraph graph, PairSolver worker, List<int[]> pairs) {
    for (int[] pair : pairs) {
      assertEquals(
          graph.expected(Problem.REACH, pair[0], pair[1]),
          worker.solve(pair[0], pair[1]),
          () -> graph + ": " + pair[0] + " to " + pair[1]);
    }
  }

  /** Checks the answers against JGraphT's, and returns their steps. */
  private static long check(TestGraph graph, Plan plan, List<int[]> pairs) {
    try (Run run = EngineContract.start(graph.tape(), plan)) {
      check(graph, run.pairs(Progress.NONE), pairs);
      return run.steps();
    }
  }

  @Test
  void gridsAgreeWithJGraphTInEachOrder() {
    for (int seed = 0; seed < 15; seed++) {
      int n = seed < 6 ? seed * seed / 2 : 97 * seed;
      TestGraph graph = TestGraph.of(new Recipe(Family.GRID, n, 1, seed, 58 + 3 * seed, false));
      SCHEDULES.forEach(schedule -> check(graph, grid(graph, schedule), graph.pairs(36)));
    }
  }

  @Test
  void chordalGraphsAgreeWithJGraphTInEachOrder() {
    for (int seed = 0; seed < 9; seed++) {
      int width = 1 + seed % 4;
      TestGraph graph =
          TestGraph.of(new Recipe(Family.CHORDAL, 18 * seed, width, seed, 24 * width, false));
      check(graph, chordal(graph, SCHEDULES.get(seed % 3)), graph.pairs(16));
    }
  }

  /** Arcs lead one back and two on, but for one barrier that only the way back can cross. */
  @Test
  void aLongChordalStripIsCrossedAtEveryLevel() {
    TestGraph strip = new TestGraph("strip", 150);
    for (int v = 0; v + 2 < strip.vertices(); v++) {
      boolean barrier = v == 39 || v == 40;
      strip.arc(v + 1, v, 1).arc(barrier ? v + 2 : v, barrier ? v : v + 2, 1);
    }
    TestGraph graph = strip.permuted(1);
    check(graph, chordal(graph, UNIVERSAL), graph.pairs(9));
  }

  @Test
  void aGraphOfAnotherClassIsRefusedOrAnsweredRightly() {
    int refused = 0;
    for (TestGraph graph : TestGraphs.SMALL.subList(0, 60)) {
      for (Plan plan : List.of(grid(graph, UNIVERSAL), chordal(graph, UNIVERSAL))) {
        try {
          check(graph, plan, graph.pairs(4));
        } catch (BadInputException e) {
          assertTrue(e.getMessage().matches("the graph is (no grid|not chordal).*"), e::getMessage);
          refused++;
        }
      }
    }
    assertTrue(refused > 40 && refused < 110, refused + " refused");
  }

  @Test
  void theBitsAreWithinTheTheoremsBounds() {
    for (int n : new int[] {120, 4000, 16_000}) {
      int log = PackedArray.widthFor(n);
      long bits = grid(TestGraphs.generated(Family.GRID, n, 1, 20), UNIVERSAL).bits();
      assertTrue(bits <= 14 * Math.sqrt(n) * log + 6144, n + ": " + bits);
      TestGraph graph = TestGraphs.generated(Family.CHORDAL, n, 4, 50);
      bits = chordal(graph, UNIVERSAL).bits();
      assertTrue(
          bits <= 32 * Math.sqrt((double) graph.tape().arcs()) * log + 10_240, n + ": " + bits);
    }
  }

  @Test
  void aSnakeTakesPolynomiallyManySteps() {
    long before = 0;
    for (int side = 16; side <= 64; side *= 2) {
      int n = side;
      TestGraph snake = TestGraph.of("snake", TestGraph.map(path -> Snake.write(n, path)));
      Tape tape = snake.tape();
      int[] corners = {tape.tapeId(0), tape.tapeId(tape.vertices() - 1)};
      long steps = check(snake, grid(snake, Schedule.standard(n * n)), List.of(corners));
      // Four times the vertices: less than n².
      assertTrue(before == 0 || steps < 16 * before, before + " steps, then " + steps);
      before = steps;
    }
  }

  @Test
  void itAllocatesOnlyWhatIsCounted() {
    Footprint.assertHonest(
        ENGINE,
        ANY.withSeparators(SeparatorKind.GRID),
        TestGraphs.generated(Family.GRID, 4000, 1, 20).tape(),
        TestGraphs.generated(Family.GRID, 16_000, 1, 20).tape());
    Footprint.assertHonest(
        ENGINE,
        ANY.withSeparators(SeparatorKind.CHORDAL),
        TestGraphs.generated(Family.CHORDAL, 40, 4, 50).tape(),
        TestGraphs.generated(Family.CHORDAL, 120, 4, 50).tape());
  }

  @Test
  void anInterruptedWalkAnswersRightAfterwards() {
    TestGraph graph = TestGraphs.generated(Family.CHORDAL, 120, 4, 50);
    AtomicBoolean armed = new AtomicBoolean(true);
    try (Run run = EngineContract.start(graph.tape(), chordal(graph, UNIVERSAL))) {
      PairSolver worker =
          run.pairs(
              (task, done, total) -> {
                if (armed.getAndSet(false)) {
                  throw new TimeLimitException("stop");
                }
              });
      assertThrows(TimeLimitException.class, () -> check(graph, worker, graph.pairs(9)));
      check(graph, worker, graph.pairs(9));
    }
  }
}
