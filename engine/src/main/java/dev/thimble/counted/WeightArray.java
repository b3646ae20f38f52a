package dev.thimble.counted;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;

/**
 * A counted array of path weights. Each takes as few bits as the weight of the tape's simple paths
 * needs, which is one bit for reachability. An entry holds how far its weight lies below a ceiling,
 * so that a new array of zeros is all infinite.
 */
public final class WeightArray {

  private final PackedArray packed;
  private final long ceiling;
  private final long floor;

  /** An array in which every weight is infinite. */
  public WeightArray(Tape tape, Problem problem, long length, Account account) {
    this(tape, problem, tape.pathBound(), length, account);
  }

  /** The same for weights that lie no further from zero than {@code bound}. */
  public WeightArray(Tape tape, Problem problem, long bound, long length, Account account) {
    account.count(this);
    packed = new PackedArray(length, width(tape, problem, bound), account);
    ceiling = ceiling(problem, bound);
    floor = floor(tape, problem, bound);
  }

  private static long ceiling(Problem problem, long bound) {
    return problem == Problem.REACH ? 1 : bound + 1;
  }

  private static long floor(Tape tape, Problem problem, long bound) {
    return problem == Problem.REACH || tape.leastWeight() >= 0 ? 0 : -bound;
  }

  /** The bits of one entry. */
  public static int width(Tape tape, Problem problem, long bound) {
    return PackedArray.widthFor(ceiling(problem, bound) - floor(tape, problem, bound));
  }

  /** The least weight of a simple path. Only a walk round a negative cycle is lighter. */
  public long floor() {
    return floor;
  }

  /** A weight, or exactly {@link dev.thimble.spi.MinPlus#INFINITY}. */
  public long get(long index) {
    long below = packed.get(index);
    return below == 0 ? INFINITY : ceiling - below;
  }

  /** Whether every weight is zero or infinite, so that an entry is one bit. */
  public boolean areBits() {
    return ceiling - floor == 1;
  }

  /** For entries that are bits: which of the 64 from this one on are finite. */
  public long finiteFrom(long index) {
    return packed.wordAt(index);
  }

  /**
   * Stores a weight of at least {@link #floor}. One above every simple path's counts as infinite.
   */
  public void set(long index, long weight) {
    packed.set(index, Math.max(0, ceiling - weight));
  }

  /** The same, unless the entry is lighter already. */
  public void lower(long index, long weight) {
    if (ceiling - weight > packed.get(index)) {
      packed.set(index, ceiling - weight);
    }
  }

  /** Makes every weight infinite. */
  public void clear() {
    packed.clear();
  }
}
