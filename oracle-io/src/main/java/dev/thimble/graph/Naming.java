package dev.thimble.graph;

/** How a source names its vertices. */
public sealed interface Naming {
  /** Vertex 0 is named {@code first}, and the others follow it. */
  record Numbers(int first) implements Naming {}

  /**
   * Vertex v has name v of the table.
   *
   * @param stranded if true, name s stands for two vertices instead: vertex 2s is called s+ and
   *     vertex 2s + 1 is called s-
   */
  record Text(NameTable table, boolean stranded) implements Naming {}
}
