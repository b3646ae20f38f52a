package dev.thimble.decompose;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.graph.ArcList;
import dev.thimble.graph.EliminationOrder;
import dev.thimble.graph.Skeleton;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import dev.thimble.tape.build.TapeWriter;
import dev.thimble.tape.format.Tapes;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecomposerTest {
  private Scratch scratch;

  @BeforeEach
  void open(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @AfterEach
  void close() {
    scratch.close();
  }

  /** Random edges, and {@code hubs} vertices that are adjacent to a third of the others. */
  private static List<int[]> edges(int n, int m, int hubs, Random random) {
    List<int[]> edges = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      edges.add(new int[] {random.nextInt(n), random.nextInt(n)});
    }
    for (int i = 0; i < hubs * n / 2; i++) {
      edges.add(new int[] {i % hubs * 7 % n, random.nextInt(n)});
    }
    return edges;
  }

  private SourceGraph graph(int n, List<int[]> edges) {
    ArcList arcs = new ArcList(scratch);
    edges.forEach(edge -> arcs.add(edge[0], edge[1], edge[0]));
    return new SourceGraph(n, arcs, 1, 0);
  }

  private Skeleton skeleton(int n, List<int[]> edges) {
    return Skeleton.of(graph(n, edges), scratch, Progress.NONE);
  }

  private int[] order(int n, List<int[]> edges, int effort) {
    Ints rank = Decomposer.order(graph(n, edges), effort, scratch, Progress.NONE).rank();
    int[] order = new int[n];
    IntStream.range(0, n).forEach(v -> order[rank.get(v)] = v);
    assertEquals(n, Arrays.stream(order).distinct().count());
    return order;
  }

  /** Eliminates plainly, and gives the width; if asked, checks that each degree is the least. */
  private static int replay(int[] order, List<int[]> edges, boolean leastEachTime) {
    BitSet[] adjacent = new BitSet[order.length];
    Arrays.setAll(adjacent, v -> new BitSet());
    for (int[] edge : edges) {
      adjacent[edge[0]].set(edge[1], edge[0] != edge[1]);
      adjacent[edge[1]].set(edge[0], edge[0] != edge[1]);
    }
    int width = 0;
    for (int i = 0; i < order.length; i++) {
      int v = order[i];
      int degree = adjacent[v].cardinality();
      for (int j = i + 1; leastEachTime && j < order.length; j++) {
        assertTrue(degree <= adjacent[order[j]].cardinality());
      }
      width = Math.max(width, degree);
      for (int u : adjacent[v].stream().toArray()) {
        adjacent[u].or(adjacent[v]);
        adjacent[u].clear(u);
        adjacent[u].clear(v);
      }
    }
    return width;
  }

  @Test
  void everyVertexLeavesWithTheLeastDegree() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int n = 1 + random.nextInt(seed % 2 == 0 ? 40 : 600);
      List<int[]> edges = edges(n, random.nextInt(2 * n), seed % 5, random);
      replay(order(n, edges, 0), edges, true);
    }
  }

  @Test
  void directionsRepeatsAndTheOrderOfArcsLeaveNoTrace() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      List<int[]> edges = edges(400, 500, seed % 4, random);
      List<int[]> turned = new ArrayList<>(edges.subList(0, 200));
      edges.forEach(edge -> turned.add(new int[] {edge[1], edge[0]}));
      Collections.shuffle(turned, random);
      int effort = seed / 9;
      assertArrayEquals(order(400, edges, effort), order(400, turned, effort));
    }
  }

  @Test
  void effortNarrowsAndNeverWidens() {
    int gained = 0;
    for (int seed = 0; seed < 8; seed++) {
      List<int[]> edges = edges(150, 150 + 40 * seed, 0, new Random(seed));
      int gain =
          replay(order(150, edges, 0), edges, false) - replay(order(150, edges, 1), edges, false);
      assertTrue(gain >= 0);
      gained += gain;
    }
    assertTrue(gained >= 8, "gained " + gained);
  }

  @Test
  void hubsAndChainsTakeLinearWork() {
    int n = 100_000;
    for (int hubs : new int[] {0, 1, 2, 5}) {
      List<int[]> edges = new ArrayList<>();
      for (int v = hubs; v < n; v++) {
        edges.add(new int[] {v, Math.min(v + 1, n - 1)});
        for (int hub = 0; hub < hubs; hub++) {
          edges.add(new int[] {hub, v});
        }
      }
      MinimumDegree greedy =
          new MinimumDegree(skeleton(n, edges), scratch.ints(n), scratch, Progress.NONE);
      assertEquals(0, greedy.eliminateUpTo(MinimumDegree.MAX_DEGREE));
      assertEquals(hubs + 1, greedy.width());
      assertTrue(greedy.work() < 4L * n * (hubs + 2) * (hubs + 2), "work " + greedy.work());
    }
  }

  @Test
  void aRandomGraphIsGivenUpEarlyButAChainOfRandomClustersIsNot() {
    int n = 30_000;
    Random random = new Random(1);
    List<int[]> edges = edges(n, 4 * n, 0, random);
    MinimumDegree whole =
        new MinimumDegree(skeleton(n, edges), scratch.ints(n), scratch, Progress.NONE);
    assertTrue(whole.eliminateUpTo(MinimumDegree.MAX_DEGREE) > n / 3);
    assertTrue(whole.work() < 200L * edges.size(), "work " + whole.work());

    edges.forEach(edge -> edge[1] = edge[0] / 200 * 200 + edge[1] % 200);
    IntStream.range(1, n / 200).forEach(i -> edges.add(new int[] {200 * i - 1, 200 * i}));
    assertEquals(0, Decomposer.order(graph(n, edges), 0, scratch, Progress.NONE).core());
  }

  @Test
  void scatteredNumbersLeaveNoTraceOfTheArcsOrderAndCostNoWidth() {
    int n = 140_000;
    int[] ids = IntArrays.shuffle(IntStream.range(0, n).toArray(), new Random(1));
    List<int[]> edges = new ArrayList<>();
    for (int v = 2; v < n - 10; v++) {
      edges.add(new int[] {ids[v], ids[v - 1]});
      edges.add(new int[] {ids[v], ids[v - 2]});
    }
    List<int[]> turned = new ArrayList<>(edges.subList(0, 5000));
    edges.forEach(edge -> turned.add(new int[] {edge[1], edge[0]}));
    Collections.shuffle(turned, new Random(2));
    assertArrayEquals(order(n, edges, 0), order(n, turned, 0));

    SourceGraph graph = graph(n, turned);
    Path path = scratch.folder().resolve("scattered.tape");
    TapeWriter.write(
        graph, Decomposer.order(graph, 0, scratch, Progress.NONE), path, scratch, Progress.NONE);
    try (Tape tape = Tapes.open(path)) {
      assertEquals(2, tape.shape().width());
      assertEquals(edges.size() + 5000, tape.arcs());
      for (int[] edge : turned) {
        ArcCursor out = tape.outCursor();
        assertTrue(out.find(tape.tapeId(edge[0]), tape.tapeId(edge[1])));
        assertEquals(edge[0], out.weight(0));
      }
    }
  }

  @Test
  void aScatteredConnectedGraphHasTheSameOrderInASmallWindow() {
    int n = 140_000;
    int[] ids = IntArrays.shuffle(IntStream.range(0, n).toArray(), new Random(1));
    List<int[]> edges =
        IntStream.range(1, n).mapToObj(v -> new int[] {ids[v], ids[v - 1]}).toList();
    int[] expected = order(n, edges, 0);
    scratch.close();
    scratch = new Scratch(scratch.folder(), 1 << 17);
    assertArrayEquals(expected, order(n, edges, 0));
  }

  @Test
  void aRandomGraphEndsInACore() {
    int n = 40_000;
    SourceGraph graph = graph(n, edges(n, 3 * n, 0, new Random(1)));
    EliminationOrder order = Decomposer.order(graph, 1, scratch, Progress.NONE);
    assertTrue(order.core() > n / 10 && order.core() < n * 2 / 3, "core " + order.core());
    assertEquals(n, IntStream.range(0, n).map(order.rank()::get).distinct().count());
  }
}
