package dev.thimble.fold;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.BagWord;

/**
 * Helpers for eliminating a vertex when its bag and its parent's have at most five members. The
 * frames of such bags are all 5 x 5.
 */
final class SmallFrames {
  static final int SIDE = 5;
  static final int ENTRIES = SIDE * SIDE;

  private static final long[] PLACES = placesTable();

  private SmallFrames() {}

  /**
   * Whether a vertex's bag and its parent's are both small, and the vertex is no root and has no
   * loop. Bit 0 of the word is the parent's own slot, which only a root lacks.
   */
  static boolean fits(int word) {
    return (word & (BagWord.WIDE | BagWord.LOOP | 1)) == 1
        && BagWord.parentSize(word) <= SIDE
        && BagWord.places(word) != (1 << SIDE) - 1;
  }

  /**
   * Five slots of the parent's bag, a byte each, which {@link #place} reads: those of four higher
   * members, and then the slot that is left. If the bag has fewer than four higher members, the
   * missing ones are given slots that the real ones do not use, so callers need no special case.
   */
  static long places(int word) {
    return PLACES[word & ((1 << SIDE) - 1)];
  }

  static int place(long places, int member) {
    return (int) (places >>> (Byte.SIZE * member)) & 7;
  }

  private static long[] placesTable() {
    long[] table = new long[1 << SIDE];
    for (int mask = 0; mask < table.length; mask++) {
      int count = 0;
      for (int wanted = 1; wanted >= 0; wanted--) {
        for (int slot = 0; slot < SIDE; slot++) {
          if ((mask >> slot & 1) == wanted) {
            table[mask] |= (long) slot << (Byte.SIZE * count++);
          }
        }
      }
    }
    return table;
  }

  /** The weight of an arc, or infinity if the lowest bit of {@code present} is clear. */
  static long weightIf(int present, ArcCursor arcs, int arc) {
    return INFINITY + ((arcs.weight(arc) - INFINITY) & -(present & 1));
  }

  /**
   * The minimum, written so that it becomes a conditional move. The JIT compiler does that only for
   * a branch that often goes both ways. All callers share this branch's profile, so they pass the
   * operand that is likely to be smaller first and second by turns.
   */
  static long pick(long a, long b) {
    return a < b ? a : b;
  }
}
