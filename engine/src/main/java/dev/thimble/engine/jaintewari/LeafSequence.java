package dev.thimble.engine.jaintewari;

import java.math.BigInteger;

/**
 * SEQ of Jain and Tewari's Definition 15, on a complete binary tree. A leaf is named by the turns
 * that lead to it, the first in the highest bit, with 1 for right. A budget d is given by its
 * logarithm.
 */
final class LeafSequence {
  private LeafSequence() {}

  /** Lemma 16: L(h, d) = 2^h d C(h + log d, log d). It must be below 2^56. */
  static long length(int height, int logBudget) {
    long binomial = 1;
    for (int i = 1; i <= logBudget; i++) {
      binomial = binomial * (height + i) / i;
    }
    return binomial << (height + logBudget);
  }

  /**
   * Like {@link #length}, but with no limit on the size. Planning uses it to judge a walk that may
   * be far too long to make.
   */
  static BigInteger bigLength(int height, int logBudget) {
    BigInteger binomial = BigInteger.ONE;
    for (long i = 1; i <= logBudget; i++) {
      binomial = binomial.multiply(BigInteger.valueOf(height + i)).divide(BigInteger.valueOf(i));
    }
    return binomial.shiftLeft(height + logBudget);
  }

  /** Algorithm 3: the leaf at index r, from 1. The paper's L(m / 2, c) must be L(m - 1, c). */
  static long leaf(int height, int logBudget, long r) {
    if (r < 1 || r > length(height, logBudget)) {
      throw new IndexOutOfBoundsException(r);
    }
    // Each σ is a prefix of all longer ones, so the budget d that the paper passes down with r is
    // not needed.
    long turns = 0;
    for (int m = height; m > 0; m--) {
      long i = 1;
      long half = length(m - 1, UniversalSequence.order(i));
      while (r > 2 * half) {
        r -= 2 * half;
        half = length(m - 1, UniversalSequence.order(++i));
      }
      turns <<= 1;
      if (r > half) {
        r -= half;
        turns |= 1;
      }
    }
    return turns;
  }
}
