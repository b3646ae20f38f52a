package dev.thimble.engine.jaintewari;

/**
 * The universal sequences of Asano, Kirkpatrick, Nakagawa and Watanabe, as in Lemma 14 of Jain and
 * Tewari: σ(0) = ⟨1⟩, and σ(s) = σ(s - 1), 2^s, σ(s - 1). Any positive integers whose sum is at
 * most 2^s are dominated, in order, by a subsequence of σ(s).
 */
final class UniversalSequence {
  private UniversalSequence() {}

  /** The length of σ(s). */
  static long length(int s) {
    return (2L << s) - 1;
  }

  /** The element at a position, counted from 1. Each sequence is a prefix of the next. */
  static long element(long position) {
    return Long.lowestOneBit(position);
  }

  /** The base-2 logarithm of that element. */
  static int order(long position) {
    return Long.numberOfTrailingZeros(position);
  }
}
