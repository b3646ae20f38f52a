package dev.thimble.tape.format;

/**
 * The two words in a strip's header that describe how the arcs of one direction are packed: one
 * word for their ends, and one for their weights.
 *
 * <p>Each arc is a record of a fixed width, with an end and then one or two weights. Just before
 * the records stand the <em>offsets</em>: the index of each vertex's first record, and then the
 * number of records. Both directions may point to the same records.
 */
final class ArcLayout {
  /**
   * All strips must lie below this file offset, or the position of a bit would not fit its word.
   */
  static final long MAX_BYTES = 1L << 42;

  // Where the parts of a layout word start. The width of the numbers takes its lowest bits.
  private static final int STRIDE_SHIFT = 6;
  private static final int OFFSET_BITS_SHIFT = 14;
  private static final int FIRST_BIT_SHIFT = 19;

  private ArcLayout() {}

  /**
   * Packs a layout word.
   *
   * @param firstBit the position in the file, in bits, of the first record's end or weight
   * @param offsetBits the width of an offset
   * @param stride the width of a record
   * @param bits the width of an end or weight
   */
  static long word(long firstBit, int offsetBits, int stride, int bits) {
    return firstBit << FIRST_BIT_SHIFT
        | (long) offsetBits << OFFSET_BITS_SHIFT
        | (long) stride << STRIDE_SHIFT
        | bits;
  }

  static long firstBit(long word) {
    return word >>> FIRST_BIT_SHIFT;
  }

  static int offsetBits(long word) {
    return (int) word >>> OFFSET_BITS_SHIFT & 0x1F;
  }

  static int bits(long word) {
    return (int) word & 0x3F;
  }

  static long stride(long word) {
    return word >>> STRIDE_SHIFT & 0xFF;
  }

  /** The position in the file, in bits, of one record's end or weight. */
  static long bit(long word, int record) {
    return firstBit(word) + Integer.toUnsignedLong(record) * stride(word);
  }

  /** An end is stored as a signed distance from the middle of its strip. */
  static int endBase(int strip) {
    return (strip << Strips.SHIFT) + Strips.VERTICES / 2;
  }
}
