package dev.thimble.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.thimble.error.BudgetException;
import dev.thimble.error.NegativeCycleException;
import dev.thimble.error.TimeLimitException;
import dev.thimble.generate.Family;
import dev.thimble.plan.Engines;
import dev.thimble.plan.Planner;
import dev.thimble.plan.Run;
import dev.thimble.space.Accountant;
import dev.thimble.space.Budgets;
import dev.thimble.space.Footprint;
import dev.thimble.spi.Engine;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.Reserve;
import dev.thimble.spi.SavingEngine;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.Task;
import dev.thimble.store.Parallel;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every engine must do. An engine's test extends this, and names the engine. */
public abstract class EngineContract {
  private static final int PAIRS = 100;

  protected abstract Engine engine();

  private List<Problem> problems() {
    return Stream.of(Problem.values()).filter(engine()::serves).toList();
  }

  /**
   * The configurations to try on a small graph: by default the smallest and the quickest, if those
   * differ.
   */
  protected List<Plan> plans(Tape tape, Request request) {
    Plan smallest = engine().plan(tape, request.withBudget(0));
    Plan quickest = engine().plan(tape, request);
    boolean same =
        smallest.bits() == quickest.bits() && smallest.settings().equals(quickest.settings());
    return same ? List.of(quickest) : List.of(smallest, quickest);
  }

  /** The graphs with no negative cycle that the engine must accept. */
  protected List<TestGraph> graphs() {
    return TestGraphs.SMALL;
  }

  /** The graphs with a negative cycle that a distance engine must report. */
  protected List<TestGraph> cyclicGraphs() {
    return TestGraphs.NEGATIVE_CYCLES;
  }

  /** The large graphs that the engine must accept, from {@link TestGraphs.Large}. */
  protected List<TestGraph> largeGraphs() {
    return List.of(TestGraphs.Large.STAR, TestGraphs.Large.PATH);
  }

  /** A graph of a size near 1,000 times {@code scale} that the engine accepts. */
  protected TestGraph typical(int scale) {
    return TestGraphs.generated(Family.THIN, 1000 * scale, 4, 2);
  }

  /** A request with no limit on memory. */
  protected static Request roomy(Problem problem) {
    return Request.of(problem).withBatchOf(PAIRS);
  }

  /**
   * A roomy request for each problem, and each task for which the engine has a solver of its own.
   */
  private List<Request> requests() {
    Tape tape = typical(1).tape();
    return problems().stream()
        .flatMap(
            problem ->
                Stream.concat(
                    Stream.of(roomy(problem)),
                    Walks.tasks(problem).stream()
                        .filter(task -> !(task instanceof Task.Pairs))
                        .map(roomy(problem)::withTask)))
        .filter(request -> !engine().plan(tape, request).byPairs())
        .toList();
  }

  /** Builds a plan with exactly the bits that it claims to need. */
  public static Run start(Tape tape, Plan plan) {
    return new Run(tape, plan, new Accountant(plan.bits()), Progress.NONE);
  }

  /** Checks about so many queries of the planned task, within the bits that the plan claims. */
  protected static void check(TestGraph graph, Plan plan, int count) {
    try (Run run = start(graph.tape(), plan)) {
      Walks.check(graph, run, plan.request().taskOfASolver(), count);
    }
  }

  /**
   * The same for every solver that the plan's index has, for any task, each within its own bits.
   */
  protected static void checkEverySolver(TestGraph graph, Plan plan, int count) {
    Problem problem = plan.request().problem();
    try (Run run = start(graph.tape(), plan)) {
      Walks.check(graph, run, plan.request().taskOfASolver(), count);
      for (Task<?> task : Walks.tasks(problem)) {
        for (SolverPlan<?> solver : task.ownSolvers(run.index(), plan.room(run.indexBits()))) {
          String what =
              graph + ", " + problem + ", " + task + ", " + solver.settingsOn(run.index()) + ": ";
          Walks.check(
              graph,
              problem,
              task,
              solver,
              task instanceof Task.Pairs ? Math.min(count, 16) : Math.min(count, 49),
              what);
        }
      }
    }
  }

