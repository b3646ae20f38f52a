package dev.thimble.fold;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.spi.MinPlus;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * The distance frames of bags with more than five members, on one stack.
 *
 * <p>A frame is a triangle with a row for each member, the highest first. A row has an entry for
 * each member above it, which holds the paths between the two in both directions. So the vertex to
 * be eliminated has the last row. If the parent's bag is the same but for that vertex, the rows
 * that remain are already the parent's frame, and nothing is moved. An entry is
 *
 * <ul>
 *   <li>one weight, if every arc has a reverse of equal weight;
 *   <li>or else two weights of 32 bits in one word, if no weight is negative and every path is
 *       light enough;
 *   <li>or else a word in each of two arrays.
 * </ul>
 */
final class WideFrames {
  /**
   * A row of at least this length is copied to a spare array and back, because the loop over the
   * copy can use vector instructions.
   */
  private static final int VECTOR_ROW = 24;

  /**
   * Infinity for a weight of 32 bits. It is small enough that the sum of two weights leaves the top
   * bit clear, which {@link #minOfHalves} needs.
   */
  private static final long HALF_INFINITY = (1L << 30) - 1;

  private static final long TOP_BITS = 1L << 63 | 1L << 31;

  /**
   * The paths from a row's member to the members above it. If a word holds two weights, these are
   * in its upper half.
   */
  private final long[] up;

  /**
   * The paths in the other direction. This is the same array as {@link #up}, unless an entry takes
   * two words.
   */
  private final long[] down;

  /** Whether an entry is two weights in one word. */
  private final boolean halved;

  /** The first free entry. */
  private int top;

  WideFrames(Tape tape, Account account) {
    // On a tape with no wide frame the fields are never used, so they are not charged.
    boolean used = tape.shape().width() >= SmallFrames.SIDE;
    boolean mirrored = used && tape.leastWeight() >= 0 && tape.symmetric();
    halved = !mirrored && tape.leastWeight() >= 0 && tape.pathBound() < HALF_INFINITY;
    if (used) {
      account.count(this);
    }
    up = account.longs(used ? tape.shape().stackPairs() : 0);
    down = halved || mirrored || !used ? up : account.longs(tape.shape().stackPairs());
  }

  /** Whether one weight stands for both directions. */
  boolean mirrored() {
    return down == up && !halved;
  }

  private static int triangle(int size) {
    return (int) (((long) size * (size - 1)) >> 1);
  }

  /**
   * Locates a slot's row in the frame that ends at {@code end}: its entry for a higher slot s is at
   * this index minus s.
   */
  private static int rowOrigin(int end, int size, int slot) {
    return end - triangle(size) + triangle(size - 1 - slot) + size - 1;
  }

  private long blank() {
    return halved ? HALF_INFINITY << 32 | HALF_INFINITY : INFINITY;
  }

  /** Drops all frames. */
  void clear() {
    top = 0;
  }

  /** Opens a frame with no path in it. */
  void push(int size) {
    int start = top;
    top += triangle(size);
    Arrays.fill(up, start, top, blank());
    if (down != up) {
      Arrays.fill(down, start, top, INFINITY);
    }
  }

  /** Drops the top frame. */
  void pop(int size) {
    top -= triangle(size);
  }

  /** A path of the top frame. */
  long get(int size, int fromSlot, int toSlot) {
    if (fromSlot == toSlot) {
      return INFINITY;
    }
    int entry = rowOrigin(top, size, Math.min(fromSlot, toSlot)) - Math.max(fromSlot, toSlot);
    return fromSlot < toSlot ? upward(up[entry]) : downward(down[entry]);
  }

  private long upward(long entry) {
    return halved ? widen(entry >>> 32) : entry;
  }

  private long downward(long entry) {
    return halved ? widen(entry & HALF_INFINITY) : entry;
  }

  /** Turns {@link #HALF_INFINITY} into the full infinity, with no branch. */
  private static long widen(long half) {
    return half + ((INFINITY - HALF_INFINITY) & ((HALF_INFINITY - 1 - half) >> 63));
  }

  /** Lowers the paths of the top frame from one slot to a higher one, and back. */
  void lower(int size, int slot, int higherSlot, long upward, long downward) {
    int entry = rowOrigin(top, size, slot) - higherSlot;
    if (halved) {
      long both = MinPlus.min(upward, HALF_INFINITY) << 32 | MinPlus.min(downward, HALF_INFINITY);
      up[entry] = minOfHalves(up[entry], both);
    } else {
      up[entry] = MinPlus.min(up[entry], upward);
      down[entry] = MinPlus.min(down[entry], downward);
    }
  }

