package dev.thimble.graph;

/** How a source names its vertices. */
public sealed interface Naming {
  /** Vertex 0 is named {@code first}, and the others follow it. */
  record Numbers(int first) implements Naming {}

  /**
   * Vertex v has name v of the table.
   *
   * @param stranded whether instead name s stands for two vertices, 2s as s+ and 2s + 1 as s-
   */
  record Text(NameTable table, boolean stranded) implements Naming {}
}
