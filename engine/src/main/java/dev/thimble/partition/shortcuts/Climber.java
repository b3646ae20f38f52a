package dev.thimble.partition.shortcuts;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.WeightArray;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import java.util.Arrays;

/**
 * The distances from one vertex to the members of a separator (forward), or from them to it. A hop
 * multiplies them by a stored matrix, and so moves them to another separator.
 */
public final class Climber {

  private final WeightArray edges;
  private final long edgeEntries;
  private final WeightArray shortcuts;
  private final Meter meter;
  private long[] values;
  private long[] next;

  /** 0 for the paths that lead away from the vertex, and 1 for those that lead to it. */
  private int side;

  /** Entries are numbered through those of the edges and on into those of the shortcuts. */
  Climber(
      WeightArray edges,
      long edgeEntries,
      WeightArray shortcuts,
      int widest,
      Account account,
      Meter meter) {
    this.edges = edges;
    this.edgeEntries = edgeEntries;
    this.shortcuts = shortcuts;
    this.meter = meter;
    account.count(this);
    account.variables(5, 5);
    values = account.longs(widest);
    next = account.longs(widest);
  }

  /** Sets the direction of the paths. */
  public void face(boolean forward) {
    side = forward ? 0 : 1;
  }

  /** Whether the paths lead away from the vertex. */
  public boolean forward() {
    return side == 0;
  }

  /** The distance at a member. */
  public long get(int member) {
    return values[member];
  }

  /** Sets the distance at a member. */
  public void set(int member, long value) {
    values[member] = MinPlus.answer(value);
  }

  /** Whether there is no path at any of the first {@code size} members. */
  public boolean dead(int size) {
    for (int i = 0; i < size; i++) {
      if (values[i] != INFINITY) {
        return false;
      }
    }
    return true;
  }

  /** The lightest path that this and a climber of the other direction make through a separator. */
  public long meet(Climber other, int size) {
    long best = INFINITY;
    for (int i = 0; i < size; i++) {
      best = Math.min(best, values[i] + other.values[i]);
    }
    return best;
  }

  /** Moves up a link, from its lower separator to its higher. */
  public void hop(long link, int low, int high) {
    multiply(forward() ? link : link + (long) low * high, low, high);
  }

  /**
   * Multiplies the distances by the matrix that starts at an entry. It has {@code from} rows and
   * {@code to} columns if the paths lead forwards, and the transposed shape if they lead backwards.
   */
  public void multiply(long matrix, int from, int to) {
    WeightArray entries = matrix < edgeEntries ? edges : shortcuts;
    long start = matrix < edgeEntries ? matrix : matrix - edgeEntries;
    long[] sums = next;
    Arrays.fill(sums, 0, to, INFINITY);
    if (!entries.areBits()) {
      multiplyWeights(entries, start, from, to);
    } else if (forward()) {
      uniteRows(entries, start, from, to);
    } else {
      meetRows(entries, start, from, to);
    }
    next = values;
    values = sums;
    meter.step(1);
    meter.work((long) from * to / 16);
  }

  private void uniteRows(WeightArray entries, long start, int from, int to) {
    for (int first = 0; first < to; first += Long.SIZE) {
      long reached = 0;
      for (int i = 0; i < from; i++) {
        reached |= entries.finiteFrom(start + (long) i * to + first) & ((values[i] - 1) >> 63);
      }
      for (int j = first; j < Math.min(to, first + Long.SIZE); j++) {
        next[j] = INFINITY & ((reached >>> j & 1) - 1);
      }
    }
  }

  private void meetRows(WeightArray entries, long start, int from, int to) {
    for (int first = 0; first < from; first += Long.SIZE) {
      long reaching = 0;
      for (int i = first; i < Math.min(from, first + Long.SIZE); i++) {
        reaching |= (values[i] - 1) >>> 63 << i;
      }
      for (int j = 0; j < to; j++) {
        next[j] =
            (entries.finiteFrom(start + (long) j * from + first) & reaching) == 0 ? next[j] : 0;
      }
    }
  }

  private void multiplyWeights(WeightArray entries, long start, int from, int to) {
    int fromStride = forward() ? to : 1;
    int toStride = forward() ? 1 : from;
    long[] sums = next;
    for (int i = 0; i < from; i++) {
      long value = values[i];
      long entry = start + (long) i * fromStride;
      for (int j = 0; j < to && value != INFINITY; j++, entry += toStride) {
        sums[j] = MinPlus.min(sums[j], value + entries.get(entry));
      }
    }
    for (int j = 0; j < to; j++) {
      sums[j] = MinPlus.answer(sums[j]);
    }
  }

  /** Fills a shortcut's link, by sending each unit vector along the route that starts at v. */
  void tabulate(long link, int low, int high, Route route, int v) {
    long start = link - edgeEntries;
    for (int turn = 0; turn < 2; turn++) {
      side = turn;
      for (int i = 0; i < low; i++) {
        Arrays.fill(values, 0, low, INFINITY);
        values[i] = 0;
        route.follow(this, v);
        for (int j = 0; j < high; j++) {
          long entry = forward() ? (long) i * high + j : (long) low * (high + j) + i;
          shortcuts.set(start + entry, values[j]);
        }
      }
    }
  }

  /** Some hops that depend on a node. */
  @FunctionalInterface
  interface Route {
    void follow(Climber climber, int v);
  }
}
