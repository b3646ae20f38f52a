package dev.thimble.join;

import dev.thimble.engine.TestGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Planar graphs for the join's tests. */
public final class PlanarGraphs {
  private PlanarGraphs() {}

  /** A source, k vertices, a hub, k vertices and a sink, with each layer joined to the next. */
  static TestGraph hub(int k) {
    TestGraph graph = new TestGraph("hub", 2 * k + 3);
    for (int i = 1; i <= k; i++) {
      graph.arc(0, i, 1).arc(i, k + 1, 1).arc(k + 1, k + 1 + i, 1).arc(k + 1 + i, 2 * k + 2, 1);
    }
    return graph;
  }

  /** Rows of this width. Arcs lead right and down, but for a share that are turned round. */
  public static TestGraph grid(int n, int width, double turned, Random random) {
    TestGraph graph = new TestGraph("grid", n);
    for (int v = 0; v < n; v++) {
      if (v % width > 0) {
        edge(graph, v - 1, v, turned, random);
      }
      if (v >= width) {
        edge(graph, v - width, v, turned, random);
      }
    }
    return graph;
  }

  /**
   * Each new vertex covers a stretch of the outer face, and gets a share of the edges to it. Arcs
   * lead to the new vertex, but for a share that are turned round.
   */
  public static TestGraph shelled(int n, double kept, double turned, Random random) {
    TestGraph graph = new TestGraph("shelled", n);
    List<Integer> rim = new ArrayList<>(List.of(0, 1));
    for (int v = 2; v < n; v++) {
      int span = Math.min(rim.size(), rim.size() * rim.size() > n ? 3 + random.nextInt(2) : 2);
      int start = random.nextInt(rim.size() - span + 1);
      for (int u : rim.subList(start, start + span)) {
        if (random.nextDouble() < kept) {
          edge(graph, u, v, turned, random);
        }
      }
      rim.subList(start + 1, start + span - 1).clear();
      rim.add(start + 1, v);
    }
    return graph;
  }

  /** Any of these, with cycles, several components, loops, and arcs repeated either way. */
  public static TestGraph any(int n, Random random) {
    double turned = Math.pow(random.nextDouble(), 2) / 2;
    TestGraph graph =
        random.nextInt(3) == 0
            ? grid(n, 1 + (int) Math.sqrt(n), turned, random)
            : shelled(n, Math.min(1, 0.4 + random.nextDouble()), turned, random);
    for (TestGraph.Arc arc : List.copyOf(graph.arcs())) {
      if (random.nextInt(20) == 0) {
        edge(graph, arc.from(), arc.to(), 0.5, random);
        graph.arc(arc.to(), arc.to(), 1);
      }
    }
    return graph;
  }

  /** With so many new vertices that lead to one old one. Each needs a chain of its own. */
  static TestGraph withFan(TestGraph graph, int leaves) {
    TestGraph copy = new TestGraph(graph + " with a fan", graph.vertices() + leaves);
    graph.arcs().forEach(arc -> copy.arc(arc.from(), arc.to(), 1));
    for (int v = graph.vertices(); v < copy.vertices(); v++) {
      copy.arc(v, graph.vertices() / 4, 1);
    }
    return copy;
  }

  private static void edge(TestGraph graph, int u, int v, double turned, Random random) {
    boolean back = random.nextDouble() < turned;
    graph.arc(back ? v : u, back ? u : v, 1);
  }
}
