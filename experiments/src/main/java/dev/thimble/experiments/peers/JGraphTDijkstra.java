package dev.thimble.experiments.peers;

import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.nio.file.Path;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/** JGraphT's bidirectional Dijkstra, on its standard weighted graph. */
public final class JGraphTDijkstra implements Peer {
  @Override
  public String name() {
    return "jgrapht-dijkstra";
  }

  @Override
  public Oracle build(Tape tape, Problem problem, Path folder) {
    return oracle(new BidirectionalDijkstraShortestPath<>(graph(tape)), problem);
  }

  static Graph<Integer, DefaultWeightedEdge> graph(Tape tape) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    // The edges share one Integer for each vertex. Otherwise every edge would hold two of its own.
    Integer[] boxes = new Integer[tape.vertices()];
    for (int v = 0; v < boxes.length; v++) {
      boxes[v] = v;
      graph.addVertex(boxes[v]);
    }
    ArcCursor out = tape.outCursor();
    for (int v = 0; v < boxes.length; v++) {
      for (int arc = 0, count = out.moveTo(v); arc < count; arc++) {
        if (out.end(arc) != v) {
          graph.setEdgeWeight(
              graph.addEdge(boxes[v], boxes[out.end(arc)]), (double) out.weight(arc));
        }
      }
    }
    return graph;
  }

  static Oracle oracle(ShortestPathAlgorithm<Integer, DefaultWeightedEdge> paths, Problem problem) {
    return (from, to) -> {
      double weight = paths.getPathWeight(from, to);
      if (Double.isInfinite(weight)) {
        return MinPlus.INFINITY;
      }
      return problem == Problem.REACH ? 0 : (long) weight;
    };
  }
}
