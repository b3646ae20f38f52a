package dev.thimble.join;

import dev.thimble.engine.TestGraph;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/** The classes of graph that a join tells apart. */
public enum GraphClass {
  PATH,
  UNORIENTED_PATH,
  OUT_TREE,
  IN_TREE,
  UNORIENTED_TREE,
  FOREST,
  TREE_OF_CYCLES,
  DAG,
  DIGRAPH;

  /** A random graph of this class, with its labels shuffled. */
  public TestGraph random(int n, Random random) {
    TestGraph graph = new TestGraph(name(), n);
    int reach = this == PATH || this == UNORIENTED_PATH ? 1 : 1 << random.nextInt(7);
    double turning = random.nextDouble() / 2;
    boolean down = true;
    for (int v = 1; v < n; v++) {
      int parent = v - 1 - random.nextInt(Math.min(v, reach));
      down ^= random.nextDouble() < turning;
      switch (this) {
        case PATH, OUT_TREE -> graph.arc(parent, v, 1);
        case IN_TREE -> graph.arc(v, parent, 1);
        case DAG, DIGRAPH -> {
          for (int arcs = random.nextInt(4); arcs > 0; arcs--) {
            int other = v - 1 - random.nextInt(Math.min(v, reach + 2));
            boolean back = this == DIGRAPH && random.nextInt(5) == 0;
            graph.arc(back ? v : other, back ? other : v, 1);
          }
        }
        default -> {
          if (this != FOREST || random.nextInt(8) > 0) {
            graph.arc(down ? parent : v, down ? v : parent, 1);
          }
          if (this == TREE_OF_CYCLES && random.nextInt(3) == 0) {
            graph.arc(down ? v : parent, down ? parent : v, 1).arc(v, v, 1);
          }
        }
      }
    }
    return graph.permuted(random.nextLong());
  }

  /** The out-tree with these parents, on these labels. */
  public static TestGraph tree(int n, IntUnaryOperator parent, IntUnaryOperator label) {
    TestGraph graph = new TestGraph("tree", n);
    for (int v = 1; v < n; v++) {
      graph.arc(label.applyAsInt(parent.applyAsInt(v)), label.applyAsInt(v), 1);
    }
    return graph;
  }

  public static TestGraph reversed(TestGraph graph) {
    TestGraph copy = new TestGraph(graph + ", reversed", graph.vertices());
    graph.arcs().forEach(arc -> copy.arc(arc.to(), arc.from(), 1));
    return copy;
  }
}
