package dev.thimble.engine.jaintewari;

/**
 * A stack of positions in nested {@link UniversalSequence universal sequences}, in three words and
 * one bit a level, which the caller keeps.
 *
 * <p>A call at position p of σ(s) hands down σ(j), where 2^j is the lowest set bit of p. So p is
 * known from j and its bits j + 1 to s, and all deeper calls need only bits 0 to j. The positions
 * therefore share one word without overlap.
 */
final class PositionStack {
  /**
   * The root runs through σ(61). It stops as soon as it is saturated, and no run could last long
   * enough to reach the end of that sequence.
   */
  private static final int ROOT_ORDER = 61;

  /** The positions of all waiting calls, each without its lowest set bit. */
  private long waiting;

  /** Bit s is set if a call in σ(s) is waiting for one in a shorter sequence. */
  private long orders;

  private long position;
  private int order;

  /** Starts the root's sequence. */
  void reset() {
    waiting = 0;
    orders = 0;
    position = 1;
    order = ROOT_ORDER;
  }

  boolean exhausted() {
    return position > UniversalSequence.length(order);
  }

  /**
   * Moves on after a round. If the round marked nothing, no round with a smaller or equal budget
   * would, so it skips to the next larger element.
   */
  void endRound(boolean gained) {
    position += gained ? 1 : UniversalSequence.element(position);
  }

  /**
   * Starts a call whose budget is the current element.
   *
   * @return whether that call's sequence is shorter than its caller's. The caller must keep this
   *     bit for {@link #pop}.
   */
  boolean push() {
    int below = UniversalSequence.order(position);
    boolean shorter = below < order;
    waiting |= position - UniversalSequence.element(position);
    orders |= shorter ? 1L << order : 0;
    order = below;
    position = 1;
    return shorter;
  }

  /** Returns to the caller's position. */
  void pop(boolean shorter) {
    position = 1L << order;
    if (shorter) {
      order = Long.numberOfTrailingZeros(orders);
      orders &= orders - 1;
      position |= waiting & UniversalSequence.length(order);
      waiting &= ~UniversalSequence.length(order);
    }
  }
}
