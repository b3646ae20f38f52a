package dev.thimble.decompose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.graph.ArcList;
import dev.thimble.graph.Skeleton;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.Shape;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code path} order on long graphs whose ends are hard for minimum degree. */
class LongGraphTest {
  private static final int N = 40_000;

  private Scratch scratch;

  @BeforeEach
  void open(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @AfterEach
  void close() {
    scratch.close();
  }

  private SourceGraph shuffled(int n, List<int[]> edges, Random random) {
    int[] ids = IntArrays.shuffle(IntStream.range(0, n).toArray(), random);
    ArcList arcs = new ArcList(scratch);
    edges.forEach(edge -> arcs.add(ids[edge[0]], ids[edge[1]], 1));
    return new SourceGraph(n, arcs, 1, 0);
  }

  /**
   * A graph like {@code thin}, with a clique of eight at each end. The cliques stop minimum degree
   * at both ends, as rare hard stretches do in a {@code thin} graph of a hundred million vertices.
   */
  private SourceGraph thinWithHardEnds(int seed) {
    Random random = new Random(seed);
    List<int[]> edges = new ArrayList<>();
    int[] older = {0, 0, 0};
    for (int v = 1; v < N; v++) {
      edges.add(new int[] {v, v - 1});
      edges.add(new int[] {v, older[random.nextInt(3)]});
      if (random.nextInt(4) > 0) {
        older[random.nextInt(3)] = v - 1;
      }
    }
    for (int v = 1; v < 8; v++) {
      for (int u = 0; u < v; u++) {
        edges.add(new int[] {u, v});
        edges.add(new int[] {N - 1 - u, N - 1 - v});
      }
    }
    return shuffled(N, edges, random);
  }

  /**
   * The edges of a partial 4-tree. Each new vertex replaces a random member of one of the last
   * eight bags, and is joined to so many of the other members on average.
   */
  private static List<int[]> fourTree(double edgesEach, Random random) {
    List<int[]> edges = new ArrayList<>();
    int[][] bags = new int[8][5];
    for (int v = 1; v < N; v++) {
      int[] bag = IntArrays.shuffle(bags[random.nextInt(bags.length)].clone(), random);
      bag[0] = v;
      for (int i = (int) (edgesEach + random.nextDouble()); i > 0; i--) {
        edges.add(new int[] {v, bag[i]});
      }
      bags[v % bags.length] = bag;
    }
    return edges;
  }

  /** The tree of the order that is wanted, which must be of the {@code expected} kind. */
  private Elimination tree(SourceGraph graph, Order wanted, Order expected) {
    Decomposer.Choice choice = Decomposer.choose(graph, wanted, 0, 2, scratch, Progress.NONE);
    assertEquals(expected, choice.kind());
    Ints rank = choice.order().rank();
    return new Elimination(
        Skeleton.of(graph, scratch, Progress.NONE), rank, scratch, Progress.NONE);
  }

  @Test
  void theSweepStartsAtAnEndThoughMinimumDegreeStartsInTheMiddle() {
    for (int seed = 0; seed < 3; seed++) {
      Shape shape = tree(thinWithHardEnds(seed), Order.PATH, Order.PATH).shape();
      assertTrue(shape.height() > 0.99 * N && shape.fill() < 4.1 * N, shape.toString());
    }
  }

  @Test
  void aGraphIsSeenToBeLongThoughMinimumDegreesTreeIsLow() {
    SourceGraph graph = thinWithHardEnds(0);
    int low = tree(graph, Order.DEGREE, Order.DEGREE).shape().height();
    assertTrue(low < N / 64, "height " + low);
    assertTrue(tree(graph, Order.AUTO, Order.PATH).shape().height() > 0.99 * N);
  }

  @Test
  void aLongFourTreeGetsOneSpineWithShortBranches() {
    for (double edgesEach : new double[] {1.2, 1.5, 2, 2.5}) {
      Random random = new Random(1);
      SourceGraph graph = shuffled(N, fourTree(edgesEach, random), random);
      Elimination tree = tree(graph, Order.AUTO, Order.PATH);
      String found = edgesEach + ": " + tree.shape() + ", coverage " + Spine.coverage(tree);
      assertTrue(tree.shape().width() <= 5 && Spine.coverage(tree) > 0.9, found);
    }
  }

  /** A hub stays in the window from first to last, so the window can only grow. */
  @Test
  void aHubMakesThePathOrderNoWider() {
    Random random = new Random(1);
    List<int[]> edges = fourTree(1.5, random);
    IntStream.range(0, N / 3).forEach(v -> edges.add(new int[] {3 * v, N}));
    SourceGraph graph = shuffled(N + 1, edges, random);
    int width = tree(graph, Order.DEGREE, Order.DEGREE).shape().width();
    assertTrue(tree(graph, Order.PATH, Order.PATH).shape().width() <= width);
  }
}
