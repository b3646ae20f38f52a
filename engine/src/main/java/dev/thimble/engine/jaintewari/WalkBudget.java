package dev.thimble.engine.jaintewari;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;

/**
 * How one {@link PrunedWalk} spends its bits.
 *
 * @param words the length of the array that the calls' records and the {@link PieceSearch} share
 * @param remembered how many pieces the {@link PieceCache} holds
 */
record WalkBudget(long words, int remembered) {
  /**
   * The cache saves only a constant factor of time, so it gets at most one part in this many of the
   * spare bits.
   */
  private static final int CACHE_SHARE = 4;

  /** Nearly every return is to one of the last few pieces. */
  private static final int MOST_REMEMBERED = 8;

  /**
   * Records have {@code int} addresses. If they needed more bits than this, searching the whole
   * graph at once would take about as little space.
   */
  private static final int MOST_RECORD_BITS = Integer.MAX_VALUE - Long.SIZE;

  /** The quickest layout within a budget or, if there is none, the smallest. */
  static WalkBudget within(Tape tape, long budget) {
    return within(tape.vertices(), tape.shape().width(), budget - scalarBits(tape));
  }

  /** The bits that a walk holds besides its arrays. */
  static long scalarBits(Tape tape) {
    return Account.measure(
        account ->
            new PrunedWalk(
                tape,
                new WalkBudget(0, 0),
                Schedule.standard(0),
                account,
                new Meter(Progress.NONE)));
  }

  /**
   * The layout for any tape of n vertices and this width, where the budget is for the arrays alone.
   */
  static WalkBudget within(int n, int width, long budget) {
    WalkBudget whole = new WalkBudget(PieceSearch.words(n), 0);
    if (whole.words * Long.SIZE <= budget) {
      return whole;
    }
    long least = whole.words;
    for (int halvings = 1; halvings < Integer.SIZE; halvings++) {
      least = Math.min(least, wordsFor(n, width, halvings));
    }
    long spare = Math.max(0, budget - least * Long.SIZE);
    int remembered = (int) Math.min(MOST_REMEMBERED, spare / CACHE_SHARE / PieceCache.PIECE_BITS);
    spare -= (long) remembered * PieceCache.PIECE_BITS;
    return new WalkBudget(least + spare / Long.SIZE, remembered);
  }

  /**
   * The words that are enough for any tree of this width: the deepest possible stack of the largest
   * records, and room to search a piece of n / 2^halvings vertices. Where the real records are
   * smaller, the walk uses the rest to search larger pieces.
   */
  private static long wordsFor(int n, int width, int halvings) {
    long recordBits = PrunedWalk.FLAGS + SeparatorMarks.BITS_PER_MEMBER * (width + 1L);
    long vertices = ((n - 1L) >> halvings) + 1;
    long stackBits = Piece.mostSplits(halvings) * recordBits;
    return stackBits > MOST_RECORD_BITS
        ? Long.MAX_VALUE
        : BitRuns.words(stackBits) + PieceSearch.words(vertices);
  }

  /** The most vertices that a piece can have and still be searched directly. */
  long largestSearch() {
    return 2 * words / PieceSearch.HALF_WORDS_PER_BLOCK * Long.SIZE;
  }
}
