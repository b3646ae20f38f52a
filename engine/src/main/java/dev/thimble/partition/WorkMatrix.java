package dev.thimble.partition;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.WeightArray;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import java.util.Arrays;

/**
 * A matrix to compute with. Stored matrices are packed into a {@link WeightArray}, so they are
 * loaded into this one and stored back.
 */
abstract class WorkMatrix {

  final long[][] data;
  final long[] spare;
  final Meter meter;
  int rows;
  int columns;

  WorkMatrix(int side, int rowLength, Account account, Meter meter) {
    this.meter = meter;
    account.count(this);
    account.variables(4, 4);
    data = account.rows(side, rowLength);
    spare = account.longs(rowLength);
  }

  static WorkMatrix create(Problem problem, int side, Account account, Meter meter) {
    return problem == Problem.REACH
        ? new BitMatrix(side, account, meter)
        : new WeightMatrix(side, account, meter);
  }

  /** Makes this an infinite matrix. */
  final void clear(int rowCount, int columnCount) {
    rows = rowCount;
    columns = columnCount;
    for (int i = 0; i < rows; i++) {
      clear(data[i]);
    }
  }

  abstract void clear(long[] row);

  abstract long get(long[] row, int column);

  abstract void lower(long[] row, int column, long value);

  /** Lowers a row by another plus a finite offset. */
  abstract void relax(long[] row, long offset, long[] through);

  final void load(WeightArray entries, long at, int rowCount, int columnCount) {
    clear(rowCount, columnCount);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        lower(data[i], j, entries.get(at++));
      }
    }
  }

  /** Lowers a stored matrix by this one. */
  final void store(WeightArray entries, long at) {
    for (int i = 0; i < rows; i++) {
      store(data[i], entries, at + (long) i * columns);
    }
  }

  private void store(long[] row, WeightArray entries, long at) {
    for (int j = 0; j < columns; j++) {
      NegativeWalk.lower(entries, at + j, get(row, j));
    }
  }

  /** Lowers each entry (i, j) by {@code heads[i] + tails[j]}. */
  final void addOuter(long[] heads, long[] tails) {
    clear(spare);
    for (int j = 0; j < columns; j++) {
      lower(spare, j, tails[j]);
    }
    for (int i = 0; i < rows; i++) {
      if (MinPlus.finite(heads[i])) {
        relax(data[i], heads[i], spare);
      }
    }
  }

  /** Lowers the matrix at {@code into} by the one at {@code left} times this. They may coincide. */
  final void multiply(WeightArray entries, long left, int leftRows, long into) {
    for (int i = 0; i < leftRows; i++) {
      clear(spare);
      for (int k = 0; k < rows; k++) {
        long offset = entries.get(left + (long) i * rows + k);
        if (offset != INFINITY) {
          relax(spare, offset, data[k]);
        }
      }
      store(spare, entries, into + (long) i * columns);
      meter.work((long) rows * columns / 64);
    }
  }

  /** Floyd-Warshall. It stops at any weight below {@code floor}, before a sum could overflow. */
  final void close(long floor) {
    for (int k = 0; k < rows; k++) {
      lower(data[k], k, 0);
      clear(spare);
      for (int j = 0; j < columns; j++) {
        long onward = get(data[k], j);
        NegativeWalk.check(Math.min(onward, get(data[j], k)), j == k ? 0 : floor);
        lower(spare, j, MinPlus.answer(onward));
      }
      for (int i = 0; i < rows; i++) {
        long offset = get(data[i], k);
        if (MinPlus.finite(offset)) {
          relax(data[i], offset, spare);
        }
      }
      meter.work((long) rows * columns / 64);
    }
  }

  private static final class WeightMatrix extends WorkMatrix {
    WeightMatrix(int side, Account account, Meter meter) {
      super(side, side, account, meter);
    }

    @Override
    void clear(long[] row) {
      Arrays.fill(row, 0, columns, INFINITY);
    }

    @Override
    long get(long[] row, int column) {
      return row[column];
    }

    @Override
    void lower(long[] row, int column, long value) {
      row[column] = MinPlus.min(row[column], value);
    }

    @Override
    void relax(long[] row, long offset, long[] through) {
      for (int j = 0, length = columns; j < length; j++) {
        row[j] = MinPlus.min(row[j], offset + through[j]);
      }
    }
  }

  private static final class BitMatrix extends WorkMatrix {
    BitMatrix(int side, Account account, Meter meter) {
      super(side, words(side), account, meter);
    }

    static int words(int bits) {
      return (bits + Long.SIZE - 1) >>> 6;
    }

    @Override
    void clear(long[] row) {
      Arrays.fill(row, 0, words(columns), 0);
    }

    @Override
    long get(long[] row, int column) {
      return (row[column >>> 6] & (1L << column)) != 0 ? 0 : INFINITY;
    }

    @Override
    void lower(long[] row, int column, long value) {
      row[column >>> 6] |= MinPlus.finite(value) ? 1L << column : 0;
    }

    @Override
    void relax(long[] row, long offset, long[] through) {
      for (int w = 0; w < words(columns); w++) {
        row[w] |= through[w];
      }
    }
  }
}
