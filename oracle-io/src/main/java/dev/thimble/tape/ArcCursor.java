package dev.thimble.tape;

/**
 * One thread's view of some arcs of one vertex: those that leave it, or those that enter it. They
 * are numbered from 0 in the order of their other ends, and no two have the same.
 *
 * <pre>{@code
 * for (int i = 0, count = out.moveTo(v); i < count; i++) {
 *   relax(out.end(i), out.weight(i));
 * }
 * }</pre>
 *
 * <p>Only a move changes the cursor, so that is where a format finds, checks and decodes a block.
 */
public interface ArcCursor {
  /** Moves to the arcs of v, and returns their number. */
  int moveTo(int v);

  /** The same for those whose other end is at least {@code leastEnd}. */
  default int moveTo(int v, int leastEnd) {
    int count = moveTo(v);
    int left = count - countBelow(leastEnd, count);
    moveToLast(v, left);
    return left;
  }

  /** How many of its first {@code count} arcs have an end below {@code bound}. */
  default int countBelow(int bound, int count) {
    int low = 0;
    while (low < count) {
      int middle = (low + count) >>> 1;
      if (end(middle) < bound) {
        low = middle + 1;
      } else {
        count = middle;
      }
    }
    return low;
  }

  /** Moves to the last {@code count} arcs of v, such as those that its {@link BagWord} lists. */
  void moveToLast(int v, int count);

  /**
   * Lowers entries of an array to the weights of the last arcs of v, one for each bit j of {@code
   * mask}: the entry whose index is byte j of {@code places}. It leaves the cursor anywhere.
   */
  default void lowerByLast(int v, int mask, int places, long[] into) {
    moveToLast(v, Integer.bitCount(mask));
    for (int arc = 0; mask != 0; mask &= mask - 1) {
      int at = (places >>> (Byte.SIZE * Integer.numberOfTrailingZeros(mask))) & 0xFF;
      into[at] = Math.min(into[at], weight(arc++));
    }
  }

  /** Makes the arc between v and {@code other} arc 0; false if there is none. */
  default boolean find(int v, int other) {
    return moveTo(v, other) > 0 && end(0) == other;
  }

  /** The other end of arc i. */
  int end(int i);

  /** The weight of arc i. A loop with no branch may read one past the last, and gets any weight. */
  long weight(int i);
}
