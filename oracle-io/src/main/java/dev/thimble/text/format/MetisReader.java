package dev.thimble.text.format;

import dev.thimble.graph.ArcList;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Longs;
import dev.thimble.store.Progress;
import dev.thimble.store.Scatter;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.function.LongUnaryOperator;

/** Reads METIS graphs: a header, and then a line of neighbours for each vertex. */
final class MetisReader {
  private static final String HEADER = "VERTICES EDGES [FORMAT [WEIGHTS-A-VERTEX]]";

  private static final int MAX_WEIGHTS_PER_VERTEX = 1 << 20;

  private final Tokenizer in;
  private final GraphBuilder graph;
  private int vertices;
  private long edges;
  private boolean edgeWeights;
  private long leadingNumbers;
  private long entries;
  private long loops;

  MetisReader(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    this.graph = graph;
  }

  SourceGraph read() {
    readHeader();
    long lines = 0;
    long filledLines = 0;
    while (in.nextLine()) {
      if (!in.hasWord()) {
        lines++;
      } else if (in.peek() != '%') {
        if (lines < vertices) {
          readNeighbours((int) lines);
        }
        filledLines = ++lines;
      }
    }
    // Blank lines after the last vertex are ignored. The last vertex's own line may be missing, if
    // it is blank and the file has no final line end.
    boolean complete = lines >= vertices - 1 && entries >= 2 * edges - loops && leadingNumbers == 0;
    long found = Math.max(filledLines, complete ? vertices : Math.min(lines, vertices));
    if (found > vertices) {
      throw in.fileError(
          "the METIS header says "
              + vertices
              + " vertices, but there are lines for "
              + found
              + "; an empty line counts as a vertex, and an edge list needs --format edges");
    }
    in.checkCount("vertices", vertices, found);
    if (entries != 2 * edges && entries != 2 * edges - loops) {
      throw in.fileError(
          "the header says "
              + edges
              + " edges, each to be listed twice, but the lists hold "
              + entries
              + " entries, for "
              + entries / 2
              + " edges; "
              + (entries < 2 * edges ? "the file is probably cut short" : "correct the header"));
    }
    SourceGraph result = graph.numbered(vertices, 1);
    checkSymmetry(result.arcs());
    graph.setUndirected();
    return result;
  }

  private void readHeader() {
    if (!in.nextDataLine("%")) {
      throw in.fileError("it has no header '" + HEADER + "'; the file is probably cut short");
    }
    vertices = (int) in.number("the number of vertices", 0, SourceGraph.MAX_VERTICES);
    edges = in.number("the number of edges", 0, GraphBuilder.MAX_ARCS);
    String code = in.hasWord() ? in.word("the format").text() : "0";
    if (!code.matches("[01]{1,3}")) {
      throw in.error(
          "METIS's format code is up to three digits, each 0 or 1; an edge list needs --format"
              + " edges");
    }
    // The code's digits say whether there are vertex sizes, vertex weights and edge weights, in
    // that order.
    int flags = Integer.parseInt(code, 2);
    long weightsEach =
        in.hasWord() ? in.number("the weights a vertex", 0, MAX_WEIGHTS_PER_VERTEX) : 1;
    in.endLine(HEADER);
    edgeWeights = (flags & 1) != 0;
    leadingNumbers = (flags >> 2) + (flags >> 1 & 1) * Math.max(weightsEach, 1);
    graph.expect(vertices, 2 * edges);
  }

  private void readNeighbours(int v) {
    in.allowLine(Tokenizer.MAX_LIST_LINE);
    for (long i = 0; i < leadingNumbers; i++) {
      Field word = in.word("a vertex's size or weight");
      if (!new Decimal().parse(word, false)) {
        throw in.error("a vertex's size or weight must be a number, but is " + word.quoted());
      }
    }
    while (in.hasWord()) {
      int other = (int) in.number("a vertex", 1, vertices) - 1;
      Decimal weight = edgeWeights ? graph.weight(in.word("an edge's weight"), false) : null;
      loops += other == v ? 1 : 0;
      // Entries beyond the header's count are not stored. They are only counted, for the error
      // message.
      if (++entries <= 2 * edges) {
        graph.add(v, other, weight);
      }
    }
  }

  /**
   * Checks that each edge is listed at both its ends with the same weight. For each vertex, the
   * hashes of its incoming arcs must have the same sum as those of its outgoing arcs.
   */
  private void checkSymmetry(ArcList arcs) {
    try (Longs balance = graph.scratch().longs(vertices)) {
      addHashes(arcs, arcs::from, arcs::to, balance::getAndAdd, 0);
      addHashes(arcs, arcs::to, arcs::from, (v, hash) -> balance.getAndAdd(v, -hash), 1);
      for (int v = 0; v < vertices; v++) {
        if (balance.get(v) != 0) {
          throw in.fileError(
              "an edge of vertex "
                  + (v + 1)
                  + " is not listed alike at both its ends; correct it, or keep every entry as an"
                  + " edge with --undirected");
        }
      }
    }
  }

  /** Gives {@code sum} one end of each arc, with a hash of the arc's weight and its other end. */
  private void addHashes(
      ArcList arcs, LongUnaryOperator end, LongUnaryOperator other, Scatter.Change sum, int pass) {
    LongUnaryOperator hashes =
        arc ->
            HashCommon.murmurHash3(
                HashCommon.murmurHash3(arcs.weight(arc)) + other.applyAsLong(arc) + 1);
    Progress progress = in.progress().part("checking symmetry", pass, 2);
    Scatter.apply(vertices, arcs.size(), end, hashes, sum, graph.scratch(), progress);
  }
}
