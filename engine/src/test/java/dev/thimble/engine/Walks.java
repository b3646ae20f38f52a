package dev.thimble.engine;

import static dev.thimble.spi.MinPlus.INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.plan.Run;
import dev.thimble.plan.Worker;
import dev.thimble.space.Account;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Batch;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.NearestSolver;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.PathSolver;
import dev.thimble.spi.Problem;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import dev.thimble.spi.Visitor;
import dev.thimble.store.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Checks any solver against JGraphT's answers and the input's own arcs. */
public final class Walks {
  private Walks() {}

  /** Some seeds, each labelled by its place. */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares two of them.
  public record SomeSeeds(int[] vertices, long[] offsets) implements SeedList {
    /** Seeded vertices, which may repeat, and offsets up to the task's greatest. */
    static SomeSeeds of(TestGraph graph, int count, long mostOffset, long seed) {
      Random random = new Random(seed);
      return new SomeSeeds(
          random.ints(count, 0, graph.vertices()).toArray(),
          random.longs(count, 0, mostOffset + 1).toArray());
    }

    int size() {
      return vertices.length;
    }

    @Override
    public void forEach(Taker taker) {
      for (int i = 0; i < vertices.length; i++) {
        taker.take(vertices[i], i, offsets[i]);
      }
    }
  }

  /** One task of each kind and size that a problem has. */
  public static List<Task<?>> tasks(Problem problem) {
    return problem == Problem.REACH
        ? List.of(
            Task.pair(),
            Task.Pairs.inBatchesOf(7),
            Task.Pairs.table(3, 4),
            Task.all(),
            new Task.All(5, 0))
        : List.of(
            Task.pair(),
            Task.Pairs.inBatchesOf(7),
            Task.Pairs.table(3, 4),
            Task.path(),
            Task.all(),
            new Task.All(5, 60),
            new Task.Nearest(9, 60, 3));
  }

  /** Opens a solver in exactly the bits that it claims, and checks about so many queries. */
  public static void check(
      TestGraph graph, Problem problem, Task<?> task, SolverPlan<?> plan, int count, String what) {
    try (Account account = new Accountant(plan.bits()).open("query")) {
      Batch batch = plan.batch() > 1 ? new Batch(account, plan.batch()) : null;
      check(graph, problem, task, plan.open(account, new Meter(Progress.NONE)), batch, count, what);
    }
  }

  /** The same for the solver that a run gives for a task. */
  public static void check(TestGraph graph, Run run, Task<?> task, int count) {
    String what =
        graph + ", " + task + ", " + run.plan().engine() + " " + run.plan().settings() + ": ";
    try (Worker<?> worker = run.borrow(task, Progress.NONE)) {
      Batch batch = run.solverFor(task).batch() > 1 ? worker.batch() : null;
      check(graph, run.plan().request().problem(), task, worker.solver(), batch, count, what);
    }
  }

  private static void check(
      TestGraph graph,
      Problem problem,
      Task<?> task,
      Object solver,
      Batch batch,
      int count,
      String what) {
    List<int[]> pairs = graph.pairs(count);
    if (task instanceof Task.Pairs asked) {
      checkPairs(
          graph,
          problem,
          (PairSolver) solver,
          batch,
          asked.columns() == 0 ? pairs : table(pairs, asked.columns()),
          what);
    } else if (task instanceof Task.Paths) {
      pairs.forEach(pair -> checkPath(graph, (PathSolver) solver, pair[0], pair[1], what));
    } else if (task instanceof Task.All all) {
      for (int i = 0; i < Math.min(2, pairs.size()); i++) {
        SomeSeeds seeds = SomeSeeds.of(graph, all.seeds(), all.mostOffset(), i);
        checkAll(graph, problem, (SweepSolver) solver, seeds, i == 0 ? INFINITY : 150, what);
      }
    } else if (task instanceof Task.Nearest near && graph.vertices() > 0) {
      SomeSeeds targets = SomeSeeds.of(graph, near.targets(), near.mostOffset(), 1);
      ((NearestSolver) solver).aimAt(targets);
      for (int i = 0; i < Math.min(12, pairs.size()); i++) {
        checkNearest(
            graph,
            (NearestSolver) solver,
            pairs.get(i)[0],
            targets,
            near.count(),
            i % 3 == 0 ? 150 : INFINITY,
            what);
      }
    }
  }

  private static List<int[]> table(List<int[]> pairs, int columns) {
    return IntStream.range(0, pairs.size() < columns ? 0 : Math.min(pairs.size(), 5 * columns))
        .mapToObj(i -> new int[] {pairs.get(i / columns)[0], pairs.get(i % columns)[1]})
        .toList();
  }

  private static void checkPairs(
      TestGraph graph,
      Problem problem,
      PairSolver solver,
      Batch batch,
      List<int[]> pairs,
      String what) {
    BiConsumer<int[], Long> expect =
        (pair, answer) ->
            assertEquals(
                graph.expected(problem, pair[0], pair[1]),
                answer,
                () -> what + pair[0] + " to " + pair[1]);
    pairs.forEach(pair -> expect.accept(pair, solver.solve(pair[0], pair[1])));
    for (int at = 0; batch != null && at < pairs.size(); at += batch.size()) {
      batch.clear();
      for (int i = at; i < pairs.size() && !batch.full(); i++) {
        batch.add(pairs.get(i)[0], pairs.get(i)[1], 0);
      }
      solver.solve(batch);
      for (int i = 0; i < batch.size(); i++) {
        expect.accept(pairs.get(at + i), batch.answer(i));
      }
    }
  }

