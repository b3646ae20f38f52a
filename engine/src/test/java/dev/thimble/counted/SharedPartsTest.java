package dev.thimble.counted;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.fold.LocalDistances;
import dev.thimble.space.Account;
import dev.thimble.space.Budgets;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Problem;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedPartsTest {
  private final Account account = Budgets.unlimited();

  @Test
  void packedEntriesOfEveryWidthLeaveTheirNeighboursAlone() {
    Random random = new Random(1);
    for (int width = 1; width <= Long.SIZE; width++) {
      PackedArray packed = new PackedArray(131, width, account);
      long[] expected = new long[131];
      for (int i = 0; i < 500; i++) {
        int at = random.nextInt(expected.length);
        expected[at] = random.nextLong() >>> -width;
        packed.set(at, expected[at]);
      }
      IntStream.range(0, 131).forEach(i -> assertEquals(expected[i], packed.get(i)));
    }
  }

  @Test
  void lcaAgreesWithClimbing() {
    for (TestGraph graph : TestGraphs.SMALL) {
      int[] parents = IntStream.range(0, graph.vertices()).map(graph.tape()::parent).toArray();
      Account own = account.child("lca");
      CommonAncestors lca = new CommonAncestors(parents, parents.length, own);
      assertEquals(
          own.held(), Account.measure(dry -> new CommonAncestors(new int[0], parents.length, dry)));
      for (int[] pair : graph.pairs(900)) {
        int u = pair[0];
        int v = pair[1];
        while (u != v) {
          int lower = Math.min(u, v);
          v = Math.max(u, v);
          u = parents[lower];
        }
        assertEquals(u, lca.of(pair[0], pair[1]));
      }
    }
  }

  /** Lemma 4 of the 2014 report. */
  @Test
  void localDistancesAreExact() {
    for (Problem problem : Problem.values()) {
      for (TestGraph graph : TestGraphs.SMALL) {
        Tape tape = graph.tape();
        Account own = account.child("local");
        LocalDistances local = new LocalDistances(tape, problem, own, new Meter(Progress.NONE));
        assertEquals(LocalDistances.bits(tape, problem), own.held());
        for (int[] pair : graph.pairs(25)) {
          int v = pair[0];
          for (int slot = 1; slot <= tape.higher(v); slot++) {
            int x = tape.member(v, slot);
            assertEquals(graph.expected(problem, v, x), local.get(local.start(v), slot - 1, true));
            assertEquals(
                graph.expectedBackward(problem, x, v), local.get(local.start(v), slot - 1, false));
          }
        }
      }
    }
  }
}
