package dev.thimble.decompose;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.graph.ArcList;
import dev.thimble.graph.Skeleton;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.Shape;
import dev.thimble.tape.Tape;
import dev.thimble.tape.build.TapeWriter;
import dev.thimble.tape.format.Tapes;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrderTest {
  private Scratch scratch;

  @BeforeEach
  void open(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @AfterEach
  void close() {
    scratch.close();
  }

  private static List<int[]> grid(int across, int along) {
    List<int[]> edges = new ArrayList<>();
    for (int v = 1; v < across * along; v++) {
      if (v % across > 0) {
        edges.add(new int[] {v - 1, v});
      }
      if (v >= across) {
        edges.add(new int[] {v - across, v});
      }
    }
    return edges;
  }

  /** Path-width 4, with about two edges a vertex and shuffled numbers. */
  private static List<int[]> thin(int n, int seed) {
    Random random = new Random(seed);
    int[] ids = IntArrays.shuffle(IntStream.range(0, n).toArray(), random);
    List<int[]> edges = new ArrayList<>();
    int[] older = {0, 0, 0};
    for (int v = 1; v < n; v++) {
      edges.add(new int[] {ids[v], ids[v - 1]});
      edges.add(new int[] {ids[v], ids[older[random.nextInt(3)]]});
      if (random.nextInt(4) > 0) {
        older[random.nextInt(3)] = v - 1;
      }
    }
    return edges;
  }

  private SourceGraph graph(int n, List<int[]> edges, long seed) {
    Random random = new Random(seed);
    ArcList arcs = new ArcList(scratch);
    edges.forEach(edge -> arcs.add(edge[0], edge[1], random.nextInt(1000)));
    return new SourceGraph(n, arcs, 1, 0);
  }

  private int[] ranks(SourceGraph graph, Order wanted, int effort) {
    Ints rank = Decomposer.choose(graph, wanted, effort, 2, scratch, Progress.NONE).order().rank();
    return IntStream.range(0, graph.vertices()).map(rank::get).toArray();
  }

  /** The shape of the tape, which must have an order of the {@code expected} kind. */
  private Shape shape(int n, List<int[]> edges, Order wanted, int effort, Order expected) {
    SourceGraph graph = graph(n, edges, 0);
    Decomposer.Choice choice = Decomposer.choose(graph, wanted, effort, 2, scratch, Progress.NONE);
    assertEquals(expected, choice.kind());
    Shape foreseen;
    Ints rank = scratch.ints(0);
    IntStream.range(0, n).map(choice.order().rank()::get).forEach(rank::append);
    Skeleton skeleton = Skeleton.of(graph, scratch, Progress.NONE);
    try (Elimination tree = new Elimination(skeleton, rank, scratch, Progress.NONE)) {
      foreseen = tree.shape();
    }
    Path path = scratch.folder().resolve("graph.tape");
    TapeWriter.write(graph, choice.order(), path, scratch, Progress.NONE);
    try (Tape tape = Tapes.open(path)) {
      assertEquals(foreseen, tape.shape());
      return tape.shape();
    }
  }

  @Test
  void everyOrderIsSeededAndBlindToDirectionsWeightsAndRepeats() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      int n = 1 + random.nextInt(seed % 2 == 0 ? 8 : 500);
      List<int[]> edges = new ArrayList<>();
      for (int i = random.nextInt(3 * n); i > 0; i--) {
        int v = random.nextInt(n);
        edges.add(new int[] {v, (v + random.nextInt(2 + 6 * seed)) % n});
      }
      List<int[]> turned = new ArrayList<>(edges.subList(0, edges.size() / 3));
      edges.forEach(edge -> turned.add(new int[] {edge[1], edge[0]}));
      Collections.shuffle(turned, random);
      for (Order order : List.of(Order.DISSECTION, Order.PATH)) {
        int effort = seed < 2 ? 1 : 0;
        int[] ranks = ranks(graph(n, edges, 1), order, effort);
        assertArrayEquals(IntStream.range(0, n).toArray(), IntStream.of(ranks).sorted().toArray());
        assertArrayEquals(ranks, ranks(graph(n, turned, 2), order, effort), order + " " + seed);
      }
    }
  }

  @Test
  void dissectionMakesALongGraphLow() {
    Shape shape = shape(4000, thin(4000, 1), Order.DISSECTION, 0, Order.DISSECTION);
    assertTrue(shape.height() < 100 && shape.width() <= 8, shape.toString());
  }

  @Test
  void aLongGraphGetsOneSpineOfSmallBags() {
    Shape shape = shape(9000, thin(9000, 1), Order.AUTO, 0, Order.PATH);
    assertEquals(List.of(4, 9000), List.of(shape.width(), shape.height()));
  }

  @Test
  void theSweepStartsAtTheVeryEndWhateverTheNumbering() {
    for (int seed = 0; seed < 10; seed++) {
      assertEquals(4, shape(700, thin(700, seed), Order.PATH, 0, Order.PATH).width(), "" + seed);
    }
  }

  @Test
  void aSpineThatFillsTheBagsIsTakenOnlyWhenAskedFor() {
    Shape auto = shape(9000, grid(12, 750), Order.AUTO, 0, Order.DEGREE);
    Shape path = shape(9000, grid(12, 750), Order.PATH, 0, Order.PATH);
    assertEquals(12, path.width());
    assertTrue(path.fill() > auto.fill());
  }
}
