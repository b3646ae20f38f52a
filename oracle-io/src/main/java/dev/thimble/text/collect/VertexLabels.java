package dev.thimble.text.collect;

import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.util.function.Supplier;

/**
 * Labels of vertices. They replace the ids as names if every vertex has a label and no two labels
 * are equal.
 */
public final class VertexLabels {
  private final GraphBuilder graph;
  private final Progress progress;
  private final VertexNames labels;

  /** Each vertex's number among the labels, plus one; zero while it has none. */
  private final Ints numbers;

  /** Starts with no labels. */
  public VertexLabels(Tokenizer in, GraphBuilder graph) {
    this.graph = graph;
    progress = in.progress().as("applying labels");
    labels = new VertexNames(in, graph);
    numbers = graph.scratch().ints(0);
  }

  /**
   * Labels a vertex, or returns false if it has a label already. A label that is not a valid name
   * is ignored.
   */
  public boolean set(int vertex, Field label) {
    if (vertex < numbers.size() && numbers.get(vertex) != 0) {
      return false;
    }
    if (VertexNames.isUsable(label)) {
      numbers.resize(Math.max(numbers.size(), vertex + 1L));
      numbers.set(vertex, labels.number(label) + 1);
    }
    return true;
  }

  /** Whether each of the vertices has a label of its own. */
  public boolean areComplete(int vertices) {
    return vertices > 0 && labels.table().size() == vertices;
  }

  /**
   * The finished graph, with the labels as names if they {@link #areComplete}. Otherwise it is the
   * graph that {@code byId} gives.
   */
  public SourceGraph finish(int vertices, Supplier<SourceGraph> byId) {
    try (numbers) {
      if (!areComplete(vertices)) {
        labels.table().close();
        return byId.get();
      }
      for (int v = 0; v < vertices; v++) {
        numbers.getAndAdd(v, -1);
      }
      graph.arcs().renumber(numbers, graph.scratch(), progress);
    }
    return labels.finish();
  }

  /**
   * Adds to the format's title whether labels or ids are the names, and warns if there are labels
   * that cannot be used.
   */
  public void explain(String format, int vertices) {
    graph.setTitle(
        format + (areComplete(vertices) ? " with labels as names" : " with ids as names"));
    if (!areComplete(vertices) && labels.table().size() > 0) {
      graph.warn("some labels are missing, repeated or unprintable, so vertices are named by id");
    }
  }
}
