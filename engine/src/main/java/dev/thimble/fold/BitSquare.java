package dev.thimble.fold;

/** An 8 x 8 Boolean matrix in one word: row i is byte i, and column j is bit j of each byte. */
final class BitSquare {
  static final int SIDE = 8;
  static final int FULL_ROW = 0xFF;
  private static final long FIRST_COLUMN = 0x0101010101010101L;

  private BitSquare() {}

  /** Row 0 without its first bit. */
  static int firstRow(long square) {
    return (int) square >>> 1 & 0x7F;
  }

  /**
   * Column 0 without its first bit, moved up by one row. The other columns of the result are empty.
   */
  static long firstColumn(long square) {
    return square >>> SIDE & FIRST_COLUMN;
  }

  /** The square without row 0 and column 0, moved up and left by one. */
  static long rest(long square) {
    return square >>> (SIDE + 1) & 0x007F7F7F7F7F7F7FL;
  }

  /** Turns seven bits into column 0 of a square. The product has a copy of bit j at bit 8 j. */
  static long toColumn(int bits) {
    return bits * 0x0002040810204081L & FIRST_COLUMN;
  }

  /** The inverse of {@link #toColumn}. */
  static int fromColumn(long column) {
    return (int) ((column * 0x0102040810204080L) >>> 56);
  }

  /**
   * Moves row j and column j to the position of the j-th set bit of {@code places}, by inserting an
   * empty row and column at each clear bit.
   */
  static long spread(long square, int places) {
    int gaps = ~places;
    do {
      long rows = (1L << (SIDE * Integer.numberOfTrailingZeros(gaps))) - 1;
      square = openColumn((square & rows) | (square & ~rows) << SIDE, gaps & -gaps);
      gaps &= gaps - 1;
    } while ((gaps & -gaps) < places);
    return square;
  }

  /** Like {@link #spread}, but moves only the columns. */
  static long spreadColumns(long square, int places) {
    int gaps = ~places;
    do {
      square = openColumn(square, gaps & -gaps);
      gaps &= gaps - 1;
    } while ((gaps & -gaps) < places);
    return square;
  }

  /**
   * Inserts an empty column at the bit {@code gap}. Adding the later columns to themselves shifts
   * them by one.
   */
  private static long openColumn(long square, int gap) {
    return square + (square & ~((gap - 1) * FIRST_COLUMN));
  }
}
