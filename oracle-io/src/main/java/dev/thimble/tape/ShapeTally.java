package dev.thimble.tape;

/** Works out a {@link Shape} from its bags, by following the fold's stacks as they would grow. */
public final class ShapeTally {
  // Each array holds the open bags' sizes to the powers 0, 1 and 2, summed over one stack.
  private final long[] even = new long[3];
  private final long[] odd = new long[3];
  private final long[] most = new long[3];

  private int widest = 1;
  private long fill;
  private long work;
  private long pairs;
  private long mostPairs;

  /**
   * Takes the next bag in post-order.
   *
   * @param openedParent the size of the parent's bag if this is its first child, and otherwise 0
   */
  public void add(int size, boolean leaf, boolean onOddLevel, int openedParent) {
    widest = Math.max(widest, size);
    fill = Math.min(Shape.HUGE, fill + size);
    work = Math.min(Shape.HUGE, work + (long) size * size);
    if (leaf) {
      change(onOddLevel ? odd : even, size, 1);
      pairs += pairsOf(size);
    }
    mostPairs = Math.max(mostPairs, pairs);
    if (openedParent > 0) {
      change(onOddLevel ? even : odd, openedParent, 1);
    }
    change(onOddLevel ? odd : even, size, -1);
    pairs += pairsOf(openedParent) - pairsOf(size);
  }

  private static long pairsOf(long size) {
    return Math.min(Shape.HUGE, size * (size - 1) / 2);
  }

  private void change(long[] sums, long size, int sign) {
    sums[0] += sign;
    sums[1] += sign * size;
    sums[2] += sign * Math.min(Shape.HUGE, size * size);
    for (int power = 0; sign > 0 && power < sums.length; power++) {
      most[power] = Math.max(most[power], sums[power]);
    }
  }

  /** The shape of all the bags, in a tree of this height. */
  public Shape shape(int height) {
    return new Shape(
        widest - 1,
        height,
        fill,
        work,
        (int) most[0],
        most[1],
        Math.min(Shape.HUGE, most[2]),
        Math.min(Shape.HUGE, mostPairs));
  }
}
