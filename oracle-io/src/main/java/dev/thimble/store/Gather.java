package dev.thimble.store;

import java.util.function.LongUnaryOperator;

/**
 * Looks many things up in a table, without reading at random over more than the window.
 *
 * <p>The requests are dealt into {@link Runs}, and each run is answered in place. Then the requests
 * are gone through again, and each takes the next answer of its run. Where runs are needless, each
 * request is simply looked up.
 */
public final class Gather {
  private static final String TASK = "looking up";

  private Gather() {}

  /** Replaces each index with the element of {@code table} that it names. */
  public static void replace(Ints indices, Ints table, Scratch scratch, Progress progress) {
    long count = indices.size();
    long bytes = table.size() * Integer.BYTES;
    LongUnaryOperator offsets = i -> (long) indices.get(i) * Integer.BYTES;
    Progress answering = progress.part(TASK, 1, 2);
    Runs runs = Runs.ifNeeded(bytes, count, offsets, scratch, progress.part(TASK, 0, 2));
    if (runs == null) {
      for (long i = 0; i < count; i++) {
        answering.every(TASK, i, count);
        indices.set(i, table.get(indices.get(i)));
      }
      return;
    }
    try (Ints dealt = scratch.ints(runs.rewind())) {
      for (long i = 0; i < count; i++) {
        answering.every(TASK, i, 3 * count);
        dealt.set(runs.nextAt(offsets.applyAsLong(i)), indices.get(i));
      }
      for (long i = 0; i < count; i++) {
        answering.every(TASK, count + i, 3 * count);
        dealt.set(i, table.get(dealt.get(i)));
      }
      runs.rewind();
      for (long i = 0; i < count; i++) {
        answering.every(TASK, 2 * count + i, 3 * count);
        indices.set(i, dealt.get(runs.nextAt(offsets.applyAsLong(i))));
      }
    }
  }

  /**
   * Replaces each request with its answer. The answers are asked for in no certain order.
   *
   * @param bytes the size of the table that {@code answer} uses
   * @param offset about where in that table a request is answered
   */
  public static void replace(
      Longs requests,
      LongUnaryOperator answer,
      long bytes,
      LongUnaryOperator offset,
      Scratch scratch,
      Progress progress) {
    long count = requests.size();
    LongUnaryOperator offsets = i -> offset.applyAsLong(requests.get(i));
    Progress answering = progress.part(TASK, 1, 2);
    Runs runs = Runs.ifNeeded(bytes, count, offsets, scratch, progress.part(TASK, 0, 2));
    if (runs == null) {
      for (long i = 0; i < count; i++) {
        answering.every(TASK, i, count);
        requests.set(i, answer.applyAsLong(requests.get(i)));
      }
      return;
    }
    try (Longs dealt = scratch.longs(runs.rewind())) {
      for (long i = 0; i < count; i++) {
        answering.every(TASK, i, 3 * count);
        dealt.set(runs.nextAt(offsets.applyAsLong(i)), requests.get(i));
      }
      for (long i = 0; i < count; i++) {
        answering.every(TASK, count + i, 3 * count);
        dealt.set(i, answer.applyAsLong(dealt.get(i)));
      }
      runs.rewind();
      for (long i = 0; i < count; i++) {
        answering.every(TASK, 2 * count + i, 3 * count);
        requests.set(i, dealt.get(runs.nextAt(offsets.applyAsLong(i))));
      }
    }
  }
}
