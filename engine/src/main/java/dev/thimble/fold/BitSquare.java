package dev.thimble.fold;

/** An 8 x 8 Boolean matrix in one word: row i is byte i, and column j is bit j of each byte. */
final class BitSquare {
  static final int SIDE = 8;
  private static final long FIRST_COLUMN = 0x0101010101010101L;

  private BitSquare() {}

  /** Row 0 without its first bit. */
  static int firstRow(long square) {
    return (int) square >>> 1 & 0x7F;
  }

  /** Column 0 without its first bit, as a square's first column. */
  static long firstColumn(long square) {
    return square >>> SIDE & FIRST_COLUMN;
  }

  /** The square without row 0 and column 0. */
  static long rest(long square) {
    return square >>> (SIDE + 1) & 0x007F7F7F7F7F7F7FL;
  }

  /** Seven bits as a square's first column. */
  static long toColumn(int bits) {
    return bits * 0x0002040810204081L & FIRST_COLUMN;
  }

  /** The inverse of {@link #toColumn}. */
  static int fromColumn(long column) {
    return (int) ((column * 0x0102040810204080L) >>> 56);
  }

  /** Moves row and column j to the place of the j-th set bit of {@code places}. */
  static long spread(long square, int places) {
    int gaps = ~places;
    do {
      long rows = (1L << (SIDE * Integer.numberOfTrailingZeros(gaps))) - 1;
      square = openColumn((square & rows) | (square & ~rows) << SIDE, gaps & -gaps);
      gaps &= gaps - 1;
    } while ((gaps & -gaps) < places);
    return square;
  }

  /** The same for columns alone. */
  static long spreadColumns(long square, int places) {
    int gaps = ~places;
    do {
      square = openColumn(square, gaps & -gaps);
      gaps &= gaps - 1;
    } while ((gaps & -gaps) < places);
    return square;
  }

  private static long openColumn(long square, int gap) {
    return square + (square & ~((gap - 1) * FIRST_COLUMN));
  }
}
