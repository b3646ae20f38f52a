package dev.thimble.engine.jaintewari;

/**
 * How a {@link PrunedWalk} or a {@link RegionWalk} shares its steps between its two orders. Both
 * allowances double after each pair of turns, so the walk is within a constant factor of the better
 * order.
 *
 * @param eager the steps of the first turn that repeats until nothing changes
 * @param universal the steps of the first turn that follows the universal sequences
 */
record Schedule(long eager, long universal) {
  private static final long EAGER_STEPS_PER_VERTEX = 64;
  private static final long UNIVERSAL_STEPS_PER_VERTEX = 16;

  /** A walk that can be stopped and taken up again in either order. */
  interface Walk {
    /**
     * Walks from the root, and says whether that answered the query. When the steps run out, every
     * call returns unsaturated, and the root keeps its marks for the next turn.
     */
    boolean turn(boolean universalOrder, long steps);
  }

  /**
   * The first eager turn is long enough that most queries end within it, and spend nothing on the
   * universal order.
   */
  static Schedule standard(int vertices) {
    return new Schedule(EAGER_STEPS_PER_VERTEX * vertices, UNIVERSAL_STEPS_PER_VERTEX * vertices);
  }

  /** Gives the two orders turns until one of them answers the query. */
  void alternate(Walk walk) {
    int doublings = 0;
    while (!walk.turn(false, eager << doublings) && !walk.turn(true, universal << doublings)) {
      doublings++;
    }
  }
}
