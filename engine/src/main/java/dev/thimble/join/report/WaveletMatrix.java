package dev.thimble.join.report;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import java.util.function.IntConsumer;

/**
 * Reports the points in a rectangle, among points that each have a column of their own. It does the
 * work of a range tree in two bits for each point and level. A rectangle with k points takes O((k +
 * 1) log n) steps.
 *
 * <p>Each level splits the points, in a stable way, by one more bit of y. The low half of a word
 * holds those bits for 32 points, and the high half holds the number of ones before them, so a rank
 * takes one read.
 */
final class WaveletMatrix {
  /**
   * A node on the stack has four fields: its level, its lowest y, and the two ends of its range of
   * points.
   */
  private static final int NODE_FIELDS = 4;

  private final int levels;
  private final int columns;
  private final int stride;
  private final long[] words;

  /** For the points (x, ys[x]), where ys is a permutation. Building takes 2 words a point. */
  WaveletMatrix(int[] ys, Account account, Meter meter) {
    levels = levels(ys.length);
    columns = ys.length;
    stride = columns / Integer.SIZE + 1;
    words = account.longs((long) levels * stride);
    try (Account scratch = account.child("grid")) {
      int[] order = scratch.ints(columns);
      int[] later = scratch.ints(columns);
      System.arraycopy(ys, 0, order, 0, columns);
      for (int level = 0; level < levels; level++) {
        split(level, order, later);
        meter.work(columns);
      }
    }
  }

  private static int levels(int points) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(points);
  }

  /** The length of the stack that {@link #report} needs. */
  static int stackLength(int points) {
    return NODE_FIELDS * (levels(points) + 1);
  }

  private void split(int level, int[] order, int[] later) {
    int shift = levels - 1 - level;
    int ones = 0;
    for (int w = 0, x = 0; w < stride; w++) {
      long word = (long) ones << Integer.SIZE;
      for (int i = 0; i < Integer.SIZE && x < columns; i++, x++) {
        // Both stores happen, since a branch on this bit could not be predicted.
        int y = order[x];
        int bit = (y >>> shift) & 1;
        order[x - ones] = y;
        later[ones] = y;
        ones += bit;
        word |= (long) bit << i;
      }
      words[level * stride + w] = word;
    }
    System.arraycopy(later, 0, order, columns - ones, ones);
  }

  private int onesBefore(int level, int x) {
    long word = words[level * stride + x / Integer.SIZE];
    return (int) (word >>> Integer.SIZE) + Integer.bitCount((int) word & ~(-1 << x));
  }

  /**
   * Passes on each y in a rectangle, whose upper bounds are exclusive. No two points may have the
   * same y.
   */
  void report(
      int lowX, int highX, int lowY, int highY, int[] stack, IntConsumer sink, Meter meter) {
    int size = push(stack, 0, 0, 0, lowX, highX);
    while (size > 0) {
      size -= NODE_FIELDS;
      int level = stack[size];
      int y = stack[size + 1];
      int from = stack[size + 2];
      int to = stack[size + 3];
      meter.step(1);
      if (level == levels) {
        sink.accept(y);
        continue;
      }
      int middle = y + (1 << (levels - 1 - level));
      int onesFrom = onesBefore(level, from);
      int onesTo = onesBefore(level, to);
      if (middle < highY && onesFrom < onesTo) {
        int zeros = columns - onesBefore(level, columns);
        size = push(stack, size, level + 1, middle, zeros + onesFrom, zeros + onesTo);
      }
      if (middle > lowY && from - onesFrom < to - onesTo) {
        size = push(stack, size, level + 1, y, from - onesFrom, to - onesTo);
      }
    }
  }

  private static int push(int[] stack, int size, int level, int y, int from, int to) {
    stack[size] = level;
    stack[size + 1] = y;
    stack[size + 2] = from;
    stack[size + 3] = to;
    return size + NODE_FIELDS;
  }
}
