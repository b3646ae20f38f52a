package dev.thimble.fold;

import static dev.thimble.spi.MinPlus.INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.error.NegativeCycleException;
import dev.thimble.space.Budgets;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.store.Progress;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The fold against Floyd and Warshall's algorithm, on every layout that its frames can have. */
class FoldTest {
  /** How far apart the ends of an arc may be. The width of the graph is about the same. */
  private static final int[] SPANS = {2, 4, 6, 12, 70};

  private static final int VERTICES = 110;
  private static final List<TestGraph> GRAPHS = graphs();

  /** Between them these give a wide frame each of its three kinds of entry. */
  private enum Weights {
    SMALL(false, 1),
    LARGE(false, 1L << 40),
    SYMMETRIC_SMALL(true, 1),
    SYMMETRIC_LARGE(true, 1L << 40),
    SOME_NEGATIVE(false, 1);

    final boolean symmetric;
    final long scale;

    Weights(boolean symmetric, long scale) {
      this.symmetric = symmetric;
      this.scale = scale;
    }
  }

  private static List<TestGraph> graphs() {
    List<TestGraph> graphs = new ArrayList<>();
    for (int span : SPANS) {
      for (Weights weights : Weights.values()) {
        graphs.add(graph(span, weights));
      }
    }
    return graphs;
  }

  /**
   * The first two thirds are a band, in which each vertex has arcs with all of the {@code span}
   * before it. That gives long chains of equal bags. The rest are sparse, and make the tree branch.
   */
  private static TestGraph graph(int span, Weights weights) {
    Random random = new Random(100L * span + weights.name().hashCode());
    TestGraph graph = new TestGraph(weights + " weights, span " + span, VERTICES);
    // Shifting weights by potentials makes negative arcs, but no negative cycle.
    int[] potentials =
        random.ints(VERTICES, 0, weights == Weights.SOME_NEGATIVE ? 90 : 1).toArray();
    for (int v = 1; v < VERTICES; v++) {
      boolean inBand = v < 2 * VERTICES / 3;
      int end = inBand ? v : v - random.nextInt(VERTICES / 4);
      for (int u = Math.max(0, end - span); u < end; u++) {
        if (inBand || random.nextInt(3) == 0) {
          long weight = weights.scale * (1 + random.nextInt(100));
          long shift = (long) potentials[u] - potentials[v];
          int directions = weights.symmetric ? 0 : random.nextInt(8);
          if (directions != 1) {
            graph.arc(u, v, weight + shift);
          }
          if (directions <= 1) {
            graph.arc(v, u, weights.symmetric ? weight : 2 * weight - shift);
          }
        }
      }
    }
    return graph.arc(VERTICES - 1, VERTICES - 1, 1);
  }

  private static Fold fold(Tape tape, Problem problem) {
    Fold fold = Fold.create(tape, problem, 2, Budgets.unlimited(), new Meter(Progress.NONE));
    fold.reset();
    return fold;
  }

  /** The lightest arc between each two vertices, numbered as on the tape. */
  private static long[][] arcs(TestGraph graph, Problem problem) {
    long[][] paths = new long[graph.vertices()][graph.vertices()];
    Arrays.stream(paths).forEach(row -> Arrays.fill(row, INFINITY));
    for (TestGraph.Arc arc : graph.arcs()) {
      int from = graph.tape().tapeId(arc.from());
      int to = graph.tape().tapeId(arc.to());
      paths[from][to] = Math.min(paths[from][to], problem == Problem.REACH ? 0 : arc.weight());
    }
    return paths;
  }

  /** One round of Floyd and Warshall's algorithm: from now on, paths may pass through v. */
  private static void allowThrough(int v, long[][] paths) {
    for (long[] row : paths) {
      for (int to = 0; row[v] != INFINITY && to < row.length; to++) {
        if (paths[v][to] != INFINITY) {
          row[to] = Math.min(row[to], row[v] + paths[v][to]);
        }
      }
    }
  }

  @Test
  void theGraphsHaveEveryKindOfBag() {
    List<Integer> widths = GRAPHS.stream().map(graph -> graph.tape().shape().width()).toList();
    assertTrue(widths.stream().anyMatch(w -> w < SmallFrames.SIDE), widths::toString);
    assertTrue(
        widths.stream().anyMatch(w -> w >= SmallFrames.SIDE && w < BagWord.NARROW),
        widths::toString);
    assertTrue(
        widths.stream().anyMatch(w -> w >= BagWord.NARROW && w < Long.SIZE), widths::toString);
    assertTrue(widths.stream().anyMatch(w -> w > Long.SIZE), widths::toString);
    assertTrue(GRAPHS.stream().anyMatch(graph -> hasSmallChain(graph.tape())));
  }

