package dev.thimble.fold;

import dev.thimble.counted.PackedArray;
import dev.thimble.counted.WeightArray;
import dev.thimble.space.Account;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Problem;
import dev.thimble.tape.BagCursor;
import dev.thimble.tape.Tape;

/**
 * LOCDIS (Chatterjee, Ibsen-Jensen and Pavlogiannis, "Improved Algorithms for Reachability and
 * Shortest Path on Low Tree-width Graphs", Section 4.1): the exact distances, both ways, between
 * each vertex and the higher members of its bag. That is 2 w n entries at most, in O(w² n) time.
 * The first pass is the {@link Fold}, which also finds any negative cycle.
 */
public final class LocalDistances {
  /** The meter is told of one unit of work for this many pairs of higher members. */
  private static final int PAIRS_PER_WORK = 8;

  private final Tape tape;

  /** For each vertex, how many higher members all earlier bags have. */
  private final PackedArray starts;

  /**
   * The paper's FWD* and BWD*: for each higher member, the distance to it and then the one from it.
   */
  private final WeightArray entries;

  /**
   * Allocates the arrays. Every distance is infinite, unless the account is loading a saved index.
   */
  private LocalDistances(Tape tape, Problem problem, Account account) {
    this.tape = tape;
    long fill = tape.shape().fill();
    starts =
        new PackedArray(
            tape.vertices(), PackedArray.widthFor(fill), account.column("local starts"));
    entries =
        new WeightArray(
            tape, problem, 2 * (fill - tape.vertices()), account.column("local distances"));
  }

  /** Runs both passes, unless the account is loading. */
  public LocalDistances(Tape tape, Problem problem, Account account, Meter meter) {
    this(tape, problem, account);
    if (account.loading()) {
      return;
    }
    try (Account scratch = account.child("local distances")) {
      scratch.variables(5, 4);
      Fold fold = Fold.create(tape, problem, 2, scratch, meter);
      BagCursor bag = scratch.count(tape.bagCursor());
      long[] row = scratch.longs(2L * tape.shape().width());
      account.unlessMeasuring(() -> firstPass(fold, meter));
      account.unlessMeasuring(() -> secondPass(bag, row, meter));
    }
  }

  /** The bits that stay held once both passes are done. */
  public static long bits(Tape tape, Problem problem) {
    return Account.measure(account -> new LocalDistances(tape, problem, account));
  }

  /** The work of the passes. */
  public static Forecast forecast(Tape tape, Problem problem) {
    return Fold.pass(tape, problem)
        .plus(Cost.LOCAL_MEMBER, (double) tape.shape().fill())
        .plus(Cost.LOCAL_ENTRY, (double) tape.shape().work());
  }

  private void firstPass(Fold fold, Meter meter) {
    meter.begin("computing local distances", 2L * tape.vertices());
    fold.reset();
    long start = 0;
    for (int v = 0; v < tape.vertices(); v++) {
      fold.eliminate(v);
      starts.set(v, start);
      for (int j = 0, higher = tape.higher(v); j < higher; j++, start++) {
        entries.set(2 * start, fold.link(j, true));
        entries.set(2 * start + 1, fold.link(j, false));
      }
    }
  }

  /**
   * Makes the links exact, from the roots down. A shortest path that leaves v's subtree does so at
   * a higher member of v, and the distances among those members are already exact.
   */
  private void secondPass(BagCursor bag, long[] row, Meter meter) {
    for (int v = tape.vertices() - 1; v >= 0; v--) {
      int higher = bag.moveTo(v);
      long own = start(v);
      for (int k = 0; k < 2 * higher; k++) {
        row[k] = entries.get(own + k);
      }
      for (int i = 0; i + 1 < higher; i++) {
        int x = bag.member(i);
        long other = start(x);
        // If x's higher members are just those of v that lie above x, their slots need no search.
        boolean nested = tape.higher(x) == higher - 1 - i;
        for (int j = i + 1; j < higher; j++) {
          long at = other + 2L * ((nested ? j - i : tape.slot(x, bag.member(j))) - 1);
          long up = entries.get(at);
          long down = entries.get(at + 1);
          row[2 * j] = Math.min(row[2 * j], row[2 * i] + up);
          row[2 * i] = Math.min(row[2 * i], row[2 * j] + down);
          row[2 * j + 1] = Math.min(row[2 * j + 1], down + row[2 * i + 1]);
          row[2 * i + 1] = Math.min(row[2 * i + 1], up + row[2 * j + 1]);
        }
      }
      for (int k = 0; k < 2 * higher; k++) {
        entries.set(own + k, row[k]);
      }
      meter.step(1);
      meter.work((long) higher * higher / PAIRS_PER_WORK);
    }
  }

  /** Where the distances of v start, for {@link #get}. */
  public long start(int v) {
    return 2 * starts.get(v);
  }

  /** The distance from a vertex to its higher member j or, if not {@code forward}, back. */
  public long get(long start, int j, boolean forward) {
    return entries.get(start + 2L * j + (forward ? 0 : 1));
  }
}
