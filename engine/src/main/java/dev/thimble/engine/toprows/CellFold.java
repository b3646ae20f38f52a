package dev.thimble.engine.toprows;

import dev.thimble.fold.Fold;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;

/** Folds a cell, under any weights and in no space that grows with it. */
final class CellFold implements CellSolver {
  private final Tape tape;
  private final Fold fold;

  CellFold(Tape tape, Problem problem, Account account, Meter meter) {
    this.tape = tape;
    fold = Fold.create(tape, problem, 2, account.child("fold"), meter);
  }

  @Override
  public long leave(int root, int end, boolean forward, int other, Climb climb) {
    int vector = forward ? Fold.FORWARD : Fold.BACKWARD;
    long best = forward ? inside(root, end, other) : inside(root, other, end);
    for (int slot = climb.ended() ? -1 : tape.higher(tape.parent(root)); slot >= 0; slot--) {
      climb.offer(slot, fold.get(vector, slot));
    }
    return best;
  }

  @Override
  public long inside(int root, int from, int to) {
    fold.reset();
    fold.start(Fold.FORWARD, from);
    fold.start(Fold.BACKWARD, to);
    fold.run(tape.first(root), root);
    fold.finish(root);
    return fold.best();
  }
}
