package dev.thimble.engine.search;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.Frontier;
import dev.thimble.space.Account;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Meter;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.SweepSolver;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * Dijkstra's algorithm as far as a limit, for weights that are not negative. Its space follows the
 * size of the frontier, and not that of the graph. A settled vertex is forgotten once every arc
 * into it has been scanned, since nothing can then find it again. This is the frontier search of
 * Korf, Zhang, Thayer and Hohwald.
 *
 * <p>Each vertex that is held has an <em>entry</em> in a chained hash table, of 40 bytes in all. We
 * cannot know beforehand how large the frontier will get, so {@link #measure} makes a trial run.
 */
public final class BallSearch {
  private static final int NONE = -1;

  private final ArcCursor out;
  private final ArcCursor in;
  private final Meter meter;

  /** Of the entries that are not yet settled. */
  private final Frontier frontier;

  private final int[] buckets;

  /** By entry: the next in its bucket, or among the free ones. */
  private final int[] next;

  private final int[] vertices;

  /** By entry: the arcs into its vertex that are still to be scanned. */
  private final int[] unscanned;

  /** By entry: the label of its nearest seed. It is empty if there is only one. */
  private final int[] labels;

  private int onlyLabel;
  private int free;

  /** The most entries that were in use at once, or more than there are if they ran out. */
  private int mostHeld;

  private BallSearch(Tape tape, int capacity, int seeds, Account parent, Meter meter) {
    this.meter = meter;
    Account account = parent.child("search");
    account.count(this);
    account.variables(6, 3);
    out = account.count(tape.outCursor());
    in = account.count(tape.inCursor());
    frontier = new Frontier(capacity, account);
    buckets = account.ints(capacity);
    next = account.ints(capacity);
    vertices = account.ints(capacity);
    unscanned = account.ints(capacity);
    labels = account.ints(seeds > 1 ? capacity : 0);
  }

  /** A search from up to so many seeds, with room to hold so many vertices at once; at least 1. */
  public static SolverPlan<BallSearch> plan(Tape tape, int capacity, int seeds) {
    return SolverPlan.of(
        "Dijkstra, with room for " + capacity + " vertices",
        Forecast.NONE,
        (account, meter) -> new BallSearch(tape, capacity, seeds, account, meter));
  }

  /** How many vertices it can hold at once. */
  public int capacity() {
    return next.length;
  }

  /** The capacity that a ball needs. If that is above this search's own, it may need far more. */
  public int measure(SeedList seeds, boolean forward, long limit) {
    meter.begin("measuring the neighbourhood", 0);
    search(seeds, forward, limit, (label, v, distance) -> {});
    return mostHeld;
  }

  /**
   * Visits a ball that has been {@link #measure measured} to fit, as a {@link SweepSolver} does.
   */
  public void within(SeedList seeds, boolean forward, long limit, SweepSolver.SeedVisitor visitor) {
    meter.begin("searching", 0);
    search(seeds, forward, limit, visitor);
    if (mostHeld > capacity()) {
      throw new IllegalStateException("this ball was not measured");
    }
  }

  private void search(
      SeedList seeds, boolean forward, long limit, SweepSolver.SeedVisitor visitor) {
    ArcCursor onward = forward ? out : in;
    ArcCursor back = forward ? in : out;
    clear();
    seeds.forEach((seed, label, offset) -> offer(seed, offset, label, limit, back));
    while (frontier.size() > 0 && mostHeld <= capacity()) {
      long base = frontier.leastKey();
      int nearest = frontier.take();
      int u = vertices[nearest];
      int label = labels.length == 0 ? onlyLabel : labels[nearest];
      visitor.visit(label, u, base);
      meter.step(1);
      forgetIfDone(nearest);
      for (int a = 0, count = onward.moveTo(u); a < count; a++) {
        int entry = offer(onward.end(a), base + onward.weight(a), label, limit, back);
        // An arc that leads beyond the limit goes uncounted. If its end is held later, that then
        // stays held, which is safe.
        if (entry != NONE) {
          unscanned[entry]--;
          forgetIfDone(entry);
        }
      }
    }
  }

  /**
   * Takes a path to v, and returns its entry. It has none beyond the limit, or if there is no room.
   */
  private int offer(int v, long distance, int label, long limit, ArcCursor back) {
    int entry = buckets[bucket(v)];
    while (entry != NONE && vertices[entry] != v) {
      entry = next[entry];
    }
    if (entry == NONE && distance <= limit) {
      // Freed entries are used again first, so the highest one in use tells how many were needed.
      mostHeld = Math.max(mostHeld, free + 1);
      if (free == capacity()) {
        return NONE;
      }
      entry = hold(v, back);
    } else if (entry == NONE || settled(entry) || distance >= frontier.distance(entry)) {
      return entry;
    }
    frontier.lower(entry, distance);
    onlyLabel = label;
    if (labels.length > 0) {
      labels[entry] = label;
    }
    return entry;
  }

  private void clear() {
    frontier.reset();
    Arrays.fill(buckets, NONE);
    Arrays.setAll(next, entry -> entry + 1);
    free = 0;
    mostHeld = 1;
  }

  private int hold(int v, ArcCursor back) {
    int entry = free;
    free = next[entry];
    vertices[entry] = v;
    unscanned[entry] = back.moveTo(v);
    next[entry] = buckets[bucket(v)];
    buckets[bucket(v)] = entry;
    return entry;
  }

  private boolean settled(int entry) {
    return frontier.distance(entry) == INFINITY;
  }

  private void forgetIfDone(int entry) {
    if (unscanned[entry] > 0 || !settled(entry)) {
      return;
    }
    int bucket = bucket(vertices[entry]);
    if (buckets[bucket] == entry) {
      buckets[bucket] = next[entry];
    } else {
      int before = buckets[bucket];
      while (next[before] != entry) {
        before = next[before];
      }
      next[before] = next[entry];
    }
    next[entry] = free;
    free = entry;
  }

  /** Fibonacci hashing, scaled to the table's length. */
  private int bucket(int v) {
    return (int) ((Integer.toUnsignedLong(v * 0x9E3779B9) * buckets.length) >>> Integer.SIZE);
  }
}
