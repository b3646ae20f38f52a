package dev.thimble.spi;

import dev.thimble.graph.SourceGraph;

/**
 * Distance arithmetic with no test for infinity.
 *
 * <p>Think of every missing arc as present with the weight {@link #INFINITY}. A real path weighs
 * within B = 2^60 of zero. A walk over a missing arc weighs at least INFINITY - 2B, which exceeds
 * B, so the two never meet. A stored value is a minimum with one that is at most INFINITY, and the
 * sum of two such values less a third fits in 64 bits.
 */
public final class MinPlus {
  /** The answer when there is no path. It is 3.25 times the B of the class's description. */
  public static final long INFINITY = 13L << 58;

  private MinPlus() {}

  /** Whether a value is the weight of a real path. */
  public static boolean finite(long value) {
    return value <= SourceGraph.MAX_PATH_WEIGHT;
  }

  /** A value as an answer: itself, or exactly {@link #INFINITY}. */
  public static long answer(long value) {
    return finite(value) ? value : INFINITY;
  }

  /** The minimum with no branch. JDK 17 vectorises this form, and not {@link Math#min}. */
  public static long min(long a, long b) {
    long difference = a - b;
    return b + (difference & (difference >> 63));
  }
}
