package dev.thimble.join.cover;

import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;

/**
 * For each vertex, the ranges of a {@link Cover}'s line that hold its predecessors, as linked lists
 * that share their tails. The list of v starts at entry v. An entry takes 3 words: the two ends of
 * a range, and the next entry.
 */
public final class PredecessorRanges {
  private static final int FIELDS = 3;

  private final int[] fields;

  /**
   * The first unused entry. Those below the number of vertices are reserved for the lists' heads.
   */
  private int free;

  /** With room for {@code count} entries, which must be at least one a vertex. */
  public PredecessorRanges(long count, int vertices, Account account) {
    account.count(this);
    fields = account.ints(FIELDS * count);
    free = vertices;
  }

  /**
   * The most entries that fit in this many bits. It ignores this object's own field, so it may be
   * slightly too high.
   */
  public static long fitting(long bits) {
    return Math.min(bits / Integer.SIZE, Account.MAX_LENGTH) / FIELDS;
  }

  private void set(int entry, int low, int high, int next) {
    fields[FIELDS * entry] = low;
    fields[FIELDS * entry + 1] = high;
    fields[FIELDS * entry + 2] = next;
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
    for (int entry = 0; entry < count(); entry++) {
      set(entry, starts[low(entry)], starts[high(entry)], next(entry));
    }
  }

  /** The number of entries. */
  public int count() {
    return fields.length / FIELDS;
  }

  /** The first position of the range. */
  public int low(int entry) {
    return fields[FIELDS * entry];
  }

  /** The position after the range. */
  public int high(int entry) {
    return fields[FIELDS * entry + 1];
  }

  /** The next entry of the list; negative at its end. */
  public int next(int entry) {
    return fields[FIELDS * entry + 2];
  }
}
