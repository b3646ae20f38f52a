package dev.thimble.text.format;

import dev.thimble.graph.NameTable;
import dev.thimble.store.Longs;
import dev.thimble.store.Scratch;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.PairTable;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * What a later statement of a DOT file may come back to: a named subgraph, which keeps its default
 * weight, and an edge of a strict graph, which takes the last weight that it is given.
 */
final class DotMemory implements AutoCloseable {
  // A record of a strict edge is these words.
  private static final int ENDS = 0;
  private static final int WEIGHT = 1;
  private static final int LINE = 2;
  private static final int EDGE_WORDS = 3;

  /** As a saved weight: none is set. */
  private static final long UNSET = 0;

  /** As a saved weight: it is set to be empty. */
  private static final long EMPTY = -1;

  // The second word of a saved weight holds its decimal places above these flags.
  private static final int INFINITE = 1;
  private static final int TRUNCATED = 2;
  private static final int FLAG_BITS = 2;

  private final Tokenizer in;
  private final GraphBuilder graph;
  private final NameTable subgraphs;

  /** Two words for each weight, which is known by the place after them. */
  private final Longs weights;

  private final Longs defaults;
  private final Longs edges;

  /** The place after each strict edge's record. */
  private final PairTable edgeByEnds;

  DotMemory(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    this.graph = graph;
    Scratch scratch = graph.scratch();
    subgraphs = new NameTable(scratch);
    weights = scratch.longs(0);
    defaults = scratch.longs(0);
    edges = scratch.longs(0);
    edgeByEnds = new PairTable(scratch);
  }

  /** How many subgraphs there are. */
  int subgraphs() {
    return subgraphs.size();
  }

  /** The number of a subgraph. A name holds within its parent; with none, the subgraph is new. */
  int subgraph(int parent, @Nullable Field name) {
    Field key = Field.of(name == null ? "#" + subgraphs() : parent + " " + name.text());
    int number = subgraphs.number(key.bytes, key.start, key.end);
    defaults.resize(subgraphs());
    return number;
  }

  @Nullable Decimal defaultWeight(int subgraph, @Nullable Decimal inherited) {
    return defaults.get(subgraph) == UNSET ? inherited : load(defaults.get(subgraph));
  }

  void setDefaultWeight(int subgraph, @Nullable Decimal weight) {
    defaults.set(subgraph, save(weight));
  }

  /** Notes an edge. If it is known already, only a weight of its {@code own} changes it. */
  void strictEdge(long ends, @Nullable Decimal weight, boolean own) {
    long after = edgeByEnds.get(ends);
    if (after == 0) {
      edges.append(ends);
      edges.append(save(weight));
      edges.append(in.line());
      edgeByEnds.put(ends, edges.size());
    } else if (own) {
      graph.warnOnce(
          "strict",
          "the graph is strict, so an edge that is given again takes its last weight; remove"
              + " 'strict' to keep the lightest");
      edges.set(after - EDGE_WORDS + WEIGHT, save(weight));
    }
  }

  void addStrictEdges() {
    for (long edge = 0; edge < edges.size(); edge += EDGE_WORDS) {
      long ends = edges.get(edge + ENDS);
      in.setLine(edges.get(edge + LINE));
      graph.add(PairTable.first(ends), PairTable.second(ends), load(edges.get(edge + WEIGHT)));
    }
  }

  private long save(@Nullable Decimal weight) {
    if (weight == null) {
      return EMPTY;
    }
    weights.append(weight.digits);
    weights.append(
        (long) weight.places << FLAG_BITS
            | (weight.truncated ? TRUNCATED : 0)
            | (weight.infinite ? INFINITE : 0));
    return weights.size();
  }

  private @Nullable Decimal load(long after) {
    if (after == EMPTY) {
      return null;
    }
    Decimal weight = new Decimal().set(weights.get(after - 2));
    long rest = weights.get(after - 1);
    weight.places = (int) (rest >> FLAG_BITS);
    weight.truncated = (rest & TRUNCATED) != 0;
    weight.infinite = (rest & INFINITE) != 0;
    return weight;
  }

  @Override
  public void close() {
    subgraphs.close();
    weights.close();
    defaults.close();
    edges.close();
    edgeByEnds.close();
  }
}
