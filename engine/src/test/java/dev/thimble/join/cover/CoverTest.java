package dev.thimble.join.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.join.GraphClass;
import dev.thimble.join.PlanarGraphs;
import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;
import dev.thimble.space.Budgets;
import dev.thimble.spi.Meter;
import dev.thimble.store.Progress;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CoverTest {
  private static final long AMPLE = 1L << 29;

  private static Cover cover(TestGraph graph) {
    Account account = Budgets.unlimited();
    Meter meter = new Meter(Progress.NONE);
    return Cover.of(new Condensation(graph.tape(), account, meter), 1000, 1, account, meter);
  }

  @Test
  void classesAreRecognised() {
    TestGraph binary = GraphClass.tree(15, v -> (v - 1) / 2, v -> v);
    assertEquals("path", cover(GraphClass.tree(9, v -> v - 1, v -> v).permuted(1)).kind());
    assertEquals("out-tree", cover(binary).kind());
    assertEquals("in-tree", cover(GraphClass.reversed(binary)).kind());
    assertEquals(
        "unoriented tree", cover(GraphClass.UNORIENTED_TREE.random(99, new Random(2))).kind());
    assertEquals(
        "out-forest of strong components",
        cover(new TestGraph("", 5).arc(0, 1, 1).arc(1, 0, 1).arc(0, 2, 1).arc(1, 2, 1).arc(1, 3, 1))
            .kind());
  }

  /** By Dilworth's theorem, the fewest chains are as many as the largest antichain. */
  @Test
  void chainsAreAsFewAsTheOrderIsWide() {
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      int n = 13;
      TestGraph graph = new TestGraph("dag", n).arc(0, 1, 1).arc(1, 2, 1).arc(0, 2, 1);
      random.ints(8 + round / 3, 1, n).forEach(v -> graph.arc(random.nextInt(v), v, 1));
      int[] above = new int[n];
      for (int pass = 0; pass < n; pass++) {
        graph.arcs().forEach(arc -> above[arc.to()] |= above[arc.from()] | (1 << arc.from()));
      }
      int width = 0;
      for (int set = 0; set < 1 << n; set++) {
        int comparable = 0;
        for (int v = 0; v < n; v++) {
          comparable |= (set >> v) % 2 * (above[v] & set);
        }
        width = comparable == 0 ? Math.max(width, Integer.bitCount(set)) : width;
      }
      Account account = Budgets.unlimited();
      Meter meter = new Meter(Progress.NONE);
      Condensation dag = new Condensation(graph.permuted(round).tape(), account, meter);
      assertEquals(width, new ChainCover(dag, 1000, "", account, meter).pieces());
    }
  }

  @Test
  void aTreeHasFewRanges() {
    int n = 1 << 10;
    TestGraph binary = GraphClass.tree(n, v -> (v - 1) / 2, v -> v);
    assertTrue(mostRanges(binary) <= 10 + 2);
    assertTrue(mostRanges(GraphClass.tree(n, v -> (v - 1) & ~1, v -> v)) <= 2, "a caterpillar");
    assertEquals(1, mostRanges(GraphClass.reversed(binary)));
    assertEquals(1, mostRanges(GraphClass.PATH.random(n, new Random(1))));
    assertTrue(mostRanges(GraphClass.UNORIENTED_PATH.random(n, new Random(1))) <= 3);
  }

  private static int mostRanges(TestGraph tree) {
    PredecessorRanges ranges =
        cover(tree).ranges(AMPLE, Budgets.unlimited(), new Meter(Progress.NONE)).orElseThrow();
    int most = 0;
    for (int v = 0; v < tree.vertices(); v++) {
      int count = 0;
      for (int entry = v; entry >= 0; entry = ranges.next(entry)) {
        count++;
      }
      most = Math.max(most, count);
    }
    return most;
  }

  @Test
  void chainsAreKeptWhereTheyAreSmallerOrTheGraphIsNotPlanar() {
    Random random = new Random(3);
    assertEquals("digraph of 2 chains", cover(PlanarGraphs.grid(900, 2, 0, random)).kind());
    TestGraph square = PlanarGraphs.grid(900, 30, 0, random);
    assertEquals("planar digraph", cover(square).kind());
    assertEquals("digraph of 30 chains", cover(square.arc(99, 699, 1).permuted(1)).kind());
  }
}
