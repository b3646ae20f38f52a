package dev.thimble.space;

/** Sorts in place with no recursion. The libraries' sorts take scratch that nobody would count. */
public final class HeapSort {
  private HeapSort() {}

  /** Sorts the first {@code count} values into ascending order. */
  public static void sort(long[] values, int count) {
    for (int i = count / 2 - 1; i >= 0; i--) {
      sink(values, i, values[i], count);
    }
    for (int size = count - 1; size > 0; size--) {
      long last = values[size];
      values[size] = values[0];
      sink(values, 0, last, size);
    }
  }

  private static void sink(long[] values, int at, long value, int size) {
    while (at < size / 2) {
      int child = 2 * at + 1;
      if (child + 1 < size && values[child + 1] > values[child]) {
        child++;
      }
      if (values[child] <= value) {
        break;
      }
      values[at] = values[child];
      at = child;
    }
    values[at] = value;
  }
}
