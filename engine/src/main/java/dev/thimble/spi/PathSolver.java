package dev.thimble.spi;

/** Streams out one thread's shortest paths. It stays usable after a query that threw. */
public interface PathSolver {
  /** Visits a shortest path that repeats no vertex, in order, or nothing if there is no path. */
  void path(int from, int to, PathVisitor visitor);

  /** Takes each vertex of a path, with the distance so far. */
  @FunctionalInterface
  interface PathVisitor extends Visitor {
    /** Takes the weight of the whole path, before its first vertex. */
    default void begin(long distance) {}
  }
}
