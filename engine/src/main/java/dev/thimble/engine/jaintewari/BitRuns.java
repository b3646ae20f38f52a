package dev.thimble.engine.jaintewari;

/** Runs of bits that start anywhere in an array of words. */
final class BitRuns {
  private BitRuns() {}

  /** The words that hold this many bits. */
  static long words(long bits) {
    return (bits + Long.SIZE - 1) >>> 6;
  }

  static boolean get(long[] words, int at) {
    return (words[at >>> 6] >>> at & 1) != 0;
  }

  static void set(long[] words, int at) {
    words[at >>> 6] |= 1L << at;
  }

  static void put(long[] words, int at, boolean value) {
    int word = at >>> 6;
    words[word] = (words[word] & ~(1L << at)) | (value ? 1L << at : 0);
  }

  static void clear(long[] words, int from, int to) {
    for (; from < to; from = (from | 63) + 1) {
      words[from >>> 6] &= ~within(from, to);
    }
  }

  /** The first bit from {@code from} up to {@code to} that has this value; {@code to} if none. */
  static int next(long[] words, int from, int to, boolean value) {
    for (; from < to; from = (from | 63) + 1) {
      long word = words[from >>> 6];
      long found = (value ? word : ~word) & within(from, to);
      if (found != 0) {
        return (from & -Long.SIZE) + Long.numberOfTrailingZeros(found);
      }
    }
    return to;
  }

  /** A mask for the part of a run that lies in the word where the run starts. */
  private static long within(int from, int to) {
    return to - from >= Long.SIZE ? -1L << from : ((1L << (to - from)) - 1) << from;
  }
}
