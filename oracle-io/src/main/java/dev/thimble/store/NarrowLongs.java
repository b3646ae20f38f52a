package dev.thimble.store;

/**
 * A growable array of {@code long} in scratch, which takes only the bytes that its largest element
 * needs. Storing a value that does not fit widens all the elements.
 */
public final class NarrowLongs implements AutoCloseable {
  /** Ends in a spare word, so that even the last element can be read by loading a whole word. */
  private final Longs words;

  private int bytes = 1;

  /** How many bits of a loaded word are not part of the element. */
  private int spare = Long.SIZE - Byte.SIZE;

  private long size;

  /** An empty array. */
  public NarrowLongs(Scratch scratch) {
    this(0, 0, scratch);
  }

  /**
   * An array of {@code size} zeros, wide enough from the start for values up to {@code largest}.
   */
  public NarrowLongs(long size, long largest, Scratch scratch) {
    words = scratch.longs(0);
    widenFor(largest);
    resize(size);
  }

  /** The number of elements. */
  public long size() {
    return size;
  }

  /** The largest element that fits without widening. */
  public long largest() {
    return Long.MAX_VALUE >> spare;
  }

  /** Changes the number of elements. Those that never existed before are zero. */
  public void resize(long newSize) {
    long needed = newSize * bytes / Long.BYTES + 2;
    if (needed > words.size()) {
      words.resize(needed);
    }
    size = newSize;
  }

  /** The element at {@code index}. */
  public long get(long index) {
    return words.memory.getLong(index * bytes) << spare >> spare;
  }

  /** Replaces the element at {@code index}. */
  public void set(long index, long value) {
    if (!fits(value)) {
      widenFor(value);
    }
    long word = words.memory.getLong(index * bytes);
    words.memory.putLong(index * bytes, word ^ ((word ^ value) & -1L >>> spare));
  }

  /** Adds {@code amount} to an element and returns what it held before. */
  public long getAndAdd(long index, long amount) {
    long before = get(index);
    set(index, before + amount);
    return before;
  }

  /** Grows the array by one element. */
  public void append(long value) {
    if (!fits(value)) {
      widenFor(value);
    }
    resize(size + 1);
    // Nothing follows the last element, so there is no need to load its word first. That load
    // would overlap the previous store, and have to wait for it.
    words.memory.putLong((size - 1) * bytes, value & -1L >>> spare);
  }

  private boolean fits(long value) {
    return value << spare >> spare == value;
  }

  private void widenFor(long value) {
    int oldBytes = bytes;
    int oldSpare = spare;
    for (; !fits(value); bytes++) {
      spare -= Byte.SIZE;
    }
    resize(size);
    for (long index = size - 1; index >= 0; index--) {
      set(index, words.memory.getLong(index * oldBytes) << oldSpare >> oldSpare);
    }
  }

  @Override
  public void close() {
    words.close();
  }
}
