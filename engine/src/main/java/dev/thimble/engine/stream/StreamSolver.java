package dev.thimble.engine.stream;

import dev.thimble.fold.Fold;
import dev.thimble.space.Account;
import dev.thimble.spi.Batch;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * Makes one pass over the tape for each pair or batch. A pass stops once its answers are settled,
 * unless the graph has negative arcs, since a negative cycle may lie anywhere.
 */
final class StreamSolver implements PairSolver {
  private static final int CHECK_EVERY = 1 << 10;

  private final Tape tape;
  private final Meter meter;
  private final Fold fold;
  private final @Nullable BatchPass batchPass;

  StreamSolver(Tape tape, Problem problem, int pairs, Account account, Meter meter) {
    this.tape = tape;
    this.meter = meter;
    fold = Fold.create(tape, problem, 2L * pairs, account.child("fold"), meter);
    batchPass = pairs == 1 ? null : new BatchPass(tape, fold, pairs, account.child("pairs"), meter);
  }

  @Override
  public long solve(int from, int to) {

    meter.begin("folding", tape.vertices());
    fold.reset();
    fold.start(Fold.FORWARD, from);
    fold.start(Fold.BACKWARD, to);
    finish(tape, fold, 0);
    return MinPlus.answer(fold.best());
  }

  /** Folds from v on, until the pair is settled. */
  static void finish(Tape tape, Fold fold, int v) {
    while (v < tape.vertices() && !(fold.monotone() && fold.settled())) {
      int next = v + Math.min(CHECK_EVERY, tape.vertices() - v);
      fold.run(v, next);
      v = next;
    }
  }

  @Override
  public void solve(Batch batch) {
    if (batchPass == null || batch.size() == 1) {
      PairSolver.super.solve(batch);
    } else {
      batchPass.solve(batch);
    }
  }
}
