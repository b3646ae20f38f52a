package dev.thimble.text.format;

import dev.thimble.graph.SourceGraph;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.VertexNames;
import dev.thimble.text.scan.Tokenizer;

/** Reads lines of a vertex and its successors, as {@code git rev-list --parents} prints them. */
final class AdjacencyReader {
  /**
   * The most bytes in a line. No header says how long a list may be, so only this limit stops an
   * endless one.
   */
  static final long MAX_LINE = 1 << 26;

  private final Tokenizer in;
  private final GraphBuilder graph;

  AdjacencyReader(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    this.graph = graph;
  }

  SourceGraph read() {
    VertexNames names = new VertexNames(in, graph);
    while (in.nextDataLine("#")) {
      in.allowLine(MAX_LINE);
      int from = names.number(in.word("a vertex"));
      while (in.hasWord()) {
        graph.add(from, names.number(in.word("a vertex")), null);
      }
      names.release();
    }
    return names.finish();
  }
}
