package dev.thimble.engine.jaintewari;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.thimble.engine.EngineContract;
import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import dev.thimble.generate.Snake;
import dev.thimble.importer.ImportOptions;
import dev.thimble.importer.Importer;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.space.Footprint;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.text.collect.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JainTewariEngineTest extends EngineContract {
  private static final JainTewariEngine ENGINE = new JainTewariEngine();
  private static final Request REQUEST = roomy(Problem.REACH);
  private static final Schedule EAGER = new Schedule(1L << 50, 0);
  private static final Schedule UNIVERSAL = new Schedule(0, 1L << 50);
  private static final Schedule SHORT_TURNS = new Schedule(1, 1);

  @Override
  protected Engine engine() {
    return ENGINE;
  }

  private static Plan smallest(Tape tape) {
    return ENGINE.plan(tape, REQUEST.withBudget(0));
  }

  private static Plan smallest(Tape tape, Schedule schedule, int remembered) {
    WalkBudget layout = new WalkBudget(WalkBudget.within(tape, 0).words(), remembered);
    Index index = Index.of(JainTewariEngine.walk(tape, layout, schedule));
    return Plan.of(ENGINE, tape, REQUEST, Forecast.NONE, (account, meter) -> index);
  }

  private static TestGraph snake(int side) {
    return TestGraph.of("snake " + side, TestGraph.map(path -> Snake.write(side, path)));
  }

  /** The steps of one query, whose answer is checked. */
  private static long steps(Tape tape, Plan plan, int from, int to, boolean reaches) {
    try (Run run = start(tape, plan)) {
      assertEquals(reaches, MinPlus.finite(run.pairs(Progress.NONE).solve(from, to)));
      return run.steps();
    }
  }

  private static long cornerToCorner(Tape snake, Plan plan) {
    return steps(snake, plan, snake.tapeId(0), snake.tapeId(snake.vertices() - 1), true);
  }

  @Test
  void eachOrderAloneAndBothByTurnsAgreeWithJGraphT() {
    for (int seed = 0; seed < 48; seed++) {
      Random random = new Random(seed);
      int n = 600 + random.nextInt(2000);
      int width = 1 + random.nextInt(6);
      TestGraph graph =
          switch (seed % 4) {
            case 0 -> TestGraph.of(new Recipe(Family.THIN, n, width, seed, seed / 2.0, false));
            case 1 -> TestGraph.of(new Recipe(Family.BUSHY, n, width, seed, 2 * seed, false));
            case 2 -> TestGraph.of(new Recipe(Family.GRID, 4 * n, 1, seed, 52 + seed, false));
            default -> tangle(random, n);
          };
      Tape tape = graph.tape();
      assertTrue(
          WalkBudget.within(tape, 0).largestSearch() < tape.vertices(), graph + " is not cut");
      check(graph, smallest(tape, EAGER, 0), 49);
      check(graph, smallest(tape, UNIVERSAL, seed % 3), 49);
      check(graph, smallest(tape, SHORT_TURNS, seed % 5), 49);
    }
  }

  /** A forest with long branches and a few hubs, and arcs to near ancestors. */
  private static TestGraph tangle(Random random, int n) {
    TestGraph graph = new TestGraph("tangle of " + n, n);
    int[] parent = new int[n];
    for (int v = 1; v < n; v++) {
      int kind = random.nextInt(400);
      parent[v] = kind == 0 ? v : kind < 12 ? random.nextInt(v) : kind < 24 ? v / 500 : v - 1;
      for (int above = parent[v], i = 0; i < 3; above = parent[above], i++) {
        if (random.nextInt(10) < 7) {
          graph.arc(v, above, 1);
        }
        if (random.nextInt(10) < 7) {
          graph.arc(above, v, 1);
        }
      }
    }
    return graph;
  }

  @Test
  void theSmallestBudgetIsWithinTheBoundAtEverySize() {
    long scalars = WalkBudget.scalarBits(typical(4).tape());
    for (int log = 6; log <= 30; log++) {
      for (int width = 1; width <= 1000; width++) {
        for (int n : new int[] {(1 << (log - 1)) + 1, 3 << (log - 2), 1 << log}) {
          long bits = scalars + Long.SIZE * WalkBudget.within(n, width, 0).words();
          assertTrue(bits <= 16L * (width + 1) * log + 2048, n + ", " + width + ": " + bits);
        }
      }
    }
  }

  @Test
  void answersWithinTheBound() {
    for (int[] size : new int[][] {{6, 1}, {6, 40}, {10, 1}, {14, 1}, {14, 4}, {14, 30}}) {
      for (Family family : List.of(Family.THIN, Family.BUSHY)) {
        TestGraph graph = TestGraph.of(new Recipe(family, 1 << size[0], size[1], 1, 3, false));
        long bound = 16L * (size[1] + 1) * size[0] + 2048;
        Request request = REQUEST.withBudget(bound);
        check(graph, Planner.choose(graph.tape(), ENGINE.name(), request), 8);
        check(graph, smallest(graph.tape()), 8);
      }
    }
  }

  @Test
  void aLongPathNeedsNoWordPerLevel() {
    Tape tape = TestGraphs.Large.MILLION_PATH.tape();
    Plan plan = smallest(tape);
    assertTrue(plan.bits() - WalkBudget.scalarBits(tape) < 20 * Long.SIZE, plan.bits() + " bits");
    steps(tape, plan, tape.vertex("1"), tape.vertex("1000000"), true);
    steps(tape, plan, tape.vertex("700000"), tape.vertex("9"), false);
  }

  @Test
  void aHugeStarIsCutAmongItsLeaves() {
    check(TestGraphs.Large.STAR, smallest(TestGraphs.Large.STAR.tape()), 8);
  }

  @Test
  void theSmallestWalkAllocatesOnlyWhatIsCounted() {
    Footprint.assertHonest(ENGINE, REQUEST.withBudget(0), typical(4).tape(), typical(40).tape());
  }

  @Test
  void aSnakeTakesPolynomiallyManySteps() {
    long before = 0;
    for (int side = 64; side <= 256; side *= 2) {
      Tape tape = snake(side).tape();
      long steps = cornerToCorner(tape, smallest(tape));
      assertTrue(steps > tape.vertices(), steps + " steps");
      // Four times the vertices: less than n².
      assertTrue(before == 0 || steps < 16 * before, before + " steps, then " + steps);
      before = steps;
    }
  }

  @Test
  void takingTurnsCostsAConstantFactorOfTheBetterOrder() {
    TestGraph graph = snake(100);
    Tape tape = graph.tape();
    long eager = cornerToCorner(tape, smallest(tape, EAGER, 0));
    long universal = cornerToCorner(tape, smallest(tape, UNIVERSAL, 0));
    long both = cornerToCorner(tape, smallest(tape, SHORT_TURNS, 0));
    assertTrue(both <= 8 * Math.min(eager, universal), both + ", " + eager + ", " + universal);
    check(graph, smallest(tape), 9);
  }

  @Test
  void moreMemoryMeansFewerStepsDownToOneSearch() {
    Tape tape = snake(128).tape();
    long before = Long.MAX_VALUE;
    for (long budget : new long[] {0, 16_000, 32_000, 64_000}) {
      long steps = cornerToCorner(tape, ENGINE.plan(tape, REQUEST.withBudget(budget)));
      assertTrue(steps < before, budget + " bits: " + steps + " steps after " + before);
      before = steps;
    }
    assertTrue(before <= tape.vertices());
  }

  @Test
  void rememberedPiecesSaveSteps() {
    Tape tape = TestGraphs.Large.MILLION_PATH.tape();
    int from = tape.vertex("1");
    int to = tape.vertex("1000000");
    long forgetting = steps(tape, smallest(tape, EAGER, 0), from, to, true);
    long remembering = steps(tape, smallest(tape, EAGER, 4), from, to, true);
    assertTrue(remembering < forgetting, remembering + " against " + forgetting);
  }

  @Test
  void autoFallsBackOnItWhereAMatrixDoesNotFit() {
    Tape tape = TestGraphs.generated(Family.GRID, 10_000, 1, 20).tape();
    assertEquals(ENGINE.name(), Planner.choose(tape, "auto", REQUEST.withBudget(16_384)).engine());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cfg/contiki_uip_uip_process.gr",
        "cfg/stdlib_print_format.gr",
        "pace2017/ex044.gr.xz",
        "pace2017/ex109.gr.xz",
        "pace2017/ex169.gr.xz",
        "pace2017/ex198.gr.xz"
      })
  void answersOnControlFlowAndPaceGraphs(String file) throws IOException {
    String data = System.getProperty("thimble.data", "");
    assumeFalse(data.isEmpty());
    Path source = Path.of(data, file);
    ImportOptions options =
        new ImportOptions(
            ReadOptions.DEFAULT,
            Path.of(data, file.replace(".gr", ".td")),
            0,
            1,
            null,
            null,
            order -> {},
            null);
    Tape tape = TestGraph.map(path -> Importer.run(source, path, options, Progress.NONE, w -> {}));
    String name = file.substring(file.indexOf('/') + 1, file.indexOf('.'));
    try (Run run = start(tape, smallest(tape))) {
      PairSolver worker = run.pairs(Progress.NONE);
      for (String line : Files.readAllLines(Path.of(data, "answers", name + ".tsv"))) {
        String[] columns = line.split("\t", -1);
        long answer = worker.solve(tape.vertex(columns[0]), tape.vertex(columns[1]));
        assertEquals(!columns[2].equals("inf"), MinPlus.finite(answer), line);
      }
    }

    // These graphs are undirected, so only with arcs taken away do they give both answers.
    TestGraph directed = new TestGraph(name + ", thinned", tape.vertices());
    Random random = new Random(1);
    double kept = Math.min(0.93, 3.0 * tape.vertices() / tape.arcs());
    TestGraph.of(name, tape).arcs().stream()
        .filter(arc -> random.nextDouble() < kept)
        .forEach(arc -> directed.arc(arc.from(), arc.to(), 1));
    check(directed, smallest(directed.tape()), 100);
  }
}
