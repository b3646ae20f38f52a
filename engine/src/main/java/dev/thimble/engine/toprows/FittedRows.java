package dev.thimble.engine.toprows;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.PackedArray;
import dev.thimble.fold.Fold;
import dev.thimble.space.Account;
import dev.thimble.spi.MinPlus;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * Rows of distances in which each row takes only the bits that its own entries need. On a map most
 * rows lie low in the top and hold short distances, so far more of them fit a budget.
 *
 * <p>Their size is known only once they are made. So they are given a fixed array, and whenever
 * that is full the cells are made a little larger, and the rows that now lie in a cell are dropped.
 *
 * <p>A node has one <em>record</em> of whole words: a header, and then for each higher member the
 * path up to it and the path down from it. The second is left out if every arc has a reverse of
 * equal weight. It is stored as its difference from the first where that takes fewer bits, as it
 * does where most roads go both ways. A code of all ones stands for infinity.
 */
final class FittedRows implements RowFold.Sink {
  /** The cells may grow to this many times their planned size. */
  static final int MOST_GROWTH = 3;

  /** Each time, the cells grow by one part in this many. */
  private static final int GROWTH_STEP = 16;

  // The header starts with the node's vertex. These are the first bits of its other fields.
  private static final int UP_WIDTH = 32;
  private static final int DOWN_WIDTH = 38;
  private static final int IS_DIFFERENCE = 44;
  private static final int HEADER_BITS = 45;

  private final Tape tape;
  private final long[] words;

  /** One if a weight may be negative, so that its code needs a sign, and otherwise zero. */
  private final int sign;

  private final int largestCellSize;
  private int cellSize;
  private int usedWords;

  /** With room for {@code margin} times the guessed size of the planned top's rows. */
  FittedRows(Tape tape, TopTotals planned, long margin, Account account) {
    this.tape = tape;
    account.count(this);
    account.variables(6, 6);
    words = account.column("fitted rows").longs(margin * expectedWords(tape, planned));
    sign = tape.leastWeight() < 0 ? 1 : 0;
    cellSize = planned.cellSize();
    largestCellSize = planned.withGrownCells(tape).cellSize();
  }

  /**
   * We guess that a row spans about √k mean arcs, for cells of k vertices. The guess is on the low
   * side, because too small an array is made up for and too large a one is wasted.
   */
  private static long expectedWords(Tape tape, TopTotals top) {
    double span = Math.sqrt(top.cellSize()) * tape.pathBound() / tape.vertices();
    double width = Math.log(span + 2) / Math.log(2);
    double link = tape.symmetric() ? width + 1 : 1.8 * width;
    return (long) (link * top.links() + (HEADER_BITS + Long.SIZE / 2.0) * top.nodes()) / Long.SIZE
        + 2;
  }

  @Override
  public int cellSize() {
    return cellSize;
  }

  /** Returns false if the row does not fit even beside the largest cells that are allowed. */
  @Override
  public boolean keep(int v, Fold fold) {
    long header = header(v, fold);
    // One word follows the last record, so that a read need not ask whether it spans two.
    while (TopTree.holds(tape, cellSize, v) && length(header) >= words.length - usedWords) {
      if (cellSize == largestCellSize) {
        return false;
      }
      cellSize = (int) Math.min(largestCellSize, cellSize + 1L + cellSize / GROWTH_STEP);
      dropRowsInCells();
    }
    if (TopTree.holds(tape, cellSize, v)) {
      append(header, fold);
    }
    return true;
  }

  private long header(int v, Fold fold) {
    long up = 0;
    long down = 0;
    long difference = 0;
    for (int j = tape.higher(v) - 1; j >= 0; j--) {
      up = Math.max(up, magnitude(fold.link(j, true)));
      if (MinPlus.finite(fold.link(j, false))) {
        down = Math.max(down, magnitude(fold.link(j, false)));
        // If there is no path up, this is so large that the difference is not used.
        difference = Math.max(difference, Math.abs(fold.link(j, false) - fold.link(j, true)));
      }
    }
    long header = v | (width(up) + sign) << UP_WIDTH;
    if (tape.symmetric()) {
      return header;
    }
    return width(difference) + 1 < width(down) + sign
        ? header | (width(difference) + 1) << DOWN_WIDTH | 1L << IS_DIFFERENCE
        : header | (width(down) + sign) << DOWN_WIDTH;
  }

  private static long magnitude(long weight) {
    return MinPlus.finite(weight) ? Math.abs(weight) : 0;
  }

  /** The bits that hold every number up to this one, and infinity. */
  private static long width(long largest) {
    return PackedArray.widthFor(largest + 1);
  }

  private static int width(long header, int field) {
    return (int) (header >>> field) & (Long.SIZE - 1);
  }

  /** The bits of one member's two codes. */
  private static int stride(long header) {
    return width(header, UP_WIDTH) + width(header, DOWN_WIDTH);
  }

  private static int isDifference(long header) {
    return (int) (header >>> IS_DIFFERENCE) & 1;
  }

