package dev.thimble.engine.jaintewari;

import dev.thimble.tape.Tape;

/**
 * How one {@link PrunedWalk} spends its bits.
 *
 * @param words the array that the frames and the {@link PieceSearch} share
 * @param remembered how many pieces the {@link Trail} holds
 */
record Layout(long words, int remembered) {
  /** Remembering saves a constant factor at most, so it gets only this part of the spare bits. */
  private static final int TRAIL_SHARE = 4;

  /** Nearly every return is to one of the last few pieces. */
  private static final int MOST_REMEMBERED = 8;

  /** Frames have {@code int} addresses. Beyond this, one search of any graph is about as small. */
  private static final int MOST_FRAME_BITS = Integer.MAX_VALUE - Long.SIZE;

  /** The quickest layout within a budget or, if there is none, the smallest. */
  static Layout within(Tape tape, long budget) {
    return within(tape.vertices(), tape.shape().width(), budget);
  }

  /** The same for any tape of n vertices and this width. */
  static Layout within(int n, int width, long budget) {
    Layout whole = new Layout(PieceSearch.words(n), 0);
    if (whole.bits() <= budget) {
      return whole;
    }
    long least = whole.words;
    for (int halvings = 1; halvings < Integer.SIZE; halvings++) {
      least = Math.min(least, wordsFor(n, width, halvings));
    }
    long spare = Math.max(0, budget - new Layout(least, 0).bits());
    int remembered = (int) Math.min(MOST_REMEMBERED, spare / TRAIL_SHARE / Trail.PIECE_BITS);
    spare -= (long) remembered * Trail.PIECE_BITS;
    return new Layout(least + spare / Long.SIZE, remembered);
  }

  /**
   * Enough for any tree of this width, by room to search n / 2^halvings vertices beneath the
   * deepest stack of the widest frames. Where frames are smaller, larger pieces are searched.
   */
  private static long wordsFor(int n, int width, int halvings) {
    long frame = PrunedWalk.FLAGS + Marks.BITS_PER_MEMBER * (width + 1L);
    long vertices = ((n - 1L) >> halvings) + 1;
    long frames = Piece.mostSplits(halvings) * frame;
    return frames > MOST_FRAME_BITS
        ? Long.MAX_VALUE
        : Bits.words(frames) + PieceSearch.words(vertices);
  }

  /** Exactly what the walk is charged. */
  long bits() {
    return PrunedWalk.SCALARS + words * Long.SIZE + (long) remembered * Trail.PIECE_BITS;
  }

  /** No larger piece is searched directly. */
  long largestSearch() {
    return 2 * words / 5 * Long.SIZE;
  }
}
