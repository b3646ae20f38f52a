package dev.thimble.spi;

/** Takes streamed output: a tape vertex and its distance, which is zero for reachability. */
@FunctionalInterface
public interface Visitor {
  /** Takes one vertex. */
  void visit(int vertex, long distance);
}
