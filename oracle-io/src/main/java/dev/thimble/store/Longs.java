package dev.thimble.store;

/** A growable array of {@code long} in a scratch file. */
public final class Longs extends ScratchArray {
  Longs(Scratch scratch) {
    super(scratch, 3);
  }

  /** The element at {@code index}. */
  public long get(long index) {
    return memory.getLong(index * Long.BYTES);
  }

  /** Replaces the element at {@code index}. */
  public void set(long index, long value) {
    memory.putLong(index * Long.BYTES, value);
  }

  /** Adds {@code amount} to an element and returns what it held before. */
  public long getAndAdd(long index, long amount) {
    long before = get(index);
    set(index, before + amount);
    return before;
  }

  /** Sets every element. */
  public void fill(long value) {
    for (long index = 0; index < size(); index++) {
      set(index, value);
    }
  }

  /** Grows the array by one element. */
  public void append(long value) {
    resize(size() + 1);
    set(size() - 1, value);
  }
}
