package dev.thimble.store;

import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Divides a table that is too large to be used at random into parts that are not, and gives the
 * requests for each part a <em>run</em> of consecutive places in one array. The requests can then
 * be served a part at a time.
 *
 * <p>{@link #reserve} room for every request, and {@link #rewind}. From then on {@link #next} hands
 * out the places, and after each further rewind it hands out the same ones again.
 */
public final class Runs {
  private static final String TASK = "counting";

  /** The limit keeps the page that each run is writing in the processor's cache and TLB. */
  private static final int MAX_RUNS = 512;

  /** Parts are smaller than they must be, so that they fit the processor's cache if they can. */
  private static final int PARTS_PER_WINDOW = 16;

  private static final int PAGE_BYTES = 4096;

  /** About how many bytes are read and written for a request that goes through a run. */
  private static final int BYTES_PER_REQUEST = 16;

  private final int shift;
  private final long[] sizes;
  private final long[] places;

  /** For a table of this many bytes. */
  public Runs(long bytes, Scratch scratch) {
    long partBytes = Math.max(scratch.window() / PARTS_PER_WINDOW - 1, bytes / MAX_RUNS);
    shift = Long.SIZE - Long.numberOfLeadingZeros(partBytes);
    sizes = new long[(int) (bytes >> shift) + 1];
    places = new long[sizes.length];
  }

  /**
   * Whether it is better to serve these requests as they come. It is if the table fits the window,
   * or if a cache of that size would load no more bytes than the runs would move.
   *
   * @param offsets the byte of the table that each of the {@code requests} asks for
   */
  public static boolean areNeedless(
      long bytes, long requests, LongUnaryOperator offsets, Scratch scratch, Progress progress) {
    if (bytes <= scratch.window()) {
      return true;
    }
    // The cache drops the page that it loaded first. Its clock counts loads, and starts late enough
    // that a page with the time zero is absent.
    long cachedPages = Math.max(1, scratch.window() / PAGE_BYTES);
    long clock = cachedPages;
    long deadline = clock + (2 * bytes + BYTES_PER_REQUEST * requests) / PAGE_BYTES;
    try (Longs loaded = scratch.longs(bytes / PAGE_BYTES + 1)) {
      for (long i = 0; i < requests && clock <= deadline; i++) {
        progress.every(TASK, i, requests);
        long page = offsets.applyAsLong(i) / PAGE_BYTES;
        if (clock - loaded.get(page) >= cachedPages) {
          loaded.set(page, ++clock);
        }
      }
    }
    return clock <= deadline;
  }

  /** Runs with one place for each of these requests, or null if they {@link #areNeedless}. */
  static @Nullable Runs ifNeeded(
      long bytes, long requests, LongUnaryOperator offsets, Scratch scratch, Progress progress) {
    if (areNeedless(bytes, requests, offsets, scratch, progress.part(TASK, 0, 2))) {
      return null;
    }
    Runs runs = new Runs(bytes, scratch);
    Progress counting = progress.part(TASK, 1, 2);
    for (long i = 0; i < requests; i++) {
      counting.every(TASK, i, requests);
      runs.reserve((int) (offsets.applyAsLong(i) >> runs.shift), 1);
    }
    return runs;
  }

  /** The number of runs. */
  public int count() {
    return sizes.length;
  }

  /** Makes a run longer by {@code size} places. */
  public void reserve(int run, int size) {
    sizes[run] += size;
  }

  /** The number of places in a run. It starts where the one before it ends. */
  public long size(int run) {
    return sizes[run];
  }

  /** Goes back to the start of every run, and returns the number of places in all. */
  public long rewind() {
    long total = 0;
    for (int run = 0; run < sizes.length; run++) {
      places[run] = total;
      total += sizes[run];
    }
    return total;
  }

  /** Takes the next {@code size} places of a run, and returns the first. */
  public long next(int run, int size) {
    long place = places[run];
    places[run] += size;
    return place;
  }

  /** Takes the next place of the run that serves a byte of the table. */
  long nextAt(long offset) {
    return next((int) (offset >> shift), 1);
  }
}
