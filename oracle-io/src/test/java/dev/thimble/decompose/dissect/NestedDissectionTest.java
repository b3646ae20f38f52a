package dev.thimble.decompose.dissect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.decompose.Elimination;
import dev.thimble.error.TimeLimitException;
import dev.thimble.graph.ArcList;
import dev.thimble.graph.Skeleton;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.Shape;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Graphs that are large enough to be coarsened. */
class NestedDissectionTest {
  private static final int SIDE = 40;
  private static final int TOWNS = 16;
  private static final int BRIDGES = 3;

  private Scratch scratch;

  @BeforeEach
  void open(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @AfterEach
  void close() {
    scratch.close();
  }

  /** A ring of square grids, each joined to the next by a few bridges, and some lone vertices. */
  private Skeleton towns() {
    ArcList arcs = new ArcList(scratch);
    int n = TOWNS * SIDE * SIDE;
    for (int v = 0; v < n; v++) {
      int row = v / SIDE % SIDE;
      if (v % SIDE > 0) {
        arcs.add(v - 1, v, 0);
      }
      if (row > 0 || v % SIDE % (SIDE / BRIDGES + 1) == 0) {
        arcs.add((v + n - SIDE) % n, v, 0);
      }
    }
    return Skeleton.of(new SourceGraph(n + 9, arcs, 1, 0), scratch, Progress.NONE);
  }

  private Ints rank(Skeleton graph, int threads, Progress progress) {
    Ints rank = scratch.ints(graph.vertices());
    NestedDissection.rank(
        graph, new NestedDissection.Settings(200, 1, 0, threads), rank, scratch, progress);
    return rank;
  }

  private static int[] array(Ints ints) {
    return IntStream.range(0, (int) ints.size()).map(ints::get).toArray();
  }

  @Test
  void theOrderIsTheSameForAnyThreadsAndCutsAtTheBridgesFirst() {
    Skeleton graph = towns();
    Ints rank = rank(graph, 1, Progress.NONE);
    int[] ranks = array(rank);
    assertArrayEquals(ranks, array(rank(graph, 3, Progress.NONE)));
    assertArrayEquals(
        IntStream.range(0, ranks.length).toArray(), IntStream.of(ranks).sorted().toArray());
    try (Elimination tree = new Elimination(graph, rank, scratch, Progress.NONE)) {
      // One town alone needs a height of about three times its side.
      Shape shape = tree.shape();
      assertTrue(shape.width() < 2 * SIDE && shape.height() < 3.5 * SIDE, shape.toString());
    }
  }

  @Test
  void aHubDoesNotHideTheCutsOfItsRim() {
    ArcList arcs = new ArcList(scratch);
    int n = 2 * SmallParts.MAX_VERTICES;
    for (int v = 0; v < n; v++) {
      for (int other : new int[] {n, (v + 1) % n, (v + 2) % n}) {
        arcs.add(v, other, 0);
      }
    }
    Skeleton wheel = Skeleton.of(new SourceGraph(n + 1, arcs, 1, 0), scratch, Progress.NONE);
    Ints rank = rank(wheel, 2, Progress.NONE);
    assertEquals(n + 1, IntStream.of(array(rank)).distinct().count());
    try (Elimination tree = new Elimination(wheel, rank, scratch, Progress.NONE)) {
      assertTrue(tree.shape().height() < 200, tree.shape().toString());
    }
  }

  @Test
  void aFailureOnOneThreadEndsThemAll() {
    AtomicInteger reports = new AtomicInteger();
    Progress impatient =
        (task, done, total) -> {
          if (task.equals("dissecting") && done > 0 && reports.incrementAndGet() == 20) {
            throw new TimeLimitException("stop");
          }
        };
    assertThrows(TimeLimitException.class, () -> rank(towns(), 3, impatient));
  }
}
