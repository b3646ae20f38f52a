package dev.thimble.store;

import it.unimi.dsi.fastutil.Arrays;
import java.util.function.IntUnaryOperator;

/** A growable array of {@code int} in a scratch file. */
public final class Ints extends ScratchArray {
  private static final int MAX_INSERTION_SORT = 32;

  Ints(Scratch scratch) {
    super(scratch, 2);
  }

  /** The element at {@code index}. */
  public int get(long index) {
    return memory.getInt(index * Integer.BYTES);
  }

  /** Replaces the element at {@code index}. */
  public void set(long index, int value) {
    memory.putInt(index * Integer.BYTES, value);
  }

  /** Adds {@code amount} to an element and returns what it held before. */
  public int getAndAdd(long index, int amount) {
    int before = get(index);
    set(index, before + amount);
    return before;
  }

  /** The elements at {@code index} and {@code index + 1}, read as one {@code long}. */
  public long getLong(long index) {
    return memory.getLong(index * Integer.BYTES);
  }

  /** Writes one {@code long} over the elements at {@code index} and {@code index + 1}. */
  public void setLong(long index, long value) {
    memory.putLong(index * Integer.BYTES, value);
  }

  /** Sets every element. */
  public void fill(int value) {
    for (long index = 0; index < size(); index++) {
      set(index, value);
    }
  }

  /** Sorts {@code count} elements from {@code start} on. */
  public void sort(long start, int count) {
    if (count > MAX_INSERTION_SORT) {
      Arrays.quickSort(
          0,
          count,
          (a, b) -> Integer.compare(get(start + a), get(start + b)),
          (a, b) -> {
            int held = get(start + a);
            set(start + a, get(start + b));
            set(start + b, held);
          });
      return;
    }
    for (int i = 1; i < count; i++) {
      int value = get(start + i);
      long at = start + i;
      for (; at > start && get(at - 1) > value; at--) {
        set(at, get(at - 1));
      }
      set(at, value);
    }
  }

  /** A new array of the elements at these indices. */
  public Ints gather(Ints indices, Scratch scratch) {
    Ints gathered = indices.copy(scratch);
    Gather.replace(gathered, this, scratch, Progress.NONE);
    return gathered;
  }

  /** A new array of the same elements. */
  public Ints copy(Scratch scratch) {
    Ints copy = scratch.ints(size());
    for (long i = 0; i < size(); i++) {
      copy.set(i, get(i));
    }
    return copy;
  }

  /** The numbers from 0 to n - 1, in order. */
  public static Ints identity(int n, Scratch scratch) {
    Ints numbers = scratch.ints(n);
    for (int i = 0; i < n; i++) {
      numbers.set(i, i);
    }
    return numbers;
  }

  /**
   * The numbers below n in the order of their keys, which must be below n too. Equal keys keep
   * their order.
   */
  public static Ints sortedBy(IntUnaryOperator keys, int n, Scratch scratch) {
    Ints sorted = scratch.ints(n);
    try (Ints stops = scratch.ints(n)) {
      for (int i = 0; i < n; i++) {
        stops.getAndAdd(keys.applyAsInt(i), 1);
      }
      for (int key = 1; key < n; key++) {
        stops.getAndAdd(key, stops.get(key - 1));
      }
      for (int i = n - 1; i >= 0; i--) {
        sorted.set(stops.getAndAdd(keys.applyAsInt(i), -1) - 1, i);
      }
    }
    return sorted;
  }

  /** Grows the array by one element. */
  public void append(int value) {
    resize(size() + 1);
    set(size() - 1, value);
  }
}
