package dev.thimble.spi;

/**
 * One end of a query, as a set of <em>seeds</em>. A seed is a vertex with an offset, which is added
 * to every distance that is measured from it.
 *
 * <p>The list is input, and may be read any number of times. A solver that keeps the seeds is
 * charged for them.
 */
@FunctionalInterface
public interface SeedList {
  /** Reads the list through. */
  void forEach(Taker taker);

  /** Takes the seeds of a list. */
  @FunctionalInterface
  interface Taker {
    /** The label stands for this seed in the answers, and means nothing to a solver. */
    void take(int vertex, int label, long offset);
  }

  /** One vertex, which is its own label and has no offset. */
  static SeedList of(int vertex) {
    return taker -> taker.take(vertex, vertex, 0);
  }
}
