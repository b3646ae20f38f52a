package dev.thimble.engine.labels;

import dev.thimble.space.Account;
import dev.thimble.space.Accountant;
import dev.thimble.tape.Shape;
import dev.thimble.tape.Tape;

/**
 * The exact totals of a {@link HierarchyRules}, from one walk over the tape's shape. Sums stop at
 * {@link Shape#HUGE}.
 *
 * @param height the most pieces that hold one vertex
 * @param span the room that all labels of one direction take
 * @param longest the most lanes of a label
 * @param longestShared the most lanes of a label, less its leaf's
 * @param mostHubs the most hubs of a piece
 * @param setWords the size of one direction's {@link ReachSets}
 * @param separatorMembers the members of all separators together
 * @param pairLanes the mean number of lanes that a random pair reads
 */
record LabelTotals(
    long pieces,
    int height,
    long span,
    long longest,
    long longestShared,
    int mostHubs,
    long setWords,
    long separatorMembers,
    double pairLanes) {
  /**
   * For a saved index. The other totals size arrays, which come at their saved lengths. A pair is
   * taken to read a separator of the tape's width.
   */
  static LabelTotals saved(Tape tape, long pieces) {
    return new LabelTotals(pieces, 0, 0, 0, 0, 0, 0, 0, tape.shape().width());
  }

  static LabelTotals of(HierarchyRules rules) {
    try (Account account = new Accountant(Accountant.UNLIMITED).open("planning")) {
      return count(
          rules, new PieceCursor(rules, account), account.longs(PieceCursor.depths(rules.tape())));
    }
  }

  private static LabelTotals count(HierarchyRules rules, PieceCursor piece, long[] lanesRead) {
    long pieces = 0;
    int height = 0;
    long span = 0;
    long longest = 0;
    long longestShared = 0;
    long mostHubs = 0;
    long setWords = 0;
    long separatorMembers = 0;
    double pairLanes = 0;
    HierarchyRules repeating = rules.withRepeats();
    for (; piece.next(); pieces++) {
      long size = (long) piece.hi - piece.lo;
      long hubs = piece.end - piece.start;
      int members = repeating.hubs(piece.lo, piece.hi, piece.pivot, null);
      height = Math.max(height, piece.depth + 1);
      longest = Math.max(longest, piece.end);
      mostHubs = Math.max(mostHubs, hubs);
      if (piece.pivot == HierarchyRules.LEAF) {
        span = add(span, size, rules.span(piece.end));
      } else {
        separatorMembers += members;
        longestShared = Math.max(longestShared, piece.end);
        setWords = add(setWords, hubs, ReachSets.words(piece.lo, piece.hi));
      }
      // The pairs within this piece read its lanes in place of its parent's.
      lanesRead[piece.depth] = rules.exact() ? members : piece.end;
      long before = piece.depth == 0 ? 0 : lanesRead[piece.depth - 1];
      pairLanes += (double) size * size * (lanesRead[piece.depth] - before);
    }
    double n = Math.max(1, rules.tape().vertices());
    return new LabelTotals(
        pieces,
        height,
        span,
        longest,
        longestShared,
        (int) mostHubs,
        setWords,
        separatorMembers,
        pairLanes / n / n);
  }

  /** {@code sum + a b}, up to {@link Shape#HUGE}. */
  static long add(long sum, long a, long b) {
    return (long) Math.min((double) Shape.HUGE, sum + (double) a * b);
  }
}
