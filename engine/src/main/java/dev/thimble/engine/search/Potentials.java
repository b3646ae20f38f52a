package dev.thimble.engine.search;

/**
 * Johnson's potentials p, under which the weight w(u, v) + p(u) - p(v) of no arc is negative. A
 * search over those weights keeps <em>keys</em>, each of which differs from the true distance by a
 * shift.
 */
final class Potentials {
  /** For a graph that has no negative arc. */
  static final Potentials ZERO = new Potentials(new long[0]);

  private final long[] values;

  Potentials(long[] values) {
    this.values = values;
  }

  boolean areZero() {
    return values.length == 0;
  }

  /**
   * How far the true distance of v lies above its key, in a search that runs forwards or backwards.
   */
  long shift(int v, boolean forward) {
    return areZero() ? 0 : forward ? values[v] : -values[v];
  }
}
