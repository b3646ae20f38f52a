package dev.thimble.engine.jaintewari;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * Algorithm 4 of Jain and Tewari, Reach(G, T, u, v), line by line: two marking vectors, carried
 * through every leaf of the {@link LeafSequence}. Each leaf counts as one step.
 */
final class LiteralWalk implements PairSolver {
  private static final int SOURCE_POSITION = 0;
  private static final int TARGET_POSITION = 1;

  private final ArcCursor out;
  private final Meter meter;
  private final int height;
  private final int logBudget;
  private final long[] even;
  private final long[] odd;
  private final LeafVertices xs;
  private final LeafVertices ys;

  LiteralWalk(Tape tape, int height, Account account, Meter meter) {
    this.meter = meter;
    this.height = height;
    logBudget = logBudget(tape);
    account.count(this);
    account.variables(4, 6);
    out = account.count(tape.outCursor());
    long words = BitRuns.words(LeafVertices.positions(tape, height));
    even = account.longs(words);
    odd = account.longs(words);
    xs = new LeafVertices(tape, height, account);
    ys = new LeafVertices(tape, height, account);
  }

  /** The logarithm of the root's budget. That budget is n, rounded up to a power of two. */
  static int logBudget(Tape tape) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, tape.vertices() - 1));
  }

  @Override
  public long solve(int from, int to) {
    long length = LeafSequence.length(height, logBudget);
    meter.begin("following SEQ", length);
    xs.setEnds(from, to);
    ys.setEnds(from, to);
    Arrays.fill(even, 0);
    BitRuns.set(even, SOURCE_POSITION);
    long previous = 0;
    for (long i = 1; i <= length; i++) {
      long leaf = LeafSequence.leaf(height, logBudget, i);
      carry(previous, vector(i - 1), leaf, vector(i));
      previous = leaf;
      meter.step(1);
    }
    return BitRuns.get(vector(length), TARGET_POSITION) ? 0 : MinPlus.INFINITY;
  }

  private long[] vector(long iteration) {
    return iteration % 2 == 0 ? even : odd;
  }

  /**
   * Lines 6 to 12: marks what was marked at the previous leaf, and what an arc leads to from there.
   */
  private void carry(long previous, long[] before, long leaf, long[] after) {
    Arrays.fill(after, 0);
    for (xs.start(previous); xs.next(); ) {
      if (BitRuns.get(before, xs.position())) {
        int x = xs.vertex();
        for (ys.start(leaf); ys.next(); ) {
          if (!BitRuns.get(after, ys.position())
              && (x == ys.vertex() || out.find(x, ys.vertex()))) {
            BitRuns.set(after, ys.position());
          }
        }
        meter.work(ys.position());
      }
    }
  }
}
