package dev.thimble.text.collect;

import dev.thimble.store.Longs;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import org.jspecify.annotations.Nullable;

/** Numbers the ids of a format that declares its vertices, before or after the edges use them. */
public final class DeclaredVertices {
  private static final long DECLARED = -1;

  private final Tokenizer in;
  private final VertexNames names;

  /** For each vertex, {@link #DECLARED} or else the line that first used it. */
  private final Longs firstUse;

  /** Starts with no vertices. */
  public DeclaredVertices(Tokenizer in, GraphBuilder graph) {
    this.in = in;
    names = new VertexNames(in, graph);
    firstUse = graph.scratch().longs(0);
  }

  /** The ids so far. */
  public VertexNames names() {
    return names;
  }

  /** Declares a vertex and returns its number, or -1 if it was declared before. */
  public int declare(Field id) {
    int vertex = names.number(id);
    firstUse.resize(names.table().size());
    boolean again = firstUse.get(vertex) == DECLARED;
    firstUse.set(vertex, DECLARED);
    return again ? -1 : vertex;
  }

  /** The numbers of an edge's ends, as {@link VertexNames#numbers} gives them. */
  public long use(Field from, Field to) {
    long ends = names.numbers(from, to);
    while (firstUse.size() < names.table().size()) {
      firstUse.append(in.line());
    }
    return ends;
  }

  /**
   * Ends the declarations, and returns null if every id was declared. Otherwise it returns a
   * message about the first undeclared id, and sets the tokenizer's line number to that id's first
   * use.
   */
  public @Nullable String undeclared() {
    try (firstUse) {
      for (int v = 0; v < firstUse.size(); v++) {
        if (firstUse.get(v) != DECLARED) {
          in.setLine(firstUse.get(v));
          return "no node has the id " + Field.of(names.table().text(v)).quoted();
        }
      }
      return null;
    }
  }
}
