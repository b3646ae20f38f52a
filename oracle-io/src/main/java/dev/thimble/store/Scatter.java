package dev.thimble.store;

import java.util.function.LongUnaryOperator;

/**
 * Makes many changes to an array, without writing at random over more than the window. Where {@link
 * Runs} are needed, the changes are dealt into them first.
 */
public final class Scatter {
  private static final String TASK = "storing";

  /** Changes the array at an index, or close to it. */
  @FunctionalInterface
  public interface Change {
    void apply(long index, long value);
  }

  private Scatter() {}

  /**
   * Applies {@code count} changes to an array of this {@code size} in longs. Change i has the index
   * {@code indices(i)} and the value {@code values(i)}. Those with one index keep their order.
   */
  public static void apply(
      long size,
      long count,
      LongUnaryOperator indices,
      LongUnaryOperator values,
      Change change,
      Scratch scratch,
      Progress progress) {
    LongUnaryOperator offsets = i -> indices.applyAsLong(i) * Long.BYTES;
    Progress changing = progress.part(TASK, 1, 2);
    Runs runs =
        Runs.ifNeeded(size * Long.BYTES, count, offsets, scratch, progress.part(TASK, 0, 2));
    if (runs == null) {
      for (long i = 0; i < count; i++) {
        changing.every(TASK, i, count);
        change.apply(indices.applyAsLong(i), values.applyAsLong(i));
      }
      return;
    }
    try (Longs dealt = scratch.longs(2 * runs.rewind())) {
      for (long i = 0; i < count; i++) {
        changing.every(TASK, i, 2 * count);
        long index = indices.applyAsLong(i);
        long place = runs.nextAt(index * Long.BYTES);
        dealt.set(2 * place, index);
        dealt.set(2 * place + 1, values.applyAsLong(i));
      }
      for (long i = 0; i < count; i++) {
        changing.every(TASK, count + i, 2 * count);
        change.apply(dealt.get(2 * i), dealt.get(2 * i + 1));
      }
    }
  }
}
