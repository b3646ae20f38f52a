package dev.thimble.join.planar;

import static dev.thimble.join.input.Condensation.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.join.PlanarGraphs;
import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;
import dev.thimble.space.Budgets;
import dev.thimble.spi.Meter;
import dev.thimble.store.Progress;
import java.util.Optional;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class PlaneGraphTest {
  private static final int ROUNDS = 120;

  /** The graphs are acyclic, so each vertex is a node. A few stray arcs spoil about half. */
  @Test
  void planarityAgreesWithBoyerAndMyrvoldAndDrawingsObeyEuler() {
    Random random = new Random(1);
    int planar = 0;
    for (int round = 0; round < ROUNDS; round++) {
      int n = 6 + random.nextInt(round % 3 == 0 ? 150 : 20);
      TestGraph graph = PlanarGraphs.shelled(n, 0.5 + 0.6 * random.nextDouble(), 0, random);
      random.ints(random.nextInt(5), 1, n).forEach(v -> graph.arc(random.nextInt(v), v, 1));
      Graph<Integer, DefaultEdge> plain = new SimpleGraph<>(DefaultEdge.class);
      graph.arcs().forEach(arc -> Graphs.addEdgeWithVertices(plain, arc.from(), arc.to()));

      Account account = Budgets.unlimited();
      Meter meter = new Meter(Progress.NONE);
      Condensation dag = new Condensation(graph.permuted(round).tape(), account, meter);
      Optional<PlaneGraph> drawing = PlaneGraph.of(dag, account, meter);
      assertEquals(new BoyerMyrvoldPlanarityInspector<>(plain).isPlanar(), drawing.isPresent());
      if (drawing.isPresent()) {
        planar++;
        assertEquals(
            2 * new ConnectivityInspector<>(plain).connectedSets().size(),
            plain.vertexSet().size() - plain.edgeSet().size() + faces(drawing.get()));
        assertEquals(2 * plain.edgeSet().size(), dartsInRings(drawing.get()));
      }
    }
    assertTrue(planar > ROUNDS / 4 && planar < 3 * ROUNDS / 4, planar + " were planar");
  }

  private static int faces(PlaneGraph graph) {
    boolean[] seen = new boolean[graph.darts()];
    int faces = 0;
    for (int start = 0; start < seen.length; start++) {
      faces += seen[start] ? 0 : 1;
      for (int dart = start; !seen[dart]; dart = graph.next[dart ^ 1]) {
        seen[dart] = true;
      }
    }
    return faces;
  }

  private static int dartsInRings(PlaneGraph graph) {
    int darts = 0;
    for (int v = 0; v < graph.nodes(); v++) {
      for (int dart = graph.first[v]; dart != NONE; dart = graph.after(dart)) {
        darts += graph.tail(dart) == v ? 1 : 0;
      }
    }
    return darts;
  }
}
