package dev.thimble.tape;

/**
 * One thread's view of some arcs of one vertex: those that leave it, or those that enter it. They
 * are numbered from 0 in the order of their other ends, and no two have the same other end.
 *
 * <pre>{@code
 * for (int i = 0, count = out.moveTo(v); i < count; i++) {
 *   relax(out.end(i), out.weight(i));
 * }
 * }</pre>
 *
 * <p>Only the methods that move the cursor change its state. A file format does its work of
 * finding, checking and decoding a block in those methods.
 */
public interface ArcCursor {
  /** Moves to the arcs of v, and returns their number. */
  int moveTo(int v);

  /**
   * Moves to the arcs of v whose other end is at least {@code leastEnd}, and returns their number.
   */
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
   * Relaxes entries of an array with the weights of the last arcs of v. Each set bit of {@code
   * mask} stands for one of those arcs, in order. For bit j, byte j of {@code places} is the index
   * of an entry, which is lowered to the arc's weight if that is less. Afterwards the cursor's
   * position is undefined.
   */
  default void lowerByLast(int v, int mask, int places, long[] into) {
    moveToLast(v, Integer.bitCount(mask));
    for (int arc = 0; mask != 0; mask &= mask - 1) {
      int at = (places >>> (Byte.SIZE * Integer.numberOfTrailingZeros(mask))) & 0xFF;
      into[at] = Math.min(into[at], weight(arc++));
    }
  }

  /**
   * Moves so that arc 0 is the arc between v and {@code other}, or returns false if there is no
   * such arc.
   */
  default boolean find(int v, int other) {
    return moveTo(v, other) > 0 && end(0) == other;
  }

  /** The other end of arc i. */
  int end(int i);

  /**
   * The weight of arc i. So that loops can avoid a branch, i may be one past the last arc, and the
   * result is then arbitrary.
   */
  long weight(int i);
}
