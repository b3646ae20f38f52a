package dev.thimble.join.cover;

import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;

/**
 * For each vertex, the ranges of a {@link Cover}'s line that hold its predecessors, as linked lists
 * that share their tails. The list of v starts at cell v. A cell takes 3 words.
 */
public final class PredecessorRanges {
  private static final int FIELDS = 3;

  private final int[] cells;

  /** The first cell that is in no list, and starts none. */
  private int free;

  public PredecessorRanges(long count, int vertices, Account account) {
    account.count(this);
    cells = account.ints(FIELDS * count);
    free = vertices;
  }

  /** The most cells that fit in so many bits, or a few more. */
  public static long fitting(long bits) {
    return Math.min(bits / Integer.SIZE, Account.MAX_LENGTH) / FIELDS;
  }

  private void set(int cell, int low, int high, int next) {
    cells[FIELDS * cell] = low;
    cells[FIELDS * cell + 1] = high;
    cells[FIELDS * cell + 2] = next;
  }

  /** Starts the list of each of a component's vertices. */
  void setAll(Condensation dag, int c, int low, int high, int next) {
    for (int i = 0; i < dag.size(c); i++) {
      set(dag.member(c, i), low, high, next);
    }
  }

  /** Gives all of a component's vertices one more range. */
  void add(Condensation dag, int c, int low, int high) {
    int v = dag.member(c, 0);
    if (high(v) == 0) {
      setAll(dag, c, low, high, Condensation.NONE);
    } else {
      set(free, low, high, next(v));
      setAll(dag, c, low(v), high(v), free++);
    }
  }

  /** Moves the ranges to a line on which each position p has become {@code starts[p]}. */
  public void stretch(int[] starts) {
    for (int cell = 0; cell < count(); cell++) {
      set(cell, starts[low(cell)], starts[high(cell)], next(cell));
    }
  }

  /** The number of cells. */
  public int count() {
    return cells.length / FIELDS;
  }

  public int low(int cell) {
    return cells[FIELDS * cell];
  }

  /** The position after the range. */
  public int high(int cell) {
    return cells[FIELDS * cell + 1];
  }

  /** The next cell of the list; negative at its end. */
  public int next(int cell) {
    return cells[FIELDS * cell + 2];
  }
}
