package dev.thimble.engine.stream;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.fold.Fold;
import dev.thimble.fold.LateStart;
import dev.thimble.graph.SourceGraph;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * One thread's share of a {@link SplitPass}. It starts at a cut with nothing below it and with
 * guessed vectors, and notes its state at a later cut, the <em>checkpoint</em>.
 */
final class Lane {
  final Fold fold;
  final Meter meter;
  private final Tape tape;

  /** The open frame, and then the two vectors. */
  private final long[] noted;

  /** The last bag before the lane. */
  int cut;

  int checkpoint;

  /**
   * What the true vectors exceed this lane's by, once it is known to agree with its predecessor.
   */
  private long forwardOffset;

  private long backwardOffset;

  Lane(Tape tape, Problem problem, Account account, Meter meter) {
    this.tape = tape;
    this.meter = meter;
    account.count(this);
    account.variables(2, 1);
    fold = Fold.create(tape, problem, 2, account, meter);
    noted = account.longs((tape.shape().width() + 1L) * (tape.shape().width() + 3L));
  }

  /** Starts the first lane, which is right from its checkpoint on. */
  void beginFirst(int from, int to) {
    checkpoint = LateStart.before(Math.min(from, to), 0, fold);
    if (checkpoint == LateStart.FAILED) {
      fold.reset();
    }
    fold.start(Fold.FORWARD, from);
    fold.start(Fold.BACKWARD, to);
  }

  /** Starts any other lane, and folds up to its checkpoint. */
  void begin(int from, int to) {
    fold.reset();
    forwardOffset = 0;
    backwardOffset = 0;
    fold.open(tape.parent(cut));
    guess(Fold.FORWARD, from);
    guess(Fold.BACKWARD, to);
    foldOn(cut, checkpoint);
    Arrays.setAll(noted, entry -> state(fold, entry));
    fold.forgetBest();
  }

  private boolean hasFrameOf(Fold other) {
    for (int entry = size() * size() - 1; entry >= 0; entry--) {
      if (noted[entry] != state(other, entry)) {
        return false;
      }
    }
    return true;
  }

  private void guess(int vector, int end) {
    fold.start(vector, end);
    if (end <= cut) {
      for (int slot = tape.higher(tape.parent(cut)); slot >= 0; slot--) {
        fold.lower(vector, slot, 0);
      }
      fold.resume(vector, tape.parent(cut));
    }
  }

  /** Folds the bags after one cut, up to and including another. */
  void foldOn(int last, int next) {
    fold.run(last + 1, next);
    fold.eliminate(next);
  }

  private int size() {
    return tape.higher(tape.parent(checkpoint)) + 1;
  }

  /** An entry of the state at the checkpoint. The diagonal plays no part in a fold. */
  private long state(Fold of, int entry) {
    int size = size();
    int row = entry / size;
    if (row >= size + 2 || row == entry % size || (row >= size && of.ended(row - size))) {
      return INFINITY;
    }
    return MinPlus.answer(
        row < size ? of.result(size, row, entry % size) : of.get(row - size, entry % size));
  }

  /**
   * Whether this lane agrees with an earlier one that is known to be right. At this lane's
   * checkpoint they must have the same frame, and vectors that differ only by a constant each.
   * Folding a bag is a linear map, so all that follows then differs by just those constants.
   */
  boolean continues(Lane right) {
    int size = size();

    long forward = offset(right.fold, size * size);
    long backward = offset(right.fold, size * size + size);
    if (!hasFrameOf(right.fold) || forward == Long.MIN_VALUE || backward == Long.MIN_VALUE) {
      return false;
    }
    forwardOffset = MinPlus.answer(forward + right.forwardOffset);
    backwardOffset = MinPlus.answer(backward + right.backwardOffset);
    return true;
  }

  /**
   * The constant by which a vector of the right fold exceeds this lane's. It is infinite if that
   * vector has no path left, and {@link Long#MIN_VALUE} if the two differ by more than a constant.
   */
  private long offset(Fold right, int start) {
    long offset = INFINITY;
    for (int entry = start; entry < start + size() && offset == INFINITY; entry++) {
      long value = state(right, entry);
      offset = value == INFINITY ? INFINITY : value - noted[entry];
    }
    for (int entry = start; entry < start + size(); entry++) {
      if (offset < -SourceGraph.MAX_PATH_WEIGHT
          || state(right, entry) != MinPlus.answer(noted[entry] + offset)) {
        return Long.MIN_VALUE;
      }
    }
    return offset;
  }

  /** The lightest true path that the lane has met on since its checkpoint. */
  long best() {
    return MinPlus.answer(
        MinPlus.answer(fold.best()) + MinPlus.answer(forwardOffset + backwardOffset));
  }
}
