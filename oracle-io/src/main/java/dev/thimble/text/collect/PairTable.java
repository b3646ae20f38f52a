package dev.thimble.text.collect;

import dev.thimble.store.Longs;
import dev.thimble.store.Scratch;
import it.unimi.dsi.fastutil.HashCommon;

/** A hash table in scratch, from pairs of vertices to numbers that are not zero. */
public final class PairTable implements AutoCloseable {
  private final Scratch scratch;

  /** A key and then its value, for each slot. The table is probed linearly. */
  private Longs slots;

  private long size;

  /** An empty table. */
  public PairTable(Scratch scratch) {
    this.scratch = scratch;
    slots = scratch.longs(8);
  }

  /** The key of a pair. Its top bit is clear, so the caller may use that bit as a flag. */
  public static long key(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }

  /** The first vertex of a key. */
  public static int first(long key) {
    return (int) (key >>> Integer.SIZE) & Integer.MAX_VALUE;
  }

  /** The second vertex of a key. */
  public static int second(long key) {
    return (int) key;
  }

  /** The value of a key, or zero. */
  public long get(long key) {
    return slots.get(find(key) + 1);
  }

  /** Gives a key a value that is not zero. */
  public void put(long key, long value) {
    long at = find(key);
    size += slots.get(at + 1) == 0 ? 1 : 0;
    store(at, key, value);
    if (3 * size > slots.size()) {
      grow();
    }
  }

  /** Removes every key. */
  public void clear() {
    slots.fill(0);
    size = 0;
  }

  private void store(long at, long key, long value) {
    slots.set(at, key);
    slots.set(at + 1, value);
  }

  /**
   * The index of the slot that holds a key, or of the free slot where it belongs. The search starts
   * from the top bits of the hash, so that doubling the table is a sequential pass.
   */
  private long find(long key) {
    long at = HashCommon.murmurHash3(key) >>> (Long.numberOfLeadingZeros(slots.size()) + 1) & -2;
    while (slots.get(at + 1) != 0 && slots.get(at) != key) {
      at = (at + 2) & (slots.size() - 1);
    }
    return at;
  }

  private void grow() {
    try (Longs old = slots) {
      slots = scratch.longs(2 * old.size());
      for (long at = 0; at < old.size(); at += 2) {
        if (old.get(at + 1) != 0) {
          store(find(old.get(at)), old.get(at), old.get(at + 1));
        }
      }
    }
  }

  @Override
  public void close() {
    slots.close();
  }
}