  /**
   * Routes the top frame's other members through its lowest, and drops that one's row. The row is
   * left in {@code row} and {@code column}, for {@link #unpack}.
   */
  void eliminate(int higher, long[] row, long[] column, long[] spare) {
    top -= higher;
    System.arraycopy(up, top, row, 0, higher);
    if (down == up) {
      route(up, higher, row, row, spare);
    } else {
      System.arraycopy(down, top, column, 0, higher);
      route(up, higher, column, row, spare);
      route(down, higher, row, column, spare);
    }
  }

  /** For each row i and each j less than i, lowers the entry to {@code first[i] + then[j]}. */
  private void route(long[] entries, int size, long[] first, long[] then, long[] spare) {
    long blank = blank();
    for (int i = 1, at = top - triangle(size); i < size; at += i++) {
      long offset = halved ? Long.rotateLeft(first[i], 32) : first[i];
      if (offset == blank || !(halved || MinPlus.finite(offset))) {
        continue;
      }
      if (i >= VECTOR_ROW) {
        System.arraycopy(entries, at, spare, 0, i);
        relax(spare, offset, then, i);
        System.arraycopy(spare, 0, entries, at, i);
      } else {
        for (int j = 0; j < i; j++) {
          entries[at + j] = min(entries[at + j], offset + then[j]);
        }
      }
    }
  }

  /** JDK 17 vectorises a loop only if all its arrays have the same index. */
  private void relax(long[] into, long offset, long[] through, int length) {
    if (halved) {
      for (int j = 0; j < length; j++) {
        into[j] = minOfHalves(into[j], offset + through[j]);
      }
    } else {
      for (int j = 0; j < length; j++) {
        into[j] = MinPlus.min(into[j], offset + through[j]);
      }
    }
  }

  private long min(long a, long b) {
    return halved ? minOfHalves(a, b) : MinPlus.min(a, b);
  }

  /**
   * The minimum of each half of two words, with no branch. A half's top bit survives the
   * subtraction just when b's half is no greater than a's, and then the difference is taken off.
   */
  private static long minOfHalves(long a, long b) {
    long difference = (a | TOP_BITS) - b;
    long kept = difference & TOP_BITS;
    return a - (difference & (kept - (kept >>> 31)));
  }

  /** Turns what {@link #eliminate} left into the paths to and from each higher member, in order. */
  void unpack(int higher, long[] row, long[] column) {
    long[] back = down == up ? row : column;
    for (int i = 0, j = higher - 1; i <= j; i++, j--) {
      long toI = upward(row[j]);
      long toJ = upward(row[i]);
      long fromI = downward(back[j]);
      long fromJ = downward(back[i]);
      row[i] = toI;
      row[j] = toJ;
      column[i] = fromI;
      column[j] = fromJ;
    }
  }

  /**
   * Enlarges the top frame, which is over the higher members of the decoded bag, into the frame of
   * its parent's bag.
   */
  void grow(BagDecoder bag, long[] spare) {
    int start = top;
    top += triangle(bag.parentSize()) - triangle(bag.higher());
    grow(up, start, bag, spare);
    if (down != up) {
      grow(down, start, bag, spare);
    }
  }

  /**
   * Rows only move towards the top of the stack, so moving the last one first overwrites nothing.
   */
  private void grow(long[] entries, int oldTop, BagDecoder bag, long[] spare) {
    int higher = bag.higher();
    int size = bag.parentSize();
    int i = 0;
    // When the remaining members fill all the remaining slots, their rows are already in place.
    for (int slot = 0; size - slot > higher - i; slot++) {
      int origin = rowOrigin(top, size, slot);
      boolean present = i < higher && bag.place(i) == slot;
      if (present) {
        System.arraycopy(
            entries, rowOrigin(oldTop, higher, i) - higher + 1, spare, 0, higher - 1 - i);
      }
      Arrays.fill(entries, origin - size + 1, origin - slot, blank());
      if (present) {
        for (int j = ++i; j < higher; j++) {
          entries[origin - bag.place(j)] = spare[higher - 1 - j];
        }
      }
    }
  }

  /**
   * Merges the top frame, which is over the higher members of the decoded bag, into the parent's
   * below it.
   */
  void merge(BagDecoder bag) {
    int end = top;
    pop(bag.higher());
    merge(up, end, bag);
    if (down != up) {
      merge(down, end, bag);
    }
  }

  private void merge(long[] entries, int end, BagDecoder bag) {
    int higher = bag.higher();
    for (int i = 0; i + 1 < higher; i++) {
      int own = rowOrigin(end, higher, i);
      int parent = rowOrigin(top, bag.parentSize(), bag.place(i));
      for (int j = i + 1; j < higher; j++) {
        int entry = parent - bag.place(j);
        entries[entry] = min(entries[entry], entries[own - j]);
      }
    }
  }
}
