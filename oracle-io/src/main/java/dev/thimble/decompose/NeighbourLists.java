package dev.thimble.decompose;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;
import java.util.Arrays;

/**
 * An undirected graph that loses vertices and gains edges, in scratch files. A list may hold
 * removed vertices and repeats until it is tidied.
 *
 * <p>Lists live in blocks of a pool, whose sizes are powers of two. A freed block is the next one
 * of its size to be used, while it is still in the cache.
 */
final class NeighbourLists {
  // A vertex's record is 16 bytes, so that one cache miss brings all of it.
  private static final int RECORD = 4;
  private static final int MARK = 0;
  private static final int LENGTH = 1;
  private static final int BLOCK = 2;

  /** A block is its start in the pool, shifted by this, plus the logarithm of its size. */
  private static final int SIZE_BITS = 6;

  private static final int LEAST_LOG_SIZE = 2;
  private static final int REMOVED = Integer.MAX_VALUE;
  private static final long NONE = -1;

  private final int vertices;
  private final Ints records;
  private final Ints pool;
  private final long[] freeBlocks = new long[1 << SIZE_BITS];
  private int tick;
  private long searched;

  /** A copy of the graph. */
  NeighbourLists(Skeleton graph, Scratch scratch) {
    vertices = graph.vertices();
    records = scratch.ints((long) RECORD * vertices);
    pool = scratch.ints(0);
    Arrays.fill(freeBlocks, NONE);
    for (int v = 0; v < vertices; v++) {
      long first = graph.start(v);
      int degree = (int) (graph.start(v + 1) - first);
      long start = pool.size();
      pool.resize(start + (1L << logSize(degree)));
      records.setLong(record(v) + BLOCK, start << SIZE_BITS | logSize(degree));
      records.set(record(v) + LENGTH, degree);
      for (int i = 0; i < degree; i++) {
        pool.set(start + i, graph.neighbour(first + i));
      }
    }
  }

  private static long record(int v) {
    return (long) RECORD * v;
  }

  private static int logSize(long entries) {
    return Math.max(
        LEAST_LOG_SIZE, Long.SIZE - Long.numberOfLeadingZeros(Math.max(entries - 1, 0)));
  }

  private long block(int v) {
    return records.getLong(record(v) + BLOCK);
  }

  /** The entries in the list of {@code v}: its degree, if it was just tidied. */
  int length(int v) {
    return records.get(record(v) + LENGTH);
  }

  /** How many more entries fit in the list of {@code v}. */
  long room(int v) {
    return Math.min(1L << block(v), Integer.MAX_VALUE) - length(v);
  }

  /** An entry of the list of {@code v}. */
  int get(int v, int index) {
    return pool.get((block(v) >>> SIZE_BITS) + index);
  }

  /** Copies the list of {@code v} to the start of {@code into}. */
  void copy(int v, int[] into) {
    long start = block(v) >>> SIZE_BITS;
    for (int i = 0, length = length(v); i < length; i++) {
      into[i] = pool.get(start + i);
    }
  }

  /** Appends to a list that has room. */
  void add(int v, int neighbour) {
    pool.set((block(v) >>> SIZE_BITS) + records.getAndAdd(record(v) + LENGTH, 1), neighbour);
  }

  /** Drops removed vertices and repeats from the list of {@code v}, and returns its degree. */
  int tidy(int v) {
    if (++tick == REMOVED) {
      clearMarks();
    }
    int now = tick;
    searched += length(v);
    long start = block(v) >>> SIZE_BITS;
    int degree = 0;
    for (int i = 0, length = length(v); i < length; i++) {
      int neighbour = pool.get(start + i);
      int mark = records.get(record(neighbour) + MARK);
      // Without a branch: whether an entry stays cannot be predicted.
      records.set(record(neighbour) + MARK, Math.max(mark, now));
      pool.set(start + degree, neighbour);
      degree += (mark - now) >>> 31;
    }
    records.set(record(v) + LENGTH, degree);
    return degree;
  }

  /** How many entries all tidying has read. */
  long searched() {
    return searched;
  }

  /** Whether {@code v} is in the list that was tidied last. */
  boolean wasListed(int v) {
    return records.get(record(v) + MARK) == tick;
  }

  /** Notes that {@code v} has been added to the list that was tidied last. */
  void markListed(int v) {
    records.set(record(v) + MARK, tick);
  }

  private void clearMarks() {
    for (int v = 0; v < vertices; v++) {
      if (records.get(record(v) + MARK) != REMOVED) {
        records.set(record(v) + MARK, 0);
      }
    }
    tick = 1;
  }

  /** Makes room for {@code more} entries in the list of {@code v}. */
  void reserve(int v, long more) {
    if (room(v) >= more) {
      return;
    }
    long old = block(v);
    int length = length(v);
    int logSize = logSize(length + more);
    long start = freeBlocks[logSize];
    if (start == NONE) {
      start = pool.size();
      pool.resize(start + (1L << logSize));
    } else {
      freeBlocks[logSize] = pool.getLong(start);
    }
    for (int i = 0; i < length; i++) {
      pool.set(start + i, pool.get((old >>> SIZE_BITS) + i));
    }
    records.setLong(record(v) + BLOCK, start << SIZE_BITS | logSize);
    free(old);
  }

  /** Removes a vertex. Other lists keep it until they are tidied. */
  void remove(int v) {
    records.set(record(v) + MARK, REMOVED);
    free(block(v));
  }

  private void free(long block) {
    int logSize = (int) block & ((1 << SIZE_BITS) - 1);
    pool.setLong(block >>> SIZE_BITS, freeBlocks[logSize]);
    freeBlocks[logSize] = block >>> SIZE_BITS;
  }
}
