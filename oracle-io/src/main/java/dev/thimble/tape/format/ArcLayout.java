package dev.thimble.tape.format;

/**
 * The two words of a strip's header that say how the arcs of one direction lie: one for the ends,
 * and one for the weights. Arcs are records of one width, each an end and then one weight or two.
 * Just before them is the number of each vertex's first record, and that of all. Both directions
 * may point to the same records.
 */
final class ArcLayout {
  /** A tape's strips lie within so many bytes. */
  static final long MAX_BYTES = 1L << 42;

  // Where the parts of a layout word start. The width of the numbers takes its lowest bits.
  private static final int STRIDE_SHIFT = 6;
  private static final int OFFSET_BITS_SHIFT = 14;
  private static final int FIRST_BIT_SHIFT = 19;

  private ArcLayout() {}

  /** The word for numbers of so many bits, of which the first lies at this bit of the file. */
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

  /** Where the number of one record lies. */
  static long bit(long word, int record) {
    return firstBit(word) + Integer.toUnsignedLong(record) * stride(word);
  }

  /** An end is stored as a signed distance from the middle of its strip. */
  static int endBase(int strip) {
    return (strip << Strips.SHIFT) + Strips.VERTICES / 2;
  }
}
