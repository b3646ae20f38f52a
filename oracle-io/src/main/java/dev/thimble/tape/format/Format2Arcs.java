package dev.thimble.tape.format;

import dev.thimble.store.Mapping;
import dev.thimble.tape.ArcCursor;

/** A position among the records of one direction's arcs: a strip, and a record in it. */
final class Format2Arcs implements ArcCursor {
  /**
   * What all the cursors of a direction share with the tape.
   *
   * @param firstWord where in the file the first strip's header has this direction's layout
   */
  record Direction(int firstWord, long weightBase) {}

  /** A header has 2 to this power of words. */
  private static final int HEADER_SHIFT = 3;

  /** Two neighbouring offsets of up to this many bits can be read with one load. */
  private static final int MAX_PAIRED_BITS = Strips.MAX_UNALIGNED_BITS / 2;

  private final Mapping file;
  private final Strips strips;
  private final Direction direction;

  /**
   * The index in the file of the {@link ArcLayout} word for the current strip's ends. The word for
   * the weights follows it.
   */
  private int header;

  private int first;

  Format2Arcs(Mapping file, Strips strips, Direction direction) {
    this.file = file;
    this.strips = strips;
    this.direction = direction;
  }

  private long layout(int word) {
    return file.getLong((Integer.toUnsignedLong(header) + word) * Long.BYTES);
  }

  /** Moves to the strip of v, and returns the {@link ArcLayout} word for its ends. */
  private long enter(int v) {
    header = direction.firstWord + (strips.require(v) << HEADER_SHIFT);
    return layout(0);
  }

  /** The position in the file, in bits, of the offset at which the records of v end. */
  private static long endOffset(long ends, int v) {
    int back = Strips.VERTICES - (v & (Strips.VERTICES - 1));
    return ArcLayout.firstBit(ends) - (long) back * ArcLayout.offsetBits(ends);
  }

  @Override
  public int moveTo(int v) {
    long ends = enter(v);
    int width = ArcLayout.offsetBits(ends);
    long bit = endOffset(ends, v);
    long own = Strips.bitsFrom(file, bit - width);
    long next = width <= MAX_PAIRED_BITS ? own >>> width : Strips.bitsFrom(file, bit);
    first = (int) Strips.lowBits(own, width);
    return (int) Strips.lowBits(next, width) - first;
  }

  @Override
  public int moveTo(int v, int leastEnd) {
    int count = moveTo(v);
    int below = countBelow(leastEnd, count);
    first += below;
    return count - below;
  }

  @Override
  public void moveToLast(int v, int count) {
    long ends = enter(v);
    long next = Strips.bitsFrom(file, endOffset(ends, v));
    first = (int) Strips.lowBits(next, ArcLayout.offsetBits(ends)) - count;
  }

  @Override
  public void lowerByLast(int v, int mask, int places, long[] into) {
    moveToLast(v, Integer.bitCount(mask));
    long weights = layout(1);
    long bit = ArcLayout.bit(weights, first);
    for (; mask != 0; mask &= mask - 1, bit += ArcLayout.stride(weights)) {
      int place = (places >>> (Byte.SIZE * Integer.numberOfTrailingZeros(mask))) & 0xFF;
      long gain =
          direction.weightBase
              + Strips.lowBits(Strips.bitsFrom(file, bit), ArcLayout.bits(weights))
              - into[place];
      // Takes the minimum without a branch: the gain is added only if it is negative.
      into[place] += gain & (gain >> 63);
    }
  }

  @Override
  public int end(int i) {
    long ends = layout(0);
    int unused = -ArcLayout.bits(ends);
    long distance = Strips.bitsFrom(file, ArcLayout.bit(ends, first + i)) << unused >> unused;
    return ArcLayout.endBase((header - direction.firstWord) >>> HEADER_SHIFT) + (int) distance;
  }

  @Override
  public long weight(int i) {
    long weights = layout(1);
    long code = Strips.bitsFrom(file, ArcLayout.bit(weights, first + i));
    return direction.weightBase + Strips.lowBits(code, ArcLayout.bits(weights));
  }
}
