package dev.thimble.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.store.DistributionSort;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClustersTest {
  private static final int N = 10_000;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"path", "star", "tree", "pairs", "alone", "random"})
  void everyShapeShrinksToATinyWindow(String shape) {
    Random random = new Random(1);
    IntUnaryOperator partner =
        switch (shape) {
          case "path" -> v -> Math.max(v - 1, 0);
          case "star" -> v -> 0;
          case "tree" -> v -> v / 2;
          case "pairs" -> v -> v ^ 1;
          case "alone" -> v -> v;
          default -> v -> random.nextInt(N);
        };
    try (Scratch scratch = new Scratch(folder, 64)) {
      int[] order = array(Clusters.order(shuffled(partner, scratch), scratch, Progress.NONE));
      assertEquals(0, order[0]);
      Arrays.sort(order);
      assertArrayEquals(IntStream.range(0, N).toArray(), order);
    }
  }

  @Test
  void aNarrowGraphBecomesLocalAndKeepsItsSearch() {
    Random random = new Random(2);
    try (Scratch scratch = new Scratch(folder, 1 << 14)) {
      Skeleton graph = shuffled(v -> Math.max(0, v - 1 - random.nextInt(4)), scratch);
      assertFalse(graph.isLocal(scratch, Progress.NONE));

      Ints order = Clusters.order(graph, scratch, Progress.NONE);
      Ints numbers = DistributionSort.inverse(order, scratch, Progress.NONE);
      Skeleton local = graph.renumbered(numbers, order, scratch, Progress.NONE);

      assertTrue(local.isLocal(scratch, Progress.NONE));
      assertArrayEquals(
          array(graph.breadthFirst(scratch, Progress.NONE)),
          array(order.gather(local.breadthFirst(scratch, Progress.NONE), scratch)));
    }
  }

  /** Each vertex has three tries at a partner, and then all get shuffled numbers. */
  private static Skeleton shuffled(IntUnaryOperator partner, Scratch scratch) {
    int[] ids = IntArrays.shuffle(IntStream.range(0, N).toArray(), new Random(3));
    ArcList arcs = new ArcList(scratch);
    for (int i = 0; i < 3 * N; i++) {
      arcs.add(ids[i / 3], ids[partner.applyAsInt(i / 3)], 1);
    }
    return Skeleton.of(new SourceGraph(N, arcs, 0, 0), scratch, Progress.NONE);
  }

  private static int[] array(Ints ints) {
    return IntStream.range(0, (int) ints.size()).map(ints::get).toArray();
  }
}