  /** The words of a record. */
  private int length(long header) {
    return length(header, tape.higher((int) header));
  }

  private static int length(long header, int members) {
    long bits = HEADER_BITS + (long) stride(header) * members;
    return (int) ((bits + Long.SIZE - 1) / Long.SIZE);
  }

  private void dropRowsInCells() {
    int end = usedWords;
    usedWords = 0;
    for (int from = 0; from < end; ) {
      int length = length(words[from]);
      if (TopTree.holds(tape, cellSize, (int) words[from])) {
        System.arraycopy(words, from, words, usedWords, length);
        usedWords += length;
      }
      from += length;
    }
    Arrays.fill(words, usedWords, end, 0);
  }

  private void append(long header, Fold fold) {
    int upWidth = width(header, UP_WIDTH);
    int downWidth = width(header, DOWN_WIDTH);
    long bit = (long) Long.SIZE * usedWords + HEADER_BITS;
    words[usedWords] = header;
    for (int j = tape.higher((int) header) - 1; j >= 0; j--, bit += stride(header)) {
      write(bit, upWidth, sign, fold.link(j, true), 0);
      if (downWidth > 0) {
        long base = isDifference(header) * fold.link(j, true);
        write(bit + upWidth, downWidth, sign | isDifference(header), fold.link(j, false), base);
      }
    }
    usedWords += length(header);
  }

  /** A code with a sign counts from the middle of its range. */
  private static long bias(int width, int signed) {
    return (long) signed << (width - 1);
  }

  private void write(long bit, int width, int signed, long weight, long base) {
    long code = MinPlus.finite(weight) ? weight - base + bias(width, signed) : ~(-1L << width);
    words[(int) (bit >>> 6)] |= code << bit;
    words[(int) (bit >>> 6) + 1] |= code >>> 1 >>> ~bit;
  }

  private long read(long bit, int width, int signed, long base) {
    long ones = ~(-1L << width);
    long code = PackedArray.wordAt(words, bit) & ones;
    return code == ones ? INFINITY : base + code - bias(width, signed);
  }

  /**
   * Finds each node's record, once all are made or loaded. It must not ask the tape, since the
   * nodes lie all over it and the disk may be cold.
   */
  int[] starts(TopTree tree, Account account) {
    int[] starts = account.ints(tree.nodes());
    for (int node = 1; node < starts.length; node++) {
      starts[node] = starts[node - 1] + length(words[starts[node - 1]], tree.higher(node - 1));
    }
    return starts;
  }

  /** The paths up from each node or, if not {@code up}, down to it. */
  RowStore direction(int[] starts, boolean up) {
    return new Direction(starts, up || tape.symmetric());
  }

  private final class Direction implements RowStore {
    private final int[] starts;
    private final boolean up;

    Direction(int[] starts, boolean up) {
      this.starts = starts;
      this.up = up;
    }

    @Override
    public int row(TopTree tree, int node) {
      return starts[node];
    }

    @Override
    public long get(int row, int depth) {
      long header = words[row];
      long bit = (long) Long.SIZE * row + HEADER_BITS + (long) depth * stride(header);
      int upWidth = width(header, UP_WIDTH);
      if (up) {
        return read(bit, upWidth, sign, 0);
      }
      long base = isDifference(header) == 0 ? 0 : read(bit, upWidth, sign, 0);
      int signed = sign | isDifference(header);
      return read(bit + upWidth, width(header, DOWN_WIDTH), signed, base);
    }

    @Override
    public Climb climb(TopTree tree, int members, Account account) {
      return new LongClimb(tree, members, account) {
        @Override
        void relax(long head, int length) {
          int row = starts[node];
          if (stride(words[row]) <= Long.SIZE) {
            relaxByOneReadEach(row, head, paths, length);
            return;
          }
          for (int j = 0; j < length; j++) {
            paths[j] = MinPlus.min(paths[j], head + Direction.this.get(row, j));
          }
        }
      };
    }

    /** A climb spends most of its time here, so all that the row's codes share is done first. */
    private void relaxByOneReadEach(int row, long head, long[] paths, int length) {
      long header = words[row];
      int stride = stride(header);
      int upWidth = width(header, UP_WIDTH);
      int width = up ? upWidth : width(header, DOWN_WIDTH);
      int shift = up ? 0 : upWidth;
      int difference = up ? 0 : isDifference(header);
      long ones = ~(-1L << width);
      long baseOnes = difference * ~(-1L << upWidth);
      long offset = head - bias(width, sign | difference) - difference * bias(upWidth, sign);
      long bit = (long) Long.SIZE * row + HEADER_BITS;
      for (int j = 0; j < length; j++, bit += stride) {
        long codes = PackedArray.wordAt(words, bit);
        long code = codes >>> shift & ones;
        // The gain is taken only if it is negative, and the code does not stand for infinity.
        long gain = offset + code + (codes & baseOnes) - paths[j];
        paths[j] += gain & ((gain & (code - ones)) >> 63);
      }
    }
  }
}
