package dev.thimble.engine.stream;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.fold.Fold;
import dev.thimble.space.Account;
import dev.thimble.space.HeapSort;
import dev.thimble.spi.Batch;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.tape.Tape;

/**
 * Carries the vectors of many pairs through one fold. Pair q has the vectors 2q and 2q + 1.
 *
 * <p>The pairs' ends are sorted, and start to climb as the fold reaches them. Those in the subtree
 * of v are the last to have started, so the climbers form a stack, and the fold runs at full speed
 * between the bags that concern it. Settled pairs are dropped from the stack now and then.
 */
final class BatchPass {
  private static final int SWEEP_EVERY = 64;

  private final Tape tape;
  private final Fold fold;
  private final Meter meter;

  /**
   * Each end, with its vertex in the high half and its vector's number in the low half. The entries
   * of ends that have started are reused for the stack of climbers.
   */
  private final long[] ends;

  /** By pair: what its earlier end saw at the bag at hand. */
  private final long[] seen;

  private final byte[] settled;
  private int climbers;
  private int open;

  BatchPass(Tape tape, Fold fold, int pairs, Account account, Meter meter) {
    this.tape = tape;
    this.fold = fold;
    this.meter = meter;
    account.count(this);
    account.variables(6, 2);
    ends = account.longs(2L * pairs);
    seen = account.longs(pairs);
    settled = account.bytes(pairs);
  }

  void solve(Batch batch) {
    int count = 2 * batch.size();
    for (int vector = 0; vector < count; vector++) {
      int pair = vector / 2;
      ends[vector] = (long) (forward(vector) ? batch.from(pair) : batch.to(pair)) << 32 | vector;
      fold.clear(vector);
      fold.lower(vector, 0, 0);
      batch.answer(pair, INFINITY);
      settled[pair] = 0;
    }
    HeapSort.sort(ends, count);
    int n = tape.vertices();
    meter.begin("folding", n);
    fold.reset();
    climbers = 0;
    open = batch.size();
    int done = 0;
    for (int started = 0, above = n, visits = 0; open > 0; ) {
      int v = Math.min(above, started < count ? vertex(ends[started]) : n);
      if (v == n) {
        break;
      }
      fold.run(done, v);
      fold.eliminate(v);
      done = v + 1;
      for (; started < count && vertex(ends[started]) == v; started++) {
        ends[climbers++] = ends[started];
      }
      above = tape.parent(v);
      climb(batch, tape.first(v), above, ++visits % SWEEP_EVERY == 0 || above == n);
    }
    if (!fold.monotone()) {
      fold.run(done, n);
    }
  }

  /**
   * Carries the vectors that started in the subtree from {@code first} on over the bag that was
   * just eliminated.
   */
  private void climb(Batch batch, int first, int parent, boolean sweep) {
    int bottom = climbers;
    while (bottom > 0 && vertex(ends[bottom - 1]) >= first) {
      bottom--;
    }
    for (int i = bottom; i < climbers; i++) {
      int vector = (int) ends[i];
      int pair = vector / 2;
      long head = fold.carry(vector, forward(vector));
      if (partnerBefore(batch, ends[i], first) && settled[pair] == 0) {
        batch.answer(pair, Math.min(batch.answer(pair), MinPlus.answer(seen[pair] + head)));
      }
      seen[pair] = head;
    }
    meter.work(climbers - bottom);
    if (sweep) {
      sweep(batch, bottom, first, parent);
    }
  }

  private void sweep(Batch batch, int bottom, int first, int parent) {
    for (int i = bottom; i < climbers; i++) {
      int vector = (int) ends[i];
      int pair = vector / 2;
      long partner = partnerBefore(batch, ends[i], first) ? fold.least(vector ^ 1, parent) : 0;
      if (settled[pair] == 0
          && fold.settled(fold.least(vector, parent), partner, batch.answer(pair))) {
        settled[pair] = 1;
        open--;
      }
    }
    int kept = bottom;
    for (int i = bottom; i < climbers; i++) {
      if (settled[(int) ends[i] / 2] == 0) {
        ends[kept++] = ends[i];
      }
    }
    climbers = kept;
  }

  /** Whether the pair's other end is in the same subtree, and comes first in the stack. */
  private static boolean partnerBefore(Batch batch, long end, int first) {
    int vector = (int) end;
    int partner = forward(vector) ? batch.to(vector / 2) : batch.from(vector / 2);
    return partner >= first && ((long) partner << 32 | (vector ^ 1)) < end;
  }

  private static boolean forward(int vector) {
    return vector % 2 == 0;
  }

  private static int vertex(long end) {
    return (int) (end >>> 32);
  }
}
