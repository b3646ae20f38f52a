package dev.thimble.store;

import it.unimi.dsi.fastutil.BigArrays;
import java.util.function.LongUnaryOperator;

/**
 * An external sort of weighted pairs (key, value). Repeated pairs become one, with the least
 * weight.
 *
 * <p>Pairs are dealt into <em>runs</em>, each for a range of keys and each written in sequence, as
 * a chain of chunks of one file. Then one run at a time is sorted by counting, in a small
 * <em>window</em>. Each byte is thus written once. A counting sort of all the pairs would write at
 * random places, and the system would have to write each page to the disk many times.
 */
public final class DistributionSort implements AutoCloseable {
  /** So few runs keep the page that each is writing in the processor's cache and TLB. */
  private static final int USUAL_RUNS = 256;

  /**
   * There are more runs, up to this many, if a run would not fit the scratch's window otherwise.
   */
  private static final int MAX_RUNS = 4096;

  private static final String TASK = "inverting";
  private static final int MIN_SHIFT = 12;
  private static final int MAX_CHUNK_PAIRS = 1 << 14;
  private static final int MAX_INSERTION_SORT = 24;

  /**
   * A run has about this many chunks or more, so that its partly empty last chunk wastes little.
   */
  private static final int MIN_CHUNKS_PER_RUN = 32;

  private final Scratch own;
  private final int keys;

  /** A key belongs to the run {@code key >> shift}. */
  private final int shift;

  private final int logChunk;
  private final int valueBits;

  /**
   * Each pair as one number: the key's distance from the first key of its run, and the value in the
   * lowest {@link #valueBits} bits.
   */
  private final NarrowLongs pairs;

  /** The weight of each pair. It stays empty as long as all weights are zero. */
  private final NarrowLongs weights;

  /** For each chunk, the index of the last pair in the previous chunk of the same run. */
  private final Longs links;

  /** The index of the last pair of each run. */
  private final long[] lasts;

  private final long[] lengths;

  // The window: where each key's pairs start, and their values and weights.
  private final Longs starts;
  private final Ints values;
  private final Longs valueWeights;

  private int currentKey = -1;
  private long first;

  /** Prepares for about {@code expected} pairs, whose keys and values are below {@code keys}. */
  public DistributionSort(int keys, long expected, Scratch scratch) {
    this.keys = keys;
    long bytes = (long) Long.BYTES * keys + (Integer.BYTES + Long.BYTES) * expected;
    int most = (int) Math.max(USUAL_RUNS, Math.min(MAX_RUNS, 2 * bytes / scratch.window()));
    shift = Math.max(MIN_SHIFT, Integer.SIZE - Integer.numberOfLeadingZeros(keys / most));
    int runs = (keys >> shift) + 1;
    long chunk = Math.max(1, Math.min(MAX_CHUNK_PAIRS, expected / runs / MIN_CHUNKS_PER_RUN));
    logChunk = Long.numberOfTrailingZeros(Long.highestOneBit(chunk));
    lasts = new long[runs];
    lengths = new long[runs];
    own = scratch.child();
    valueBits = Integer.SIZE - Integer.numberOfLeadingZeros(keys);
    pairs = new NarrowLongs(0, (1L << (shift + valueBits)) - 1, own);
    weights = new NarrowLongs(own);
    links = own.longs(0);
    starts = own.longs(0);
    values = own.ints(0);
    valueWeights = own.longs(0);
  }

  /** The inverse of a permutation. */
  public static Ints inverse(Ints permutation, Scratch scratch, Progress progress) {
    int n = (int) permutation.size();
    Ints inverse = scratch.ints(n);
    LongUnaryOperator offsets = i -> (long) permutation.get(i) * Integer.BYTES;
    Progress checking = progress.part(TASK, 0, 2);
    Progress placing = progress.part(TASK, 1, 2);
    if (Runs.areNeedless((long) n * Integer.BYTES, n, offsets, scratch, checking)) {
      for (int i = 0; i < n; i++) {
        placing.every(TASK, i, n);
        inverse.set(permutation.get(i), i);
      }
      return inverse;
    }
    try (DistributionSort sort = new DistributionSort(n, n, scratch)) {
      for (int i = 0; i < n; i++) {
        placing.every(TASK, i, 2L * n);
        sort.add(permutation.get(i), i, 0);
      }
      for (int i = 0; i < n; i++) {
        placing.every(TASK, (long) n + i, 2L * n);
        sort.take(i);
        inverse.set(i, sort.value(0));
      }
      return inverse;
    }
  }

