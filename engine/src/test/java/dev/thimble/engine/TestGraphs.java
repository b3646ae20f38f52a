package dev.thimble.engine;

import dev.thimble.generate.Family;
import dev.thimble.generate.Recipe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The graphs of the contract suite. Each is made once, and shared by all engines. */
public final class TestGraphs {
  private static final Map<Recipe, TestGraph> GENERATED = new HashMap<>();

  /** No graph here has a negative cycle. */
  public static final List<TestGraph> SMALL = small();

  /** The one negative cycle of each graph is on its first three vertices, or fewer. */
  public static final List<TestGraph> NEGATIVE_CYCLES = negativeCycles();

  private TestGraphs() {}

  public static TestGraph generated(Family family, int n, int width, double oneWay) {
    return generated(new Recipe(family, n, width, 1, oneWay, false));
  }

  public static TestGraph generated(Recipe recipe) {
    return GENERATED.computeIfAbsent(recipe, TestGraph::of);
  }

  private static List<TestGraph> small() {
    List<TestGraph> graphs = new ArrayList<>();
    graphs.add(new TestGraph("empty", 0));
    graphs.add(new TestGraph("one vertex", 1));
    graphs.add(new TestGraph("one loop", 1).arc(0, 0, 5));
    graphs.add(new TestGraph("no arcs", 9));
    graphs.add(new TestGraph("repeats", 3).arc(0, 1, 7).arc(0, 1, -2).arc(0, 1, 3).arc(1, 2, 0));
    graphs.add(new TestGraph("zero cycle", 4).arc(0, 1, 2).arc(1, 2, -5).arc(2, 0, 3).arc(2, 3, 0));
    long huge = 1L << 58;
    graphs.add(new TestGraph("heaviest", 5).arc(0, 1, huge).arc(1, 2, huge).arc(2, 3, huge));
    graphs.add(new TestGraph("lightest", 5).arc(0, 1, -huge).arc(1, 2, -huge).arc(3, 2, -huge));
    graphs.add(clique(7));
    graphs.add(clique(70));
    graphs.add(star(40));
    for (int seed = 0; seed < 60; seed++) {
      TestGraph graph = random(seed, seed < 30 ? 2 + seed / 2 : 4 * seed - 100, 0);
      graphs.add(graph);
      if (seed % 5 == 0) {
        graphs.add(graph.permuted(seed));
      }
    }
    for (int seed : new int[] {12, 24, 36, 44}) {
      graphs.add(reweighed(random(seed, 3 * seed, 0), true, seed == 24 ? 1L << 33 : 1));
      graphs.add(reweighed(random(seed, 2 * seed, 0), false, 1L << 33));
    }
    // Zero weights make ties between paths, and cycles that a walk could follow for ever.
    graphs.add(reweighed(generated(Family.GRID, 100, 1, 20), true, 0));
    graphs.add(mostlyWeightless(generated(Family.GRID, 144, 1, 20)));
    graphs.add(mostlyWeightless(random(50, 90, 0)));
    for (int width : new int[] {1, 2, 4, 5, 7, 8, 12}) {
      graphs.add(generated(new Recipe(Family.THIN, 200, width, width, 20, width % 2 == 0)));
      graphs.add(generated(new Recipe(Family.BUSHY, 200, width, width, 50, width % 2 == 1)));
    }
    graphs.add(generated(Family.GRID, 400, 1, 60));
    return graphs;
  }

  /**
   * Arcs of random span, with loops, repeats and zero weights. For an odd seed the weights are
   * shifted by potentials, which makes negative arcs and no negative cycle.
   */
  public static TestGraph random(int seed, int n, int leastWeight) {
    Random random = new Random(seed);
    TestGraph graph = new TestGraph("random " + seed, n);
    int[] potential = random.ints(n, 0, seed % 2 == 0 ? 1 : 40).toArray();
    int span = seed % 3 == 0 ? n : 2 + random.nextInt(8);
    int heaviest = seed % 7 == 0 ? 2 : 100;
    for (int i = (int) (n * (0.7 + 3 * random.nextDouble())); i > 0; i--) {
      int u = random.nextInt(n);
      int v = Math.floorMod(u + random.nextInt(2 * span + 1) - span, n);
      graph.arc(u, v, leastWeight + random.nextInt(heaviest) + potential[u] - potential[v]);
    }
    return graph;
  }

  private static List<TestGraph> negativeCycles() {
    List<TestGraph> graphs = new ArrayList<>();
    graphs.add(new TestGraph("negative loop", 5).arc(0, 0, -1).arc(3, 4, 1));
    graphs.add(new TestGraph("cycle apart", 6).arc(0, 1, 2).arc(1, 0, -3).arc(4, 5, 1));
    for (int seed = 0; seed < 24; seed += 2) {
      TestGraph graph = random(seed, 6 + 5 * seed, 10);
      graphs.add(graph.arc(0, 1, 1).arc(1, 2, -3).arc(2, 0, 1));
    }
    return graphs;
  }

  /** A grid in which every cycle weighs nothing. */
  public static TestGraph flatGrid() {
    TestGraph grid = generated(Family.GRID, 900, 1, 30);
    TestGraph flat = new TestGraph("flat grid", grid.vertices());
    grid.arcs().forEach(arc -> flat.arc(arc.from(), arc.to(), arc.to() % 7 - arc.from() % 7));
    return flat;
  }

  /** The same arcs, of which two in three weigh nothing and the others 1. */
  static TestGraph mostlyWeightless(TestGraph graph) {
    TestGraph copy = new TestGraph(graph + ", mostly weightless", graph.vertices());
    graph.arcs().forEach(arc -> copy.arc(arc.from(), arc.to(), arc.weight() % 3 / 2));
    return copy;
  }

  /** The same arcs in equal pairs, or scaled so that paths need more than 32 bits. */
  private static TestGraph reweighed(TestGraph graph, boolean mirrored, long scale) {
    TestGraph copy = new TestGraph(graph + (mirrored ? ", mirrored" : ", heavy"), graph.vertices());
    for (var arc : graph.arcs()) {
      copy.arc(arc.from(), arc.to(), scale * arc.weight());
      if (mirrored) {
        copy.arc(arc.to(), arc.from(), scale * arc.weight());
      }
    }
    return copy;
  }

  static TestGraph clique(int n) {
    TestGraph graph = new TestGraph("clique of " + n, n);
    Random random = new Random(n);
    for (int i = 0; i < n * n; i++) {
      graph.arc(i / n, i % n, random.nextInt(1000));
    }
    return graph;
  }

  /** Leaves point in, out or both ways. */
  static TestGraph star(int leaves) {
    TestGraph graph = new TestGraph("star of " + leaves, leaves + 1);
    for (int leaf = 1; leaf <= leaves; leaf++) {
      if (leaf % 5 != 0) {
        graph.arc(0, leaf, leaf);
      }
      if (leaf % 5 != 1) {
        graph.arc(leaf, 0, 3);
      }
    }
    return graph;
  }

  /** Made when first used. */
  public static final class Large {
    public static final TestGraph STAR = star(70_000);

    /** It has far more vertices than any recursion could take. */
    public static final TestGraph PATH = path(200_000);

    public static final TestGraph MILLION_PATH = path(1_000_000);

    /** An arc of weight 3 leads from each vertex to the next. */
    private static TestGraph path(int n) {
      TestGraph path = new TestGraph("path", n);
      for (int v = 1; v < n; v++) {
        path.arc(v - 1, v, 3);
      }
      return path;
    }

    private Large() {}
  }
}