  private static boolean hasSmallChain(Tape tape) {
    Fold fold = fold(tape, Problem.DISTANCE);
    return IntStream.range(1, VERTICES)
        .anyMatch(
            v ->
                fold.mayStartChain(v, VERTICES)
                    && tape.higher(v - 1) > 2
                    && SmallChain.continuesChain(tape.bagWord(v - 1))
                    && SmallChain.continuesChain(tape.bagWord(v)));
  }

  @Test
  void eachLinkIsTheLightestPathThroughLowerVertices() {
    for (TestGraph graph : GRAPHS) {
      Tape tape = graph.tape();
      for (Problem problem : List.of(Problem.DISTANCE, Problem.REACH)) {
        Fold fold = fold(tape, problem);
        long[][] paths = arcs(graph, problem);
        for (int v = 0; v < VERTICES; v++) {
          fold.eliminate(v);
          String where = graph + ", " + problem + ", vertex " + v;
          for (int j = 0; j < tape.higher(v); j++) {
            int member = tape.member(v, j + 1);
            assertEquals(paths[v][member], MinPlus.answer(fold.link(j, true)), where);
            assertEquals(paths[member][v], MinPlus.answer(fold.link(j, false)), where);
          }
          allowThrough(v, paths);
        }
      }
    }
  }

  /**
   * A run keeps no links, so we compare those of all later vertices, which depend on its frames.
   */
  @Test
  void runningARangeEqualsEliminatingOneByOne() {
    Random random = new Random(1);
    for (TestGraph graph : GRAPHS) {
      for (Problem problem : List.of(Problem.DISTANCE, Problem.REACH)) {
        long[][] paths = arcs(graph, problem);
        IntStream.range(0, VERTICES).forEach(v -> allowThrough(v, paths));
        for (int end = 5; end <= VERTICES; end += 21) {
          int source = random.nextInt(end);
          int target = random.nextInt(VERTICES);
          long best = compareRun(graph, problem, random.nextInt(end / 3), end, source, target);
          assertEquals(source == target ? 0 : paths[source][target], best, graph + ", " + problem);
        }
      }
    }
  }

  /** Folds the tape with and without a run from start to end, and returns the pair's distance. */
  private static long compareRun(
      TestGraph graph, Problem problem, int start, int end, int source, int target) {
    Tape tape = graph.tape();
    String where = graph + ", " + problem + ", run from " + start + " to " + end;
    Fold single = fold(tape, problem);
    Fold running = fold(tape, problem);
    for (Fold fold : List.of(single, running)) {
      fold.start(Fold.FORWARD, source);
      fold.start(Fold.BACKWARD, target);
    }
    IntStream.range(0, end).forEach(single::eliminate);
    IntStream.range(0, start).forEach(running::eliminate);
    running.run(start, end);
    for (int v = end; v < VERTICES; v++) {
      assertEquals(MinPlus.answer(single.best()), MinPlus.answer(running.best()), where);
      single.eliminate(v);
      running.eliminate(v);
      assertEquals(links(single, tape.higher(v)), links(running, tape.higher(v)), where);
    }
    assertEquals(single.meter.steps(), running.meter.steps(), where);
    return MinPlus.answer(running.best());
  }

  private static List<Long> links(Fold fold, int higher) {
    return IntStream.range(0, 2 * higher)
        .mapToObj(i -> MinPlus.answer(fold.link(i / 2, i % 2 == 0)))
        .toList();
  }

  /** The cycle weighs -1 and every other arc at least 1, so it is the only negative one. */
  @Test
  void aNegativeCycleIsReported() {
    for (int span : SPANS) {
      for (int length = 1; length <= 3; length++) {
        TestGraph graph = graph(span, Weights.SMALL);
        int first = 15 * length;
        int last = first + length - 1;
        IntStream.range(first, last).forEach(v -> graph.arc(v, v + 1, 0));
        Tape tape = graph.arc(last, first, -1).tape();
        List<String> cycle =
            IntStream.rangeClosed(first, last).mapToObj(v -> tape.name(tape.tapeId(v))).toList();
        Fold single = fold(tape, Problem.DISTANCE);
        Fold running = fold(tape, Problem.DISTANCE);
        String vertex =
            assertThrows(
                    NegativeCycleException.class,
                    () -> IntStream.range(0, VERTICES).forEach(single::eliminate))
                .vertex();
        assertTrue(cycle.contains(vertex), graph + ": " + vertex + " is not in " + cycle);
        assertEquals(
            vertex,
            assertThrows(NegativeCycleException.class, () -> running.run(0, VERTICES)).vertex());
        // Reachability ignores the weights.
        fold(tape, Problem.REACH).run(0, VERTICES);
      }
    }
  }
}