  /** Adds a pair. All pairs must be added before the first call of {@link #take}. */
  public void add(int key, int value, long weight) {
    int run = key >> shift;
    long at = lasts[run] + 1;
    if ((lengths[run]++ & ((1 << logChunk) - 1)) == 0) {
      links.append(lasts[run]);
      at = pairs.size();
      pairs.resize(at + (1 << logChunk));
    }
    lasts[run] = at;
    pairs.set(at, (long) (key - (run << shift)) << valueBits | value);
    if (weight != 0) {
      if (at >= weights.size()) {
        weights.resize(pairs.size());
      }
      weights.set(at, weight);
    }
  }

  /**
   * Moves to a key, and returns how many different values it has. Ask for the keys in ascending
   * order: going back works, but sorts a whole run again.
   */
  public int take(int key) {
    if (key <= currentKey || key >> shift != currentKey >> shift) {
      load(key >> shift);
    }
    currentKey = key;
    int place = key & ((1 << shift) - 1);
    first = starts.get(place);
    long stop = starts.get(place + 1);
    if (stop - first < 2) {
      return (int) (stop - first);
    }
    sort(stop);
    long last = first;
    for (long at = first + 1; at < stop; at++) {
      if (values.get(at) != values.get(last)) {
        if (++last < at) {
          swap(last, at);
        }
      } else if (weighted()) {
        valueWeights.set(last, Math.min(valueWeights.get(last), valueWeights.get(at)));
      }
    }
    return (int) (last + 1 - first);
  }

  /** One of the current key's values, which are in ascending order. */
  public int value(int index) {
    return values.get(first + index);
  }

  /** The weight that goes with a value. */
  public long weight(int index) {
    return weighted() ? valueWeights.get(first + index) : 0;
  }

  private boolean weighted() {
    return weights.size() > 0;
  }

  private void load(int run) {
    int span = Math.min(1 << shift, keys - (run << shift));
    starts.resize(span + 1);
    for (int place = 0; place <= span; place++) {
      starts.set(place, 0);
    }
    for (long left = lengths[run], at = lasts[run]; left > 0; left--, at = before(at)) {
      starts.getAndAdd(pairs.get(at) >> valueBits, 1);
    }
    for (int place = 1; place <= span; place++) {
      starts.getAndAdd(place, starts.get(place - 1));
    }
    values.resize(lengths[run]);
    if (weighted()) {
      weights.resize(pairs.size());
      valueWeights.resize(lengths[run]);
    }
    for (long left = lengths[run], at = lasts[run]; left > 0; left--, at = before(at)) {
      long pair = pairs.get(at);
      long to = starts.getAndAdd(pair >> valueBits, -1) - 1;
      values.set(to, (int) (pair & ((1L << valueBits) - 1)));
      if (weighted()) {
        valueWeights.set(to, weights.get(at));
      }
    }
  }

  private long before(long at) {
    return (at & ((1 << logChunk) - 1)) > 0 ? at - 1 : links.get(at >> logChunk);
  }

  private void sort(long stop) {
    if (stop - first > MAX_INSERTION_SORT) {
      BigArrays.quickSort(
          first, stop, (a, b) -> Integer.compare(values.get(a), values.get(b)), this::swap);
      return;
    }
    for (long next = first + 1; next < stop; next++) {
      for (long at = next; at > first && values.get(at - 1) > values.get(at); at--) {
        swap(at - 1, at);
      }
    }
  }

  private void swap(long one, long other) {
    int value = values.get(one);
    values.set(one, values.get(other));
    values.set(other, value);
    if (weighted()) {
      long weight = valueWeights.get(one);
      valueWeights.set(one, valueWeights.get(other));
      valueWeights.set(other, weight);
    }
  }

  @Override
  public void close() {
    own.close();
  }
}
