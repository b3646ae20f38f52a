package dev.thimble.engine.jaintewari;

/**
 * How a {@link PrunedWalk} shares its steps between its two orders. Both allowances double after
 * each pair of turns, so the walk is within a constant factor of the better order.
 *
 * @param eager the steps of the first turn that repeats until nothing changes
 * @param universal the steps of the first turn that follows the universal sequences
 */
record Schedule(long eager, long universal) {
  /** Most queries end within the first turn, and so lose nothing to the second order. */
  static Schedule standard(int vertices) {
    return new Schedule(64L * vertices, 16L * vertices);
  }
}
