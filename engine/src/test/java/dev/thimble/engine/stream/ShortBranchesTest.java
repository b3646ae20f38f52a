package dev.thimble.engine.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.Graph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.generate.Family;
import dev.thimble.plan.Run;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import dev.thimble.tape.format.Tapes;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A lone pair on a tree that is not tall, because most of its vertices hang beside its spine. */
class ShortBranchesTest {
  private static final int N = 70_000;

  /**
   * Imports a partial 4-tree. Each new vertex replaces a random member of one of the last eight
   * bags, and is joined to one or two of the other members.
   */
  private static Tape fourTree(Path folder) throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    int[][] bags = new int[8][5];
    for (int v = 1; v < N; v++) {
      int[] bag = IntArrays.shuffle(bags[random.nextInt(bags.length)].clone(), random);
      bag[0] = v;
      for (int i = random.nextInt(4) == 0 ? 1 : 2; i > 0; i--) {
        text.append(v + " " + bag[i] + " " + (1 + random.nextInt(1000)) + "\n");
        text.append(bag[i] + " " + v + " " + (1 + random.nextInt(1000)) + "\n");
      }
      bags[v % bags.length] = bag;
    }
    Path tape = folder.resolve("graph.tape");
    Graph.importFile(Files.writeString(folder.resolve("graph.txt"), text), tape).close();
    return Tapes.open(tape);
  }

  @Test
  void aPassFoldsLittleMoreThanWhatLiesBetweenItsEnds(@TempDir Path folder) throws IOException {
    try (Tape tape = fourTree(folder)) {
      assertFalse(tape.profile().tall());
      for (Problem problem : Problem.values()) {
        Request request = Request.of(problem).withBudget(1L << 30);
        try (Run stream = Run.start(tape, "stream", request, Progress.NONE);
            Run search = Run.start(tape, "search", request, Progress.NONE)) {
          PairSolver passes = stream.pairs(Progress.NONE);
          PairSolver searches = search.pairs(Progress.NONE);
          Random random = new Random(2);
          long between = 0;
          for (int i = 0; i < 20; i++) {
            int from = random.nextInt(N);
            int to = random.nextInt(N);
            assertEquals(searches.solve(from, to), passes.solve(from, to));
            between += Math.abs(from - to);
          }
          assertTrue(stream.steps() < 1.25 * between, stream.steps() + " steps for " + between);
        }
      }
    }
  }

  @Test
  void aGridHasNoSpineToStartOn() {
    assertFalse(SplitPass.suits(TestGraphs.generated(Family.GRID, 10_000, 1, 20).tape()));
  }
}
