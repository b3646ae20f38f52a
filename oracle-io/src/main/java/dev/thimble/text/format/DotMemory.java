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
 * Remembers what a later statement of a DOT file may refer to again. A named subgraph keeps its
 * default weight when it is reopened, and an edge of a strict graph takes the last weight that it
 * is given.
 */
final class DotMemory implements AutoCloseable {
  // The words of the record that is kept for each edge of a strict graph.
  private static final int ENDS = 0;
  private static final int WEIGHT = 1;
  private static final int LINE = 2;
  private static final int EDGE_WORDS = 3;

  /** Stands in place of a saved weight where none has been set. */
  private static final long UNSET = 0;

  /** Stands in place of a saved weight for an edge or default that has no weight. */
  private static final long EMPTY = -1;

  // The second word of a saved weight holds its decimal places above these flags.
  private static final int INFINITE = 1;
  private static final int TRUNCATED = 2;
  private static final int FLAG_BITS = 2;

  private final Tokenizer in;
  private final GraphBuilder graph;
  private final NameTable subgraphs;

  /**
   * The saved weights, two words each. A weight is referred to by the index just after its words,
   * which is never zero.
   */
  private final Longs weights;

  private final Longs defaults;
  private final Longs edges;

  /** Maps the ends of each strict edge to the index just after its record in {@link #edges}. */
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

  /**
   * The number of a subgraph. Names are local to the parent subgraph, and a subgraph with no name
   * is always a new one.
   */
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

  /**
   * Records an edge of a strict graph. A repeated edge changes the weight only if it has one of its
   * {@code own}, and not just a default.
   */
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
