package dev.thimble.join;

import dev.thimble.engine.TestGraph;
import dev.thimble.join.input.MatchedTapes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;

/** Two graphs, with their join as the intersection of JGraphT's searches. */
public record JoinCase(TestGraph first, TestGraph second, List<Set<String>> predecessors) {
  private static final List<JoinCase> PAIRINGS = new ArrayList<>();

  static JoinCase of(TestGraph first, TestGraph second) {
    Graph<String, DefaultEdge> one = reversed(first);
    Graph<String, DefaultEdge> other = reversed(second);
    List<Set<String>> predecessors = new ArrayList<>();
    for (int v = 1; v <= Math.max(first.vertices(), second.vertices()); v++) {
      Set<String> both = reached(one, "" + v);
      both.retainAll(reached(other, "" + v));
      predecessors.add(both);
    }
    return new JoinCase(first, second, predecessors);
  }

  /** Every ordered pairing of classes, at sizes that differ so that some vertices are missing. */
  public static synchronized List<JoinCase> pairings() {
    if (PAIRINGS.isEmpty()) {
      Random random = new Random(8);
      for (int size : new int[] {1, 6, 25, 120}) {
        List<TestGraph> firsts = new ArrayList<>();
        List<TestGraph> seconds = new ArrayList<>();
        for (GraphClass shape : GraphClass.values()) {
          firsts.add(shape.random(size + random.nextInt(3 + size / 8), random));
          seconds.add(shape.random(size + random.nextInt(3 + size / 8), random));
        }
        firsts.forEach(one -> seconds.forEach(other -> PAIRINGS.add(of(one, other))));
      }
    }
    return PAIRINGS;
  }

  private static Graph<String, DefaultEdge> reversed(TestGraph graph) {
    Graph<String, DefaultEdge> copy = new DefaultDirectedGraph<>(DefaultEdge.class);
    IntStream.rangeClosed(1, graph.vertices()).forEach(v -> copy.addVertex("" + v));
    graph.arcs().forEach(arc -> copy.addEdge("" + (arc.to() + 1), "" + (arc.from() + 1)));
    return copy;
  }

  public static Set<String> reached(Graph<String, DefaultEdge> graph, String root) {
    Set<String> reached = new HashSet<>(Set.of(root));
    if (graph.containsVertex(root)) {
      new BreadthFirstIterator<>(graph, root).forEachRemaining(reached::add);
    }
    return reached;
  }

  TwoGraphs graphs() {
    return new TwoGraphs(first.tape(), second.tape());
  }

  public MatchedTapes tapes() {
    return new MatchedTapes(first.tape(), second.tape());
  }

  public List<String> names() {
    return IntStream.rangeClosed(1, predecessors.size()).mapToObj(Integer::toString).toList();
  }

  public Set<String> expected(String target) {
    return predecessors.get(Integer.parseInt(target) - 1);
  }

  @Override
  public String toString() {
    return first + " (" + first.vertices() + ") with " + second + " (" + second.vertices() + ")";
  }
}
