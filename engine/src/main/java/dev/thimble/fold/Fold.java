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
 * have all been eliminated. To <em>eliminate</em> v is to add v's arcs to its frame, route the
 * other members through v, and merge the result into the parent's frame. The paths between v and
 * its higher members at that moment are v's <em>links</em>. Frames of odd and even levels lie on
 * two stacks, so an elimination reads the top of one and writes the top of the other, and nothing
 * is ever moved.
 *
 * <p>A <em>vector</em> holds the lightest such paths from one vertex to the members of an open bag
 * (forward), or from them to it (backward). It climbs the tree with the fold, and its <em>head</em>
 * is the entry for the bag's own vertex. A shortest path from s to t has a highest vertex, which is
 * an ancestor of both. So the distance is the least sum of the two vectors' heads over the common
 * ancestors. The fold itself carries the vectors {@link #FORWARD} and {@link #BACKWARD} of one
 * pair, and its caller carries any others.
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

  private static final int VERTICES_PER_REPORT = 1 << 10;

  /**
   * A <em>chain</em> is a run of vertices in which each is the first child of the next, and it has
   * a quicker loop. Entering that loop has a cost, so we look for a chain only once in this many
   * vertices, and take it only if it may be this long. This must be a power of two.
   */
  private static final int SHORTEST_CHAIN = 16;

  final Tape tape;
  final Meter meter;
  final BagDecoder decoder;
  private final int stackLength;

  /** The first free entry of the stack that holds the current vertex's frame. */
  int top;

  /** The first free entry of the other stack, which holds its parent's frame. */
  int parentTop;

  /** The {@link BagWord#ODD} bit of the level whose stack {@link #top} points at. */
  private int parity;

  // The bags on which the pair's vectors lie.
  int forwardAt;
  int backwardAt;

  long best;

  Fold(Tape tape, Account account, Meter meter, long stackLength) {
    this.tape = tape;
    this.meter = meter;
    this.stackLength = (int) stackLength;
    account.count(this);
    // These are the variables of the caller's loop over the tape.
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

  /** The work of a pass if the tape's bags had this {@link Shape#fill} and {@link Shape#work}. */
  public static Forecast pass(Tape tape, Problem problem, long fill, long work) {
    double n = Math.max(1, tape.vertices());
    double branching = n - tape.shape().height();
    // If all bags had the mean size, they would have fill² / n entries. We take the entries beyond
    // those to lie in wide bags.
    double wide =
        tape.shape().width() < SmallFrames.SIDE
            ? 0
            : Math.max(0, work - Math.min(SmallFrames.ENTRIES * n, (double) fill * fill / n));
    double wideBags = Math.min(n / 2, wide / (BagWord.NARROW * BagWord.NARROW));
    return problem == Problem.REACH
        ? Cost.BIT_BAG
            .times(n)
            .plus(Cost.BIT_BRANCH, branching)
            .plus(Cost.BIT_MEMBER, (double) fill)
            .plus(Cost.BIT_WIDE_BAG, wideBags)
        : Cost.FOLD_BAG
            .times(n)
            .plus(Cost.FOLD_BRANCH, branching)
            .plus(Cost.FOLD_MEMBER, (double) fill)
            .plus(Cost.FOLD_WIDE_BAG, wideBags)
            .plus(Cost.FOLD_ENTRY, wide);
  }

  /**
   * Drops all frames and the pair. The next vertex to be eliminated must be a leaf, or have its
   * frame from {@link #open}.
   */
  public void reset() {
    top = 0;
    parentTop = stackLength;
    parity = 0;
    forwardAt = NOWHERE;
    backwardAt = NOWHERE;
    best = INFINITY;
  }

  /**
   * Opens an empty frame for bag p. Its first child would do that, so this is needed when the first
   * child lies outside the range that is folded.
   */
  public final void open(int p) {
    selectStacks(tape.bagWord(p));
    push(tape.higher(p) + 1);
  }

  /**
   * Starts on a range of the tape, as if nothing lay before it. The range must be a subtree or a
   * component. Everything that was cut off below a component hangs from one bag, and that bag is
   * given an empty frame.
   */
  public final void openRange(int first, int last) {
    reset();
    int open = first == 0 ? tape.vertices() : tape.parent(first - 1);
    if (open <= last || (open < tape.vertices() && open == tape.parent(last))) {
      open(open);
    }
  }

  /**
   * Eliminates a vertex of a range that {@link #openRange} started. If part of the last vertex's
   * subtree lies before the range, that vertex is {@link #finish finished}.
   */
  public final void eliminateInRange(int v, int first, int last) {
    if (v == last && tape.first(last) < first) {
      finish(v);
    } else {
      eliminate(v);
    }
  }

  /** Starts one of the pair's vectors at vertex v, which may be {@link #NOWHERE}. */
  public final void start(int vector, int v) {
    clear(vector);
    lower(vector, 0, 0);
    resume(vector, v);
  }

  /** Tells the fold that the caller has filled one of the pair's vectors for the bag of v. */
  public final void resume(int vector, int v) {
    if (vector == FORWARD) {
      forwardAt = v;
    } else {
      backwardAt = v;
    }
  }

  /** Forgets the lightest path that has been found for the pair. */
  public final void forgetBest() {
    best = INFINITY;
  }

  /** Whether one of the pair's vectors has climbed past its root. Its entries then mean nothing. */
  public final boolean ended(int vector) {
    return (vector == FORWARD ? forwardAt : backwardAt) == tape.vertices();
  }

  /** The weight of the lightest path that has been found for the pair so far. */
  public final long best() {
    return best;
  }

  /**
   * Whether {@link #best} is final, provided that the rest of the fold would meet no negative
   * cycle.
   */
  public final boolean settled() {
    return settled(least(FORWARD, forwardAt), least(BACKWARD, backwardAt), best);
  }

  /** Whether the weight found for any pair is final, given the least entries of its two vectors. */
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

  /**
   * Eliminates the vertices from {@code from} up to but not including {@code to}. This is quicker
   * than {@link #eliminate}, but need not keep their links.
   */
  public final void run(int from, int to) {
    while (from < to) {
      int count = Math.min(VERTICES_PER_REPORT, to - from);
      eliminateAll(from, from + count);
      meter.step(count);
      from += count;
    }
  }

  /** Eliminates v, and keeps what {@link #link}, {@link #carry} and {@link #result} need. */
  public final void eliminate(int v) {
    eliminateAndKeep(v, tape.bagWord(v));
    meter.step(1);
  }

  /**
   * Eliminates the last vertex of a range as if it were its parent's only child, so that the
   * parent's frame holds only the paths through the range.
   */
  public final void finish(int v) {
    eliminateAndKeep(v, tape.bagWord(v) | BagWord.FIRST);
    meter.step(1);
  }

  /**
   * Points {@link #top} at the stack for this vertex's level, and {@link #parentTop} at the other.
   */
  final void selectStacks(int word) {
    if ((word & BagWord.ODD) != parity) {
      parity ^= BagWord.ODD;
      int other = top;
      top = parentTop;
      parentTop = other;
    }
  }

  /** Whether it is worth trying the quicker loop for a chain that starts at v. */
  final boolean mayStartChain(int v, int to) {
    return (v & (SHORTEST_CHAIN - 1)) == 0
        && v < to - SHORTEST_CHAIN
        && tape.first(v) == tape.first(v + SHORTEST_CHAIN);
  }

  /** Where a chain from v must end. Its loop cannot take up a vector that starts on the way. */
  final int chainLimit(int v, int to) {
    return Math.min(to, Math.min(forwardAt > v ? forwardAt : to, backwardAt > v ? backwardAt : to));
  }

  /**
   * After v is eliminated, moves those of the pair's vectors that lie on its bag to its parent's.
   */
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
   * After {@link #eliminate}: the lightest path from that vertex to its higher member j or, if not
   * {@code forward}, from j to the vertex. All inner vertices of the path were eliminated earlier.
   */
  public abstract long link(int j, boolean forward);

  /** Makes a vector all infinite. */
  public abstract void clear(int vector);

  /** Lowers an entry of a vector. */
  public abstract void lower(int vector, int slot, long value);

  /** An entry of a vector. */
  public abstract long get(int vector, int slot);

  /**
   * Moves a vector from the bag that was just eliminated to its parent's, and returns the head that
   * it had before.
   */
  public abstract long carry(int vector, boolean forward);

  /** Puts a frame with no path in it on the stack of {@link #top}. */
  abstract void push(int size);

  /** Does the work of {@link #run}, without counting steps. */
  abstract void eliminateAll(int from, int to);

  /** Does the work of {@link #eliminate}, without counting a step. */
  abstract void eliminateAndKeep(int v, int word);
}