  @Test
  void agreesWithJGraphTWithinItsPredictedSpace() {
    List<Request> requests = requests();
    for (TestGraph graph : graphs()) {
      for (Request request : requests) {
        assertEquals("", engine().objection(graph.tape(), request).orElse(""), graph.toString());
        if (request.task() instanceof Task.Pairs) {
          List<Plan> plans = plans(graph.tape(), request);
          for (int i = 0; i < plans.size(); i++) {
            // Every plan answers pairs. Each graph has the other solvers of every third one tried.
            if ((i + graph.vertices()) % 3 == 0 || i == plans.size() - 1) {
              checkEverySolver(graph, plans.get(i), PAIRS);
            } else {
              check(graph, plans.get(i), PAIRS / 4);
            }
          }
        } else {
          check(graph, engine().plan(graph.tape(), request.withBudget(0)), 16);
        }
      }
    }
  }

  @Test
  void answersOnAHugeStarAndALongPath() {
    for (Problem problem : problems()) {
      Request request = Request.of(problem).withBatchOf(4);
      for (TestGraph graph : largeGraphs()) {
        Tape tape = graph.tape();
        Plan plan = engine().plan(tape, request);
        if (graph != TestGraphs.Large.PATH) {
          check(graph, plan, 8);
          continue;
        }
        try (Run run = start(tape, plan)) {
          PairSolver worker = run.pairs(Progress.NONE);
          long length = problem == Problem.REACH ? 0 : 3 * 199_999;
          assertEquals(length, worker.solve(tape.vertex("1"), tape.vertex("200000")));
          assertEquals(MinPlus.INFINITY, worker.solve(tape.vertex("140000"), tape.vertex("9")));
        }
      }
    }
  }

  @Test
  void aNegativeCycleAnywhereStopsDistanceButNotReach() {
    for (Problem problem : problems()) {
      for (TestGraph graph : cyclicGraphs()) {
        Tape tape = graph.tape();
        Request request = roomy(problem);
        for (Plan plan : plans(tape, request)) {
          if (problem == Problem.REACH) {
            check(graph, plan, 16);
            continue;
          }
          int v = tape.tapeId(graph.vertices() - 1);
          NegativeCycleException found =
              assertThrows(
                  NegativeCycleException.class,
                  () -> {
                    try (Run run = start(tape, plan)) {
                      run.pairs(Progress.NONE).solve(v, v);
                    }
                  },
                  graph + ", " + plan.settings());
          assertTrue(Integer.parseInt(found.vertex()) <= 3, graph + ": " + found.vertex());
        }
      }
    }
  }

  @Test
  void everyBudgetFromTheSmallestUpIsKept() {
    TestGraph graph = typical(1);
    for (Request request : requests()) {
      long smallest = engine().plan(graph.tape(), request.withBudget(0)).bits();
      long largest = engine().plan(graph.tape(), request).bits();
      assertTrue(engine().leastBits(graph.tape(), request) <= smallest);
      for (long budget = smallest; budget < 2 * largest; budget = budget * 3 / 2) {
        Plan plan = engine().plan(graph.tape(), request.withBudget(budget));
        assertTrue(plan.bits() <= budget, plan.bits() + " planned within " + budget);
        assertTrue(engine().leastNanos(graph.tape(), request) <= plan.nanos());
        check(graph, plan, 9);
      }
    }
  }

  @Test
  void eachRefusedReservationEndsCleanly() {
    Tape tape = typical(1).tape();
    for (Problem problem : problems()) {
      Request request = roomy(problem);
      Plan plan = engine().plan(tape, request);
      int refusals = 0;
      for (long limit = 0; limit >= 0; refusals++) {
        Accountant accountant = new Accountant(limit);
        try (Run run = new Run(tape, plan, accountant, Progress.NONE)) {
          run.pairs(Progress.NONE).solve(0, tape.vertices() - 1);
          limit = -1;
        } catch (BudgetException e) {
          assertTrue(accountant.peak() <= limit && 8 * e.neededBytes() > limit, e.getMessage());
          limit = 8 * e.neededBytes();
        }
        assertEquals(0, accountant.held());
      }
      assertTrue(refusals > 2, "only " + refusals + " reservations");
    }
  }

