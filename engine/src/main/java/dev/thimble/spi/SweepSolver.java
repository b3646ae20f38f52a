package dev.thimble.spi;

import static dev.thimble.spi.MinPlus.INFINITY;

/**
 * Streams out all that some seeds reach, for one thread. It stays usable after a query that threw.
 */
public interface SweepSolver {
  /**
   * Visits, once each and in any order, the vertices that a seed reaches or, if not {@code
   * forward}, those that reach a seed. The seeds are among them.
   *
   * @param limit a vertex whose distance is above this may be left out, or be given any distance
   *     that is above it too
   */
  void all(SeedList seeds, boolean forward, long limit, SeedVisitor visitor);

  /** The same for one root, with no limit. */
  default void all(int root, boolean forward, Visitor visitor) {
    all(SeedList.of(root), forward, INFINITY, (seed, v, distance) -> visitor.visit(v, distance));
  }

  /** Takes a vertex with the label of its nearest seed, and the distance between the two. */
  @FunctionalInterface
  interface SeedVisitor {
    /** The distance includes the seed's offset. It is zero for reachability. */
    void visit(int label, int vertex, long distance);
  }
}
