package dev.thimble.spi;

import dev.thimble.space.Account;
import java.util.function.IntUnaryOperator;

/** A counted buffer of pairs and their answers. */
public final class Batch {

  private final int[] ends;
  private final long[] answers;
  private final byte[] tags;
  private int size;

  /** Room for {@code capacity} pairs. */
  public Batch(Account account, int capacity) {
    account.count(this);
    ends = account.ints(2L * capacity);
    answers = account.longs(capacity);
    tags = account.bytes(capacity);
  }

  /** What a batch of this capacity is charged. */
  public static long bits(long capacity) {
    return Account.measure(account -> new Batch(account, Math.toIntExact(capacity)));
  }

  /** Empties the batch. */
  public void clear() {
    size = 0;
  }

  /** Adds a pair, with a byte that the caller gets back and solvers ignore. */
  public void add(int from, int to, int tag) {
    ends[2 * size] = from;
    ends[2 * size + 1] = to;
    tags[size++] = (byte) tag;
  }

  /** Replaces both ends of every pair. */
  public void renumber(IntUnaryOperator numbers) {
    for (int i = 0; i < 2 * size; i++) {
      ends[i] = numbers.applyAsInt(ends[i]);
    }
  }

  /** Whether no pair can be added. */
  public boolean full() {
    return size == answers.length;
  }

  /** The number of pairs. */
  public int size() {
    return size;
  }

  /** Where a pair starts. */
  public int from(int pair) {
    return ends[2 * pair];
  }

  /** Where a pair ends. */
  public int to(int pair) {
    return ends[2 * pair + 1];
  }

  /** The caller's byte. */
  public int tag(int pair) {
    return tags[pair];
  }

  /** A pair's answer. */
  public long answer(int pair) {
    return answers[pair];
  }

  /** Sets a pair's answer. */
  public void answer(int pair, long answer) {
    answers[pair] = answer;
  }
}
