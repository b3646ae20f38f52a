package dev.thimble.fold;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.BagWord;

/** What the steps between bags of at most five members share. Their frames are all 5 x 5. */
final class SmallFrames {
  static final int SIDE = 5;
  static final int ENTRIES = SIDE * SIDE;

  private static final long[] PLACES = placesTable();

  private SmallFrames() {}

  /** Whether a step is between two small bags, is no root's and has no loop. */
  static boolean fits(int word) {
    return (word & (BagWord.WIDE | BagWord.LOOP | 1)) == 1
        && BagWord.parentSize(word) <= SIDE
        && BagWord.places(word) != (1 << SIDE) - 1;
  }

  /**
   * The parent's slots for four higher members and then the fifth slot, for {@link #place}. Members
   * that a small bag lacks are sent to slots that its real members leave free.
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
   * The minimum by a conditional move. The JIT compiler makes one only of a branch that goes both
   * ways often, so callers give the likelier operand first and second by turns.
   */
  static long pick(long a, long b) {
    return a < b ? a : b;
  }
}
