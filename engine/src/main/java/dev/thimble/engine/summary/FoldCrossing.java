package dev.thimble.engine.summary;

import dev.thimble.fold.Fold;
import dev.thimble.partition.Component;
import dev.thimble.partition.Crossing;
import dev.thimble.partition.Summary;
import dev.thimble.partition.shortcuts.Climber;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;

/**
 * Crosses a component by folding it straight off the tape, in no space that grows with it. Along a
 * spine it reads little more than the part that lies between the pair's ends.
 */
final class FoldCrossing implements Crossing {
  /** Once past both ends, it asks after so many bags whether the answer is settled. */
  private static final int CHECK_EVERY = 256;

  private final Summary summary;
  private final Component component;
  private final Fold fold;

  FoldCrossing(Summary summary, Account account, Meter meter) {
    this.summary = summary;
    component = summary.component(account);
    fold = Fold.create(summary.tape(), summary.problem(), 2, account.child("fold"), meter);
  }

  @Override
  public long cross(int node, int from, int to, Climber forward, Climber backward) {
    component.select(node);
    int lowest = from == ABSENT || to == ABSENT ? Math.max(from, to) : Math.min(from, to);
    if (lowest == BELOW || !component.openLate(fold, lowest)) {
      component.open(fold, summary.entries());
    }
    begin(Fold.FORWARD, from, forward);
    begin(Fold.BACKWARD, to, backward);
    if (from != ABSENT && to != ABSENT && settlesEarly(Math.max(from, to))) {
      component.leaveNothing(forward);
      return fold.best();
    }
    component.foldTo(fold, component.end());
    if (from != ABSENT) {
      component.leave(fold, Fold.FORWARD, forward);
    }
    if (to != ABSENT) {
      component.leave(fold, Fold.BACKWARD, backward);
    }
    return fold.best();
  }

  /** Folds past the higher end, and says whether no later bag can improve on the best path. */
  private boolean settlesEarly(int highest) {
    int v = Math.max(highest, component.start());
    while (fold.monotone() && component.end() - v > CHECK_EVERY) {
      v += CHECK_EVERY;
      component.foldTo(fold, v);
      if (fold.settled()) {
        return true;
      }
    }
    return false;
  }

  private void begin(int vector, int end, Climber climber) {
    if (end == BELOW) {
      component.enter(fold, vector, climber);
    } else {
      fold.start(vector, end);
    }
  }
}
