package dev.thimble.engine.jaintewari;

/**
 * Keeps three bits for each member of the separators above a piece: whether it is marked, and
 * whether that mark is news to the left and to the right. A separator has one row of bits for each.
 *
 * <p>A member is <em>marked</em> once the source is known to reach it. A mark is <em>news</em> to
 * the piece on one side of the separator until that piece has been saturated with it. The invariant
 * is that a mark which is not news to a piece leads, within that piece, neither to the target nor
 * to an unmarked vertex that still matters. So only news is ever searched from.
 */
final class SeparatorMarks {
  static final int BITS_PER_MEMBER = 3;

  /** The side of a separator that has the earlier vertices. */
  static final int LEFT = 1;

  /** The side that has the later vertices. A side is also the number of its row of news. */
  static final int RIGHT = 2;

  private static final int MARKED = 0;

  private final long[] words;

  SeparatorMarks(long[] words) {
    this.words = words;
  }

  private static int row(Separator separator, int row) {
    return separator.address() + row * separator.size();
  }

  private int next(Separator separator, int row, int slot, boolean value) {
    int start = row(separator, row);
    return BitRuns.next(words, start + slot, start + separator.size(), value) - start;
  }

  boolean marked(Separator separator, int slot) {
    return BitRuns.get(words, separator.address() + slot);
  }

  boolean allMarked(Separator separator) {
    return nextUnmarked(separator, 0) == separator.size();
  }

  /** The first marked slot from this one on; the size if there is none. */
  int nextMarked(Separator separator, int slot) {
    return next(separator, MARKED, slot, true);
  }

  int nextUnmarked(Separator separator, int slot) {
    return next(separator, MARKED, slot, false);
  }

  int nextNews(Separator separator, int side, int slot) {
    return next(separator, side, slot, true);
  }

  boolean isNews(Separator separator, int side, int slot) {
    return BitRuns.get(words, row(separator, side) + slot);
  }

  boolean hasNews(Separator separator, int side) {
    return nextNews(separator, side, 0) < separator.size();
  }

  /**
   * Marks a member and makes it news to both sides. Returns false, and does nothing, if it was
   * already marked.
   */
  boolean announce(Separator separator, int slot) {
    if (marked(separator, slot)) {
      return false;
    }
    markFor(separator, LEFT, slot);
    BitRuns.set(words, row(separator, RIGHT) + slot);
    return true;
  }

  /** Marks a member as news to one side. */
  void markFor(Separator separator, int side, int slot) {
    BitRuns.set(words, separator.address() + slot);
    BitRuns.set(words, row(separator, side) + slot);
  }

  void dropNews(Separator separator, int side, int slot) {
    BitRuns.put(words, row(separator, side) + slot, false);
  }

  void dropNews(Separator separator, int side) {
    BitRuns.clear(words, row(separator, side), row(separator, side + 1));
  }

  /**
   * Makes every mark news to a side again. This is needed when the call on that side returns
   * unsaturated, because its own marks are then forgotten.
   */
  void renew(Separator separator, int side) {
    for (int i = nextMarked(separator, 0); i < separator.size(); i = nextMarked(separator, i + 1)) {
      markFor(separator, side, i);
    }
  }

  /** Gives a piece's new middle separator the marks that it shares with the piece's boundary. */
  void inherit(Piece piece) {
    BitRuns.clear(words, piece.middle.address(), piece.addressBelow());
    inherit(piece.middle, piece.lower(false), RIGHT);
    inherit(piece.middle, piece.upper, LEFT);
  }

  private void inherit(Separator middle, Separator outer, int inwards) {
    int slot = 0;
    for (int i = nextMarked(outer, 0); i < outer.size(); i = nextMarked(outer, i + 1)) {
      int v = outer.member(i);
      slot = middle.seek(slot, v);
      if (slot == middle.size()) {
        return;
      } else if (middle.member(slot) == v) {
        announce(middle, slot);
        if (!isNews(outer, inwards, i)) {
          dropNews(middle, LEFT, slot);
          dropNews(middle, RIGHT, slot);
        }
      }
    }
  }

  /**
   * Clears a piece's news in its lower separator. Where such a vertex is in the upper separator
   * too, it is announced there. Returns whether that marked anything.
   */
  boolean passUp(Separator lower, Separator upper) {
    boolean gained = false;
    int slot = 0;
    for (int i = nextNews(lower, RIGHT, 0); i < lower.size(); i = nextNews(lower, RIGHT, i + 1)) {
      int v = lower.member(i);
      slot = upper.seek(slot, v);
      gained |= upper.holds(slot, v) && announce(upper, slot);
    }
    dropNews(lower, RIGHT);
    return gained;
  }

  /**
   * Copies marks from a piece's upper separator to the same vertices in its lower one, as news to
   * the piece before it. Returns whether that marked anything.
   */
  boolean passDown(Separator lower, Separator upper) {
    boolean gained = false;
    int slot = 0;
    for (int i = nextUnmarked(lower, 0); i < lower.size(); i = nextUnmarked(lower, i + 1)) {
      int v = lower.member(i);
      slot = upper.seek(slot, v);
      if (upper.holds(slot, v) && marked(upper, slot)) {
        markFor(lower, LEFT, i);
        gained = true;
      }
    }
    return gained;
  }
}
