package dev.thimble.fold;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Shape;
import dev.thimble.tape.Tape;

/**
 * Eliminates vertices in tape order: the first pass of LOCDIS (Chatterjee, Ibsen-Jensen and
 * Pavlogiannis), in O(w² log n) entries and one sequential read.
 *
 * <p>Each open bag has a <em>frame</em>: the lightest paths among its members whose inner vertices
 * have all left. The step of v adds v's arcs, routes the other members through v, and merges the
 * result into the parent's frame. Frames of odd and even levels lie on two stacks, so a step reads
 * the top of one and writes the top of the other, and nothing is ever moved.
 *
 * <p>A <em>vector</em> holds the lightest such paths from one vertex to the members of an open bag
 * (forward), or from them to it (backward). It climbs the tree with the fold. The distance from s
 * to t is the least sum of their vectors' heads over their common ancestors, since a shortest path
 * has a highest vertex. Vectors {@link #FORWARD} and {@link #BACKWARD} are carried by the fold
 * itself; its caller carries any others.
 *
 * <p>Values are as in {@link MinPlus}. For reachability they are 0 or infinity, and stored as bits.
 */
public abstract class Fold {
  /** The vector from the source of the fold's own pair. */
  public static final int FORWARD = 0;

  /** The vector to the target of the fold's own pair. */
  public static final int BACKWARD = 1;

  /** Stands for an end of the pair that the range does not hold. */
  public static final int NOWHERE = -1;

  private static final int CHUNK = 1 << 10;

  /** A chain is looked for at every so many vertices, and taken if it may last as long. */
  private static final int LEAST_CHAIN = 16;

  final Tape tape;
  final Meter meter;
  final BagDecoder decoder;
  private final int half;

  /** The first free entry of the stack that holds the frame of the vertex at hand. */
  int top;

  /** The same for the stack that holds its parent's. */
  int parentTop;

  private int parity;
  int forwardAt;
  int backwardAt;
  long best;

  Fold(Tape tape, Account account, Meter meter, long half) {
    this.tape = tape;
    this.meter = meter;
    this.half = (int) half;
    account.count(this);
    // Those of a caller's loop over the tape.
    account.variables(4, 0);
    decoder = new BagDecoder(tape, account);
  }

  /** A fold with room for {@code vectors} vectors, at least the pair's two. */
  public static Fold create(
      Tape tape, Problem problem, long vectors, Account account, Meter meter) {
    return problem == Problem.REACH
        ? new BitFold(tape, vectors, account, meter)
        : new MinPlusFold(tape, vectors, account, meter);
  }

  /** The work of a pass over the whole tape. */
  public static Forecast pass(Tape tape, Problem problem) {
    return pass(tape, problem, tape.shape().fill(), tape.shape().work());
  }

  /** The same if its bags had only these totals, as a {@link Shape} has them. */
  public static Forecast pass(Tape tape, Problem problem, long fill, long work) {
    double n = Math.max(1, tape.vertices());
    double branching = n - tape.shape().height();
    // What the bags have beyond as many of the mean size lies in the wide ones.
    double wide =
        tape.shape().width() < SmallFrames.SIDE
            ? 0
            : Math.max(0, work - Math.min(SmallFrames.ENTRIES * n, (double) fill * fill / n));
    double wideSteps = Math.min(n / 2, wide / (BagWord.NARROW * BagWord.NARROW));
    return problem == Problem.REACH
        ? Cost.BIT_BAG
            .times(n)
            .plus(Cost.BIT_BRANCH, branching)
            .plus(Cost.BIT_MEMBER, (double) fill)
            .plus(Cost.BIT_WIDE_BAG, wideSteps)
        : Cost.FOLD_BAG
            .times(n)
            .plus(Cost.FOLD_BRANCH, branching)
            .plus(Cost.FOLD_MEMBER, (double) fill)
            .plus(Cost.FOLD_WIDE_BAG, wideSteps)
            .plus(Cost.FOLD_ENTRY, wide);
  }

  /** Drops all frames and the pair. The next step must be a leaf's, or follow {@link #open}. */
  public void reset() {
    top = 0;
    parentTop = half;
    parity = 0;
    forwardAt = NOWHERE;
    backwardAt = NOWHERE;
    best = INFINITY;
  }

  /** Opens an empty frame for bag p, in place of first children that the range leaves out. */
  public final void open(int p) {
    turnTo(tape.bagWord(p));
    push(tape.higher(p) + 1);
  }

  /**
   * Starts on a range of the tape, as if nothing lay before it. The range is a subtree, or a
   * component: all that is cut off below it then hangs from one bag.
   */
  public final void openRange(int first, int last) {
    reset();
    int open = first == 0 ? tape.vertices() : tape.parent(first - 1);
    if (open <= last || (open < tape.vertices() && open == tape.parent(last))) {
      open(open);
    }
  }

