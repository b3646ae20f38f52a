package dev.thimble.separator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thimble.engine.TestGraph;
import dev.thimble.engine.TestGraphs;
import dev.thimble.generate.Family;
import dev.thimble.space.Account;
import dev.thimble.space.Budgets;
import dev.thimble.spi.Meter;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.junit.jupiter.api.Test;

class ComponentsTest {
  private final Account account = Budgets.unlimited();
  private final Meter meter = new Meter(Progress.NONE);

  private static List<Set<Integer>> expected(TestGraph arcs, VertexTable removed) {
    Tape tape = arcs.tape();
    Graph<Integer, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
    IntStream.range(0, tape.vertices()).forEach(graph::addVertex);
    arcs.arcs().forEach(arc -> graph.addEdge(tape.tapeId(arc.from()), tape.tapeId(arc.to())));
    IntStream.range(0, removed.size()).forEach(i -> graph.removeVertex(removed.get(i)));
    return new ConnectivityInspector<>(graph).connectedSets();
  }

  @Test
  void theyAreJGraphTsWithSpareLandmarksOrWithout() {
    Random random = new Random(1);
    for (TestGraph graph : TestGraphs.SMALL) {
      int n = graph.vertices();
      VertexTable removed = new VertexTable(n, n, account);
      IntStream.range(0, n).filter(v -> random.nextInt(12) == 0).forEach(removed::add);
      Components components =
          new Components(graph.tape(), removed, random.nextInt(2) * 4, account, meter);
      components.find(v -> 1);
      for (Set<Integer> part : expected(graph, removed)) {
        for (int v : part) {
          assertEquals(Collections.max(part), components.top(v), graph.toString());
          assertEquals(part.size(), components.weight(v), graph.toString());
        }
      }
    }
  }

  @Test
  void aCliqueLeavesNoComponentWithOverHalfOfTheWeight() {
    for (int width : new int[] {1, 4, 20}) {
      TestGraph graph = TestGraphs.generated(Family.CHORDAL, 300, width, 50);
      Tape tape = graph.tape();
      for (int oneIn : new int[] {1, 7, 100}) {
        VertexTable clique = new VertexTable(width + 1, 300, account);
        int half = 300 / oneIn / 2;
        new CliqueFinder(tape, clique, new Components(tape, clique, account, meter), account)
            .cut(oneIn, v -> (v + 1) % oneIn == 0 ? 1 : 0, half);
        for (Set<Integer> part : expected(graph, clique)) {
          assertTrue(part.stream().filter(v -> (v + 1) % oneIn == 0).count() <= half);
        }
        for (int i = 0; i < clique.size(); i++) {
          for (int j = 0; j < i; j++) {
            int u = clique.get(i);
            int v = clique.get(j);
            assertTrue(graph.weight(u, v) != null || graph.weight(v, u) != null);
          }
        }
      }
    }
  }
}