  /** In both directions, each vertex within the limit is visited once, from a nearest seed. */
  private static void checkAll(
      TestGraph graph,
      Problem problem,
      SweepSolver solver,
      SomeSeeds seeds,
      long limit,
      String what) {
    for (boolean forward : new boolean[] {true, false}) {
      BiFunction<Integer, Integer, Long> fromSeed =
          (seed, v) ->
              seeds.offsets[seed]
                  + (forward
                      ? graph.expected(problem, seeds.vertices[seed], v)
                      : graph.expectedBackward(problem, v, seeds.vertices[seed]));
      Map<Integer, Long> found = new HashMap<>();
      solver.all(
          seeds,
          forward,
          limit,
          (seed, v, distance) -> {
            if (distance <= limit) {
              assertEquals(fromSeed.apply(seed, v), distance, what);
              assertNull(found.put(v, distance), what);
            }
          });
      Map<Integer, Long> expected = new HashMap<>();
      for (int v = 0; v < graph.vertices(); v++) {
        for (int seed = 0; seed < seeds.size(); seed++) {
          long distance = fromSeed.apply(seed, v);
          if (MinPlus.finite(distance) && distance <= limit) {
            expected.merge(v, distance, Math::min);
          }
        }
      }
      assertEquals(
          expected, found, what + (forward ? "from " : "to ") + Arrays.toString(seeds.vertices));
    }
  }

  private static void checkNearest(
      TestGraph graph,
      NearestSolver solver,
      int source,
      SomeSeeds targets,
      int count,
      long limit,
      String what) {
    List<List<Long>> found = new ArrayList<>();
    solver.nearest(source, limit, (label, distance) -> found.add(List.of(distance, (long) label)));
    List<List<Long>> expected =
        IntStream.range(0, targets.size())
            .mapToObj(
                i ->
                    List.of(
                        targets.offsets[i]
                            + graph.expected(Problem.DISTANCE, source, targets.vertices[i]),
                        (long) i))
            .filter(target -> MinPlus.finite(target.get(0)) && target.get(0) <= limit)
            .sorted(Comparator.comparing(target -> target.get(0)))
            .limit(count)
            .toList();
    assertEquals(expected, found, what + "from " + source);
  }

  /** The path is simple, follows arcs, adds up, and is as short as any. */
  private static void checkPath(TestGraph graph, PathSolver solver, int from, int to, String what) {
    String where = what + from + " to " + to;
    Map<Integer, Long> path = new LinkedHashMap<>();
    long[] announced = {INFINITY};
    solver.path(
        from,
        to,
        new PathSolver.PathVisitor() {
          @Override
          public void begin(long distance) {
            assertTrue(path.isEmpty(), where);
            announced[0] = distance;
          }

          @Override
          public void visit(int v, long distance) {
            assertNull(path.put(v, distance), where);
          }
        });
    int last = -1;
    long length = INFINITY;
    for (Map.Entry<Integer, Long> stop : path.entrySet()) {
      if (last < 0) {
        assertEquals(from, stop.getKey(), where);
        length = 0;
      } else {
        assertNotNull(graph.weight(last, stop.getKey()), where);
        length += graph.weight(last, stop.getKey());
      }
      assertEquals(length, stop.getValue(), where);
      last = stop.getKey();
    }
    assertEquals(graph.expected(Problem.DISTANCE, from, to), length, where);
    assertEquals(length, announced[0], where);
    assertEquals(path.isEmpty() ? -1 : to, last, where);
  }

  /** Asks a run one query of the task that it was planned for, and checks nothing. */
  public static void ask(Run run, int from, int to, Visitor visitor) {
    Task<?> task = run.plan().request().taskOfASolver();
    try (Worker<?> worker = run.borrow(task, Progress.NONE)) {
      if (task instanceof Task.Paths) {
        ((PathSolver) worker.solver()).path(from, to, visitor::visit);
      } else if (task instanceof Task.All all) {
        int[] seeds = Arrays.copyOf(new int[] {from, to}, Math.min(2, all.seeds()));
        ((SweepSolver) worker.solver())
            .all(
                new SomeSeeds(seeds, new long[seeds.length]),
                from % 2 == 0,
                INFINITY,
                (seed, v, distance) -> visitor.visit(v, distance));
      } else if (task instanceof Task.Nearest) {
        ((NearestSolver) worker.solver()).aimAt(SeedList.of(to));
        ((NearestSolver) worker.solver()).nearest(from, INFINITY, visitor);
      } else if (run.solverFor(task).batch() == 1) {
        ((PairSolver) worker.solver()).solve(from, to);
      } else {
        worker.batch().clear();
        worker.batch().add(from, to, 0);
        worker.batch().add(to, from, 0);
        ((PairSolver) worker.solver()).solve(worker.batch());
      }
    }
  }
}
