package dev.thimble.engine.seriesparallel;

import dev.thimble.counted.RangeMax;
import dev.thimble.counted.WeightArray;
import dev.thimble.space.Account;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Index;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Problem;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.Task;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers pairs of a directed series-parallel graph in constant time.
 *
 * <p>Each vertex is the <em>joint</em> of one series composition. Take the lowest common ancestor
 * of those of x and y. There is a path from x to y just if that is a series with x at or before its
 * joint z, and y at or after it. Every path from x to the sink, and from the source to y, then
 * meets z.
 */
final class SeriesParallelIndex implements Index {

  /** By vertex: its place in the {@link EdgeReducer}'s list. */
  private final int[] places;

  private final int[] keys;
  private final RangeMax ancestors;

  /**
   * Each vertex's distance from the source and to the sink, followed by the sums of those two in
   * the order of rank. It is empty for reachability.
   */
  private final WeightArray distances;

  private final boolean weighted;

  SeriesParallelIndex(Tape tape, Problem problem, Account account, Meter meter) {
    int n = tape.vertices();
    weighted = problem == Problem.DISTANCE;

    places = account.column("places").ints(n);
    keys = account.column("keys").ints(n);
    distances = new WeightArray(tape, problem, weighted ? 3L * n : 0, account.column("distances"));
    if (n > 1 && !account.loading()) {
      try (Account scratch = account.child("recognising")) {
        EdgeReducer reduction = EdgeReducer.of(tape, true, scratch, meter);
        account.unlessMeasuring(
            () -> fill(reduction, places, keys, weighted ? distances : null, meter));
      }
    }
    account.count(this);
    account.variables(3, 2);
    ancestors = new RangeMax(keys, n, account);
  }

  private static void fill(
      EdgeReducer reduction,
      int[] places,
      int[] keys,
      @Nullable WeightArray distances,
      Meter meter) {
    // The keys' array holds the order until the distances are done.
    for (int place = 0, v = reduction.addTerminals(); place < keys.length; v = reduction.after(v)) {
      places[v] = place;
      keys[place++] = v;
    }
    if (distances != null) {
      findDistances(keys, reduction, distances, meter);
    }
    Arrays.setAll(keys, place -> reduction.keyAfter(keys[place]));
  }

  private static void findDistances(
      int[] order, EdgeReducer reduction, WeightArray into, Meter meter) {
    int n = order.length;
    meter.begin("measuring", 2L * n);
    for (int v : order) {
      extend(reduction.in, v, 0, into);
      meter.step(1);
    }
    for (int place = n - 1; place >= 0; place--) {
      int v = order[place];
      extend(reduction.out, v, 1, into);
      into.set(2L * n + reduction.rank(v), into.get(2L * v) + into.get(2L * v + 1));
      meter.step(1);
    }
  }

  private static void extend(ArcCursor arcs, int v, int side, WeightArray entries) {
    int count = arcs.moveTo(v);
    long best = count == 0 ? 0 : MinPlus.INFINITY;
    for (int a = 0; a < count; a++) {
      best = Math.min(best, entries.get(2L * arcs.end(a) + side) + arcs.weight(a));
    }
    entries.set(2L * v + side, best);
  }

  private long between(int from, int to) {
    int first = places[from];
    int last = places[to];
    if (first >= last) {
      return first == last ? 0 : MinPlus.INFINITY;
    }
    int key = ancestors.of(first, last);
    if ((key & 1) == 0) {
      return MinPlus.INFINITY;
    }
    return weighted
        ? distances.get(2L * from + 1)
            + distances.get(2L * to)
            - distances.get(2L * places.length + (key >> 1))
        : 0;
  }

  @Override
  public List<SolverPlan<PairSolver>> pairs(Task.Pairs task, long room) {
    return List.of(
        SolverPlan.of(
            "directed",
            Cost.CACHE_MISS.times(2),
            (account, meter) ->
                (from, to) -> {
                  meter.step(1);
                  return between(from, to);
                }));
  }
}
