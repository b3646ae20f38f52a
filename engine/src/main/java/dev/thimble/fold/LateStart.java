package dev.thimble.fold;

import dev.thimble.spi.MinPlus;
import dev.thimble.tape.Tape;

/**
 * Lets a fold along a spine skip the bags before the first one that it is asked about. Such a fold
 * soon forgets how it started, which Maleki, Musuvathi and Mytkowicz call rank convergence
 * ("Parallelizing Dynamic Programming Through Rank Convergence").
 *
 * <p>If no arc is negative, the paths through the skipped bags weigh something between zero and
 * infinity. So we fold a short span twice, once with each extreme. If both give the same frame,
 * then so does the truth. One frame is nowhere heavier than the other, so comparing their sums is
 * enough, and that needs no memory.
 */
public final class LateStart {
  /** The fold could not skip anything, and must be started afresh. */
  public static final int FAILED = -1;

  // Ever longer spans are tried. Together the tries add little to the bags that they might skip.
  private static final int FIRST_SPAN = 16;
  private static final int SPAN_GROWTH = 16;

  private LateStart() {}

  /** Whether the tree has a spine to skip along, and sums of its frames cannot overflow. */
  public static boolean suits(Tape tape) {
    long size = tape.shape().width() + 1L;
    return size <= Long.SIZE
        && tape.pathBound() < Long.MAX_VALUE / Long.SIZE / (size * size)
        && tape.profile().isLong();
  }

  /**
   * Puts a fold into the state that it would have after some bag before v, with no pair. It returns
   * that bag, or {@link #FAILED}.
   *
   * @param first the first bag of the range that would otherwise be folded. It is 0, or else the
   *     range is a component that has another below it
   */
  public static int before(int v, int first, Fold fold) {
    Tape tape = fold.tape;
    for (long span = FIRST_SPAN;
        fold.monotone() && SPAN_GROWTH * span < v - first;
        span *= SPAN_GROWTH) {
      int cut = cutFrom(tape, v - 2 * (int) span, first);
      int last = cutFrom(tape, (int) Math.min(v, cut + span), first);
      if (cut < last
          && last < v
          && tape.parent(cut) < tape.vertices()
          && tape.parent(last) < tape.vertices()
          && sumAfter(fold, cut, last, 0) == sumAfter(fold, cut, last, MinPlus.INFINITY)) {
        return last;
      }
    }
    return FAILED;
  }

  /** Folds a span as if all paths through the earlier bags had this weight, and sums its frame. */
  private static long sumAfter(Fold fold, int cut, int last, long weight) {
    Tape tape = fold.tape;
    fold.reset();
    fold.open(tape.parent(cut));
    int size = tape.higher(tape.parent(cut)) + 1;
    for (int entry = 0; entry < size * size; entry++) {
      fold.preload(size, entry / size, entry % size, weight);
    }
    fold.run(cut + 1, last);
    fold.eliminate(last);
    size = tape.higher(tape.parent(last)) + 1;
    long sum = 0;
    for (int entry = 0; entry < size * size; entry++) {
      if (entry / size != entry % size) {
        sum += Math.min(tape.pathBound() + 1, fold.result(size, entry / size, entry % size));
      }
    }
    return sum;
  }

  /**
   * The first bag from v upwards after which only one frame is open. Its parent lies on the spine
   * of a root, or above the part of the tape that comes before {@code first}.
   */
  public static int cutFrom(Tape tape, int v, int first) {
    int n = tape.vertices();
    for (int parent = tape.parent(v); parent < n; v = parent, parent = tape.parent(v)) {
      int lowest = tape.first(parent);
      if (lowest == 0 || lowest < first || tape.parent(lowest - 1) == n) {
        break;
      }
    }
    return v;
  }
}
