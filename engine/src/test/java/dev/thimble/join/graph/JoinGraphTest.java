package dev.thimble.join.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.error.BudgetException;
import dev.thimble.generate.Family;
import dev.thimble.importer.ImportOptions;
import dev.thimble.importer.Importer;
import dev.thimble.join.GraphClass;
import dev.thimble.join.JoinCase;
import dev.thimble.join.input.MatchedTapes;
import dev.thimble.space.Accountant;
import dev.thimble.spi.Meter;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.TransitiveReduction;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class JoinGraphTest {
  private static final long AMPLE = 1L << 32;

  static String emit(
      MatchedTapes graphs, boolean steiner, long budget, Function<MatchedTapes, ArcSink> sinks) {
    JoinGraph graph = new JoinGraph(graphs, steiner, budget, 0);
    return graph.emit(sinks, new Accountant(budget).open("test"), new Meter(Progress.NONE));
  }

  /** Builds the graph with Steiner vertices, runs a task for each arc, and returns the classes. */
  public static String classes(MatchedTapes graphs, long budget, Runnable eachArc) {
    return emit(graphs, true, budget, names -> (from, to) -> eachArc.run());
  }

  /** The join graph with its arcs reversed, once it is shown to be one. */
  public static Graph<String, DefaultEdge> checked(
      JoinCase instance, boolean steiner, long budget) {
    Graph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    emit(
        instance.tapes(),
        steiner,
        budget,
        names ->
            (from, to) ->
                Graphs.addEdgeWithVertices(
                    graph,
                    to < 0 ? "" + to : names.first().name((int) to),
                    from < 0 ? "" + from : names.first().name((int) from)));
    for (String target : instance.names()) {
      Set<String> found = JoinCase.reached(graph, target);
      found.removeIf(name -> steiner && name.startsWith("-"));
      assertEquals(instance.expected(target), found, instance::toString);
    }
    return graph;
  }

  @Test
  void theGraphAgreesWithTwoClosuresForEveryPairing() {
    JoinCase.pairings().forEach(instance -> checked(instance, true, AMPLE));
  }

  /** The least is a ring for each class of mutual vertices, and the reduction between classes. */
  @Test
  void withoutSteinerVerticesItIsTheSmallest() {
    for (JoinCase instance : JoinCase.pairings()) {
      Function<String, String> leader =
          v ->
              instance.expected(v).stream()
                  .filter(u -> instance.expected(u).contains(v))
                  .min(String::compareTo)
                  .orElseThrow();
      List<String> leaders = instance.names().stream().map(leader).toList();
      Graph<String, DefaultEdge> order = new DefaultDirectedGraph<>(DefaultEdge.class);
      Graphs.addAllVertices(order, leaders);
      for (String v : order.vertexSet()) {
        instance.expected(v).stream()
            .filter(u -> !u.equals(v) && order.containsVertex(u))
            .forEach(u -> order.addEdge(u, v));
      }
      TransitiveReduction.INSTANCE.reduce(order);
      long rings =
          leaders.stream().filter(v -> leaders.indexOf(v) < leaders.lastIndexOf(v)).count();
      assertEquals(
          rings + order.edgeSet().size(),
          checked(instance, false, AMPLE).edgeSet().size(),
          instance::toString);
    }
  }

  /** The budget that is named when this one is refused, over the peak of a run in it. */
  public static double slack(MatchedTapes graphs, boolean steiner, long budget) {
    try {
      peak(graphs, steiner, budget);
      return 1;
    } catch (BudgetException refusal) {
      long named = Byte.SIZE * refusal.neededBytes();
      return (double) named / peak(graphs, steiner, named);
    }
  }

  private static long peak(MatchedTapes graphs, boolean steiner, long budget) {
    Accountant accountant = new Accountant(budget);
    new JoinGraph(graphs, steiner, budget, 0)
        .emit(names -> (from, to) -> {}, accountant.open("test"), new Meter(Progress.NONE));
    return accountant.peak();
  }

  @Test
  void aRefusalNamesLittleMoreThanIsUsed() {
    List<MatchedTapes> known = new ArrayList<>();
    List<MatchedTapes> mixed = new ArrayList<>();
    Random random = new Random(1);
    for (GraphClass shape : GraphClass.values()) {
      Tape other = GraphClass.UNORIENTED_TREE.random(900, random).tape();
      (shape == GraphClass.DIGRAPH ? mixed : known)
          .add(new MatchedTapes(shape.random(1000, random).tape(), other));
    }
    for (int oneWay : new int[] {0, 5, 30}) {
      (oneWay == 0 ? known : mixed)
          .add(
              new MatchedTapes(
                  TestGraphs.generated(Family.THIN, 1000, 4, oneWay).tape(),
                  TestGraphs.generated(Family.GRID, 900, 1, oneWay).tape()));
    }
    // Ten words a vertex find the strong components.
    long counting = 10 * Integer.SIZE * 1000;
    for (boolean steiner : new boolean[] {true, false}) {
      for (MatchedTapes graphs : known) {
        assertTrue(slack(graphs, steiner, 8) < 1.25 && slack(graphs, steiner, counting) < 1.25);
      }
      for (MatchedTapes graphs : mixed) {
        assertTrue(slack(graphs, true, 8) < 3 && slack(graphs, steiner, counting) < 1.25);
      }
    }
    JoinCase.pairings().forEach(instance -> assertTrue(slack(instance.tapes(), true, 8) < 3));
  }

  /** Vertices and arcs, as a multiple of n log2 n. */
  public static double size(TestGraph first, TestGraph second, boolean steiner) {
    long[] arcsAndSteiner = new long[2];
    emit(
        new MatchedTapes(first.tape(), second.tape()),
        steiner,
        AMPLE,
        names ->
            (from, to) -> {
              arcsAndSteiner[0]++;
              arcsAndSteiner[1] = Math.max(arcsAndSteiner[1], -Math.min(from, to));
            });
    int n = first.vertices();
    return (n + arcsAndSteiner[0] + arcsAndSteiner[1]) / (n * Math.log(n) / Math.log(2));
  }

  @Test
  void pathsAndTreesStayWithinAConstantOfNLogN() {
    for (int log = 10; log <= 14; log += 2) {
      int n = 1 << log;
      int shift = Integer.SIZE - log;
      IntUnaryOperator reversal = v -> Integer.reverse(v) >>> shift;
      Random random = new Random(n);
      TestGraph path = GraphClass.tree(n, v -> v - 1, v -> v);
      TestGraph reversedBits = GraphClass.tree(n, v -> v - 1, reversal);
      TestGraph deep = GraphClass.tree(n, v -> Math.max(0, v - 1 - random.nextInt(2)), v -> v);
      List<TestGraph> others =
          List.of(
              reversedBits,
              path.permuted(1),
              deep.permuted(2),
              GraphClass.reversed(deep).permuted(3),
              GraphClass.UNORIENTED_TREE.random(n, random));
      for (TestGraph other : others) {
        assertTrue(size(path, other, true) < 2, other + " at " + n);
        assertTrue(size(other, deep, true) < 3, other + " at " + n);
      }
      // Section 3.1's lower bound.
      assertTrue(log > 10 || size(path, reversedBits, false) >= 0.5);
    }
  }

  @Test
  void steinerNamesAvoidTheUsers(@TempDir Path folder) throws IOException {
    Meter meter = new Meter(Progress.NONE);
    Tape plain = new TestGraph("plain", 2).tape();
    String usual = JoinFile.freshPrefix(new MatchedTapes(plain, plain), 7, meter);
    Path source = Files.writeString(folder.resolve("taken.txt"), "a " + usual + "12\n");
    Path target = folder.resolve("taken.tape");
    Importer.run(source, target, ImportOptions.DEFAULT, Progress.NONE, warning -> {});
    try (Tape taken = Tapes.open(target)) {
      assertNotEquals(usual, JoinFile.freshPrefix(new MatchedTapes(plain, taken), 7, meter));
      assertNotEquals(usual, JoinFile.freshPrefix(new MatchedTapes(taken, plain), 7, meter));
    }
  }
}
