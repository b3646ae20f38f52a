package dev.thimble.join.planar;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.join.PlanarGraphs;
import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;
import dev.thimble.space.Budgets;
import dev.thimble.spi.Meter;
import dev.thimble.store.Progress;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DipathSeparatorsTest {

  /** Thorup's lemma: a part is halved, and by at most 6 dipaths. */
  @Test
  void everyPartIsHalved() {
    Random random = new Random(2);
    for (int round = 0; round < 20; round++) {
      Account account = Budgets.unlimited();
      Meter meter = new Meter(Progress.NONE);
      TestGraph graph = PlanarGraphs.any(2 + round * round * 4, random).permuted(round);
      Condensation dag = new Condensation(graph.tape(), account, meter);
      PlaneGraph drawing = PlaneGraph.of(dag, account, meter).orElseThrow();
      Dipaths dipaths = new Dipaths(dag.count(), account);
      new DipathSeparators(drawing, dipaths, account, meter).separate();
      for (int phase = 0; phase < Dipaths.PHASES; phase++) {
        for (int c = 0; c < dag.count(); c++) {
          // In 11 rounds a part has met all of one separator, wherever among them that starts.
          int cut = dipaths.round(phase, c);
          if (cut >= 11 && c % 7 == 0) {
            int before = part(drawing, dipaths, phase, cut - 11, c, new boolean[dag.count()]);
            int after = part(drawing, dipaths, phase, cut, c, new boolean[dag.count()]);
            assertTrue(2 * after <= before, before + " nodes became " + after);
          }
        }
      }
      assertTrue(dipaths.allRounds() <= Dipaths.mostRounds(dag.count()));
    }
  }

  /** The nodes that are connected to c in its band at the start of a round. */
  private static int part(
      PlaneGraph graph, Dipaths dipaths, int phase, int round, int c, boolean[] seen) {
    seen[c] = true;
    int size = 1;
    for (int dart = graph.first[c]; dart >= 0; dart = graph.after(dart)) {
      int d = graph.head(dart);
      if (!seen[d] && dipaths.sameBand(phase, c, d) && dipaths.round(phase, d) >= round) {
        size += part(graph, dipaths, phase, round, d, seen);
      }
    }
    return size;
  }
}