  /** Takes the {@link #eliminate} of a vertex of such a range. */
  public final void eliminateInRange(int v, int first, int last) {
    if (v == last && tape.first(last) < first) {
      finish(v);
    } else {
      eliminate(v);
    }
  }

  /** Makes one of the pair's vectors start when v leaves; v may be {@link #NOWHERE}. */
  public final void start(int vector, int v) {
    clear(vector);
    lower(vector, 0, 0);
    resume(vector, v);
  }

  /** Says that one of the pair's vectors, as the caller has filled it, lies on bag v. */
  public final void resume(int vector, int v) {
    if (vector == FORWARD) {
      forwardAt = v;
    } else {
      backwardAt = v;
    }
  }

  /** Forgets where the pair's vectors have met so far. */
  public final void forgetBest() {
    best = INFINITY;
  }

  /** Whether one of the pair's vectors has left its root, after which its entries mean nothing. */
  public final boolean ended(int vector) {
    return (vector == FORWARD ? forwardAt : backwardAt) == tape.vertices();
  }

  /** The lightest path that the pair's vectors have met on so far. */
  public final long best() {
    return best;
  }

  /**
   * Whether no later step can better {@link #best}, given that the fold meets no negative cycle.
   */
  public final boolean settled() {
    return settled(least(FORWARD, forwardAt), least(BACKWARD, backwardAt), best);
  }

  /** The same for any pair, from the least entries of its two vectors. */
  public final boolean settled(long leastForward, long leastBackward, long found) {
    return !MinPlus.finite(leastForward)
        || !MinPlus.finite(leastBackward)
        || (monotone() && leastForward + leastBackward >= found);
  }

  /** The least entry of a vector that lies on bag v. */
  public final long least(int vector, int v) {
    long least = INFINITY;
    for (int slot = v == tape.vertices() ? -1 : tape.higher(v); slot >= 0; slot--) {
      least = Math.min(least, get(vector, slot));
    }
    return least;
  }

  /** Takes the steps from {@code from} up to but without {@code to}. */
  public final void run(int from, int to) {
    while (from < to) {
      int count = Math.min(CHUNK, to - from);
      steps(from, from + count);
      meter.step(count);
      from += count;
    }
  }

  /** Takes the step of v, and keeps what {@link #carry} and {@link #result} need. */
  public final void eliminate(int v) {
    keptStep(v, tape.bagWord(v));
    meter.step(1);
  }

  /**
   * Like {@link #eliminate} for the top of a range, whose parent is taken to have no other child.
   */
  public final void finish(int v) {
    keptStep(v, tape.bagWord(v) | BagWord.FIRST);
    meter.step(1);
  }

  /** Points {@link #top} at the stack of this step's level. */
  final void turnTo(int word) {
    if ((word & BagWord.ODD) != parity) {
      parity ^= BagWord.ODD;
      int other = top;
      top = parentTop;
      parentTop = other;
    }
  }

  /** Whether a long chain of first children, which has a quicker loop, may start at v. */
  final boolean mayChain(int v, int to) {
    return (v & (LEAST_CHAIN - 1)) == 0
        && v < to - LEAST_CHAIN
        && tape.first(v) == tape.first(v + LEAST_CHAIN);
  }

  /** Where a chain from v must end, which is before any vector joins it. */
  final int chainLimit(int v, int to) {
    return Math.min(to, Math.min(forwardAt > v ? forwardAt : to, backwardAt > v ? backwardAt : to));
  }

  /** Carries the pair's vectors over the kept step of v, where they lie on its bag. */
  final void carryPair(int v) {
    long forward = INFINITY;
    if (v == forwardAt) {
      forward = carry(FORWARD, true);
      forwardAt = tape.parent(v);
    }
    if (v == backwardAt) {
      best = Math.min(best, forward + carry(BACKWARD, false));
      backwardAt = tape.parent(v);
    }
  }

  /** Whether a path can only get heavier as it grows. */
  public abstract boolean monotone();

  /** Lowers an entry of the frame that {@link #open} made for a bag of this size. */
  public abstract void preload(int size, int fromSlot, int toSlot, long value);

  /** After {@link #finish}: an entry of the parent's frame, by slots of the parent's bag. */
  public abstract long result(int parentSize, int fromSlot, int toSlot);

  /**
   * After {@link #eliminate}: the lightest path from its vertex to higher member j or, if not
   * {@code forward}, back, whose inner vertices had all left.
   */
  public abstract long link(int j, boolean forward);

  /** Makes a vector all infinite. */
  public abstract void clear(int vector);

  /** Lowers an entry of a vector. */
  public abstract void lower(int vector, int slot, long value);

  /** An entry of a vector. */
  public abstract long get(int vector, int slot);

  /** Moves a vector from the kept step's bag to its parent's, and returns its former head. */
  public abstract long carry(int vector, boolean forward);

  abstract void push(int size);

  abstract void steps(int from, int to);

  abstract void keptStep(int v, int word);
}
