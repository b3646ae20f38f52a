package dev.thimble.experiments.peers;

import java.util.OptionalLong;
import java.util.function.LongPredicate;

/** Finds the smallest heap that works, among 4, 6, 8, 12, 16, 24, ... MiB. */
final class HeapLadder {
  private static final long LOWEST = 4L << 20;

  private HeapLadder() {}

  /**
   * Tries the sizes from the smallest up, because a heap that is too small fails soon, while one
   * that works takes a whole build. Sizes that could not hold {@code liveBytes} are skipped.
   */
  static OptionalLong smallest(double liveBytes, long mostBytes, LongPredicate works) {
    for (long heap = LOWEST; heap <= mostBytes; heap += Long.highestOneBit(heap) / 2) {
      if (!(heap < liveBytes) && works.test(heap)) {
        return OptionalLong.of(heap);
      }
    }
    return OptionalLong.empty();
  }
}
