package dev.thimble.tape;

/**
 * The word that tells a fold how vertex v leaves its bag.
 *
 * <p>A bag is sorted, so v holds slot 0 of its own, and its <em>higher</em> members hold slots 1 to
 * k. All of those are in the parent's bag too. Where both bags have at most {@link #NARROW}
 * members, the word holds masks from which the fold learns all it needs, without reading the bags'
 * members or the arcs' ends.
 */
public final class BagWord {
  /** The largest bag that the masks describe. */
  public static final int NARROW = 8;

  /** v has no child. */
  public static final int LEAF = 1 << 25;

  /** v is its parent's first and largest child. */
  public static final int FIRST = 1 << 26;

  /** v is an odd number of levels below its root. */
  public static final int ODD = 1 << 27;

  /** v has an arc to itself. */
  public static final int LOOP = 1 << 28;

  /** v's bag or its parent's is not narrow, and the masks are absent. */
  public static final int WIDE = 1 << 29;

  /** A value of {@link #out} or {@link #in} with the bit of every higher member set. */
  public static final int ALL_HIGHER = 0x7F;

  // Where the other parts of a narrow bag's word start. The places take its lowest byte.
  private static final int OUT_SHIFT = 8;
  private static final int IN_SHIFT = 15;
  private static final int PARENT_SHIFT = 22;

  private BagWord() {}

  /**
   * Packs the values that {@link #places}, {@link #out} and {@link #in} return, and the number of
   * the parent's higher members.
   */
  public static int masks(int places, int out, int in, int parentHigher) {
    return places | out << OUT_SHIFT | in << IN_SHIFT | parentHigher << PARENT_SHIFT;
  }

  /** A mask of the slots in the parent's bag that hold v's higher members; zero for a root. */
  public static int places(int word) {
    return word & 0xFF;
  }

  /** Bit j is set if v has an arc to the member in slot j + 1. */
  public static int out(int word) {
    return word >>> OUT_SHIFT & ALL_HIGHER;
  }

  /** Bit j is set if the member in slot j + 1 has an arc to v. */
  public static int in(int word) {
    return word >>> IN_SHIFT & ALL_HIGHER;
  }

  /**
   * The number of v's higher members. For a narrow bag it comes from the word alone, which is
   * quicker than asking the tape.
   */
  public static int higher(TapeContent tape, int v, int word) {
    return (word & WIDE) == 0 ? Integer.bitCount(places(word)) : tape.higher(v);
  }

  /** The size of the parent's bag; 1 for a root. */
  public static int parentSize(int word) {
    return (word >>> PARENT_SHIFT & (NARROW - 1)) + 1;
  }
}