  @Test
  void holdsAndAllocatesOnlyWhatIsCounted() {
    for (Request request : requests()) {
      Footprint.assertHonest(engine(), request, typical(4).tape(), typical(40).tape());
    }
  }

  @Test
  void aSavedIndexServesEveryTaskInTheBudgetThatBuiltIt(@TempDir Path folder) {
    assumeTrue(engine() instanceof SavingEngine);
    Path file = folder.resolve("saved.index");
    List<TestGraph> all = graphs();
    List<TestGraph> graphs = new ArrayList<>(List.of(all.get(0), all.get(all.size() - 2)));
    all.stream()
        .filter(graph -> graph.toString().matches("random (36|41|42)(,.*)?"))
        .forEach(graphs::add);
    for (TestGraph graph : graphs) {
      Tape tape = graph.tape();
      for (Problem problem : problems()) {
        Request any = Request.of(problem).withQueries(1_000_000).withReserve(Reserve.OWN);
        long least =
            Byte.SIZE
                * Budgets.neededBytes(
                    () -> Planner.chooseSaving(tape, engine().name(), any.withBudget(0)));
        for (long budget : new long[] {least, least * 5 / 4, 3 * least}) {
          Run.save(tape, engine().name(), any.withBudget(budget), file, Progress.NONE).close();
          for (Task<?> task : Walks.tasks(problem)) {
            Request request = Request.of(problem).withBudget(budget).withTask(task);
            try (Run run = Run.load(tape, Engines.AUTO, request, file, Progress.NONE)) {
              Walks.check(graph, run, task, 9);
            }
          }
        }
      }
    }
  }

  @Test
  void threadsShareAnIndex() {
    TestGraph graph = typical(1);
    List<int[]> pairs = graph.pairs(36);
    for (Problem problem : problems()) {
      Request request = Request.of(problem).withQueries(PAIRS).withThreads(3);
      long[] answers = new long[pairs.size()];
      try (Run run = start(graph.tape(), engine().plan(graph.tape(), request));
          Parallel parallel = new Parallel(3)) {
        List<PairSolver> workers = new ArrayList<>();
        for (int thread = 0; thread < 3; thread++) {
          workers.add(run.pairs(Progress.NONE));
        }
        parallel.run(
            thread -> {
              for (int i = thread; i < answers.length; i += 3) {
                answers[i] = workers.get(thread).solve(pairs.get(i)[0], pairs.get(i)[1]);
              }
            });
      }
      for (int i = 0; i < answers.length; i++) {
        assertEquals(graph.expected(problem, pairs.get(i)[0], pairs.get(i)[1]), answers[i]);
      }
    }
  }

  @Test
  void anInterruptedSolverAnswersRightAfterwards() {
    TestGraph graph = typical(1);
    List<int[]> pairs = graph.pairs(25);
    for (Problem problem : problems()) {
      Request request = roomy(problem);
      AtomicBoolean armed = new AtomicBoolean(true);
      Progress alarm =
          (task, done, total) -> {
            if (armed.getAndSet(false)) {
              throw new TimeLimitException("stop");
            }
          };
      try (Run run = start(graph.tape(), engine().plan(graph.tape(), request))) {
        PairSolver worker = run.pairs(alarm);
        assertThrows(
            TimeLimitException.class,
            () -> {
              for (int i = 0; i < 100_000; i++) {
                worker.solve(pairs.get(i % pairs.size())[0], pairs.get(i % pairs.size())[1]);
              }
            });
        for (int[] pair : pairs) {
          assertEquals(graph.expected(problem, pair[0], pair[1]), worker.solve(pair[0], pair[1]));
        }
      }
    }
  }
}
