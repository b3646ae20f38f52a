package dev.thimble.text.format;

import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Ints;
import dev.thimble.store.Longs;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.PairTable;
import dev.thimble.text.collect.VertexNames;
import dev.thimble.text.collect.WeightAttribute;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Lexer;
import dev.thimble.text.scan.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Reads Graphviz's DOT language.
 *
 * <p>Each vertex that a statement names is added to a log, so an end of an edge, be it a vertex or
 * a whole subgraph, is a range of the log. The log is emptied after each top-level statement.
 */
final class DotReader {
  /**
   * An edge between two subgraphs gives an arc for each pair of their vertices, so a short file
   * could ask for a huge graph. A file may make this many arcs, plus {@link #ARCS_PER_NAME} for
   * each vertex name that it spells out.
   */
  private static final long FREE_ARCS = 1 << 22;

  private static final int ARCS_PER_NAME = 16;

  private final Tokenizer in;
  private final GraphBuilder graph;
  private final Lexer lexer;
  private final DotTokens tokens;
  private final VertexNames names;
  private final WeightAttribute attributes;
  private final DotMemory memory;
  private final Field held = new Field();
  private final Ints log;

  /** Where in the log each end starts, for the edge chains that are open. */
  private final Longs ends;

  private boolean directed;
  private boolean strict;
  private long allowance = FREE_ARCS;
  private int depth;

  /**
   * How many times a subgraph has been reopened. The vertices that it had before are no longer in
   * the log, so an edge cannot end at it.
   */
  private long reopened;

  DotReader(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    this.graph = graph;
    lexer = new Lexer(in);
    tokens = new DotTokens(in, lexer);
    names = new VertexNames(in, graph);
    attributes = new WeightAttribute(in, graph, "weight");
    memory = new DotMemory(in, graph);
    log = graph.scratch().ints(0);
    ends = graph.scratch().longs(0);
  }

  SourceGraph read() {
    strict = tokens.passKeyword("strict");
    directed = tokens.passKeyword("digraph");
    if (!directed && !tokens.passKeyword("graph")) {
      throw tokens.unexpected("'digraph' or 'graph'");
    }
    if (!directed) {
      graph.setUndirected();
    }
    tokens.pass(DotTokens.ID);
    try (memory;
        log;
        ends) {
      readBody(memory.subgraph(0, null), null);
      tokens.pass(';');
      if (!tokens.at(Lexer.END)) {
        throw in.error(
            "more follows the graph's last }; check the braces, or save each graph in a file of its"
                + " own");
      }
      memory.addStrictEdges();
    }
    attributes.finish();
    return names.finish();
  }

  private void readBody(int subgraph, @Nullable Decimal inherited) {
    lexer.checkDepth(++depth);
    tokens.require('{');
    Decimal defaultWeight = memory.defaultWeight(subgraph, inherited);
    while (!tokens.pass('}')) {
      if (tokens.passKeyword("edge")) {
        readAttributes(true);
        if (attributes.isOffered()) {
          defaultWeight = attributes.take(null);
          memory.setDefaultWeight(subgraph, defaultWeight);
        }
      } else if (tokens.passKeyword("node") || tokens.passKeyword("graph")) {
        readAttributes(false);
      } else if (!tokens.pass(';')) {
        readStatement(subgraph, defaultWeight);
      }
      if (depth == 1) {
        log.resize(0);
      }
    }
    depth--;
  }

  /**
   * Reads a vertex, a subgraph, a chain of edges between vertices or subgraphs, or an attribute of
   * the graph.
   */
  private void readStatement(int subgraph, @Nullable Decimal defaultWeight) {
    long first = ends.size();
    long line = in.line();
    long reopenedBefore = reopened;
    do {
      ends.append(log.size());
      readEnd(subgraph, defaultWeight);
    } while (passEdgeSign());
    ends.append(log.size());
    boolean isEdge = ends.size() > first + 2;
    readAttributes(isEdge);
    if (isEdge) {
      long next = in.line();
      in.setLine(line);
      if (reopened != reopenedBefore) {
        throw in.error(
            "an edge ends at a subgraph that was opened before, which is not read; list its"
                + " vertices in braces");
      }
      boolean own = attributes.isOffered();
      Decimal weight = attributes.take(defaultWeight);
      for (long end = first; end + 2 < ends.size(); end++) {
        join(ends.get(end), ends.get(end + 1), ends.get(end + 2), weight, own);
      }
      in.setLine(next);
    }
    ends.resize(first);
  }

  private boolean passEdgeSign() {
    if (tokens.at(directed ? DotTokens.DASHES : DotTokens.ARROW)) {
      throw in.error(
          "the edges of a digraph are written ->, and those of a graph --; change one or the"
              + " other");
    }
    return tokens.pass(directed ? DotTokens.ARROW : DotTokens.DASHES);
  }

  private void readEnd(int parent, @Nullable Decimal defaultWeight) {
    if (tokens.passKeyword("subgraph") || tokens.at('{')) {
      int known = memory.subgraphs();
      int subgraph = memory.subgraph(parent, tokens.at(DotTokens.ID) ? tokens.id("a name") : null);
      reopened += subgraph < known ? 1 : 0;
      tokens.pass(DotTokens.ID);
      readBody(subgraph, defaultWeight);
      return;
    }
    do {
      held.copy(tokens.id("a statement or '}'"));
      tokens.advance();
      if (tokens.pass('=')) {
        passId("a value");
        return;
      }
      log.append(names.number(held));
      allowance += ARCS_PER_NAME;
      while (tokens.pass(':')) {
        passId("a port");
      }
    } while (tokens.pass(','));
  }

  private void passId(String what) {
    tokens.id(what);
    tokens.advance();
  }

  private void readAttributes(boolean ofEdges) {
    while (tokens.pass('[')) {
      while (!tokens.pass(']')) {
        String name = tokens.id("an attribute or ']'").text();
        tokens.advance();
        if (tokens.pass('=')) {
          if (ofEdges) {
            noteEdgeAttribute(name, tokens.id("a value"));
          }
          passId("a value");
        }
        if (!tokens.pass(',')) {
          tokens.pass(';');
        }
      }
    }
  }

  private void noteEdgeAttribute(String name, Field value) {
    attributes.offer(name, value);
    boolean plain = value.is("forward") == directed && (directed || !value.is("back"));
    if (name.equals("dir") && !plain) {
      graph.warnOnce(
          "dir",
          "'dir' only draws arrowheads, and is ignored: -> goes one way, and -- or --undirected"
              + " both");
    }
  }

  /** Adds an arc from each vertex in one range of the log to each in the next. */
  private void join(long start, long middle, long end, @Nullable Decimal weight, boolean own) {
    if ((double) (middle - start) * (end - middle) > allowance) {
      throw in.error(
          "edges between subgraphs give more than the limit of "
              + FREE_ARCS
              + " arcs and "
              + ARCS_PER_NAME
              + " for each name; write the arcs out");
    }
    allowance -= (middle - start) * (end - middle);
    for (long tail = start; tail < middle && middle < end; tail++) {
      for (long head = middle; head < end; head++) {
        int from = log.get(tail);
        int to = log.get(head);
        if (strict) {
          memory.strictEdge(
              directed || from < to ? PairTable.key(from, to) : PairTable.key(to, from),
              weight,
              own);
        } else {
          graph.add(from, to, weight);
        }
      }
    }
  }
}
