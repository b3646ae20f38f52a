package dev.thimble.engine.jaintewari;

import dev.thimble.space.Account;

/**
 * Remembers the nearest few ancestors of a {@link Piece}, so that a walk can go up without starting
 * again from the root. It may have room for none.
 *
 * <p>A piece of depth d is saved in place d modulo the number of places. So if that place still
 * holds a piece of depth d, it is the last one that was split at that depth, which is the ancestor.
 */
final class PieceCache {
  /** The bits that each remembered piece takes. */
  static final int PIECE_BITS = Piece.SAVED_ENTRIES * Integer.SIZE;

  private final int[] saved;

  PieceCache(Account account, int pieces) {
    saved = account.ints((long) pieces * Piece.SAVED_ENTRIES);
  }

  /** Notes a piece that was just split. */
  void keep(Piece piece) {
    if (saved.length > 0) {
      piece.save(saved, place(piece.depth()));
    }
  }

  /** Moves to the ancestor at this depth, if it is remembered; says whether it is. */
  boolean recall(Piece piece, int depth) {
    return saved.length > 0 && piece.restore(saved, place(depth), depth);
  }

  private int place(int depth) {
    return depth * Piece.SAVED_ENTRIES % saved.length;
  }
}
