package dev.thimble.text.collect;

import dev.thimble.graph.SourceGraph;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;

/** Collects a graph from an {@link ArcFeed}, by the rules of an edge list. */
public final class FedGraph implements ArcFeed.Taker {
  private final GraphBuilder graph;
  private final VertexNames names;

  private FedGraph(GraphBuilder graph, VertexNames names) {
    this.graph = graph;
    this.names = names;
  }

  /** Reads the whole feed. */
  public static SourceGraph read(ArcFeed feed, GraphBuilder graph) {
    VertexNames names = new VertexNames(feed.origin(), graph);
    feed.feed(new FedGraph(graph, names));
    return names.finish();
  }

  @Override
  public void vertex(Field name) {
    names.number(name);
    names.release();
  }

  @Override
  public void arc(Field from, Field to, Field weight) {
    Decimal number = graph.weight(weight, false);
    long ends = names.numbers(from, to);
    graph.add(PairTable.first(ends), PairTable.second(ends), number);
    names.release();
  }
}
