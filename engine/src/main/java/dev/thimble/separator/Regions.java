package dev.thimble.separator;

import dev.thimble.counted.PackedArray;
import dev.thimble.space.Account;

/**
 * A cursor on a recursive decomposition (Jain and Tewari's Definition 6), which is worked out from
 * the arcs as it moves. A region's separator cuts it into <em>parts</em>, and the large ones are
 * the regions below.
 *
 * <p>In grids and chordal graphs a separator shrinks with its region, so all the separators above a
 * region have O(w) vertices together. We can afford to keep them, and so need neither the paper's
 * sep(Z) nor its Algorithm 2.
 */
public abstract class Regions {
  /** Returned in place of a part's name if the part has at most {@link #smallSize} vertices. */
  public static final int SMALL = -1;

  /** Returned in place of a part's name if the part lies outside this region. */
  public static final int OUTSIDE = -2;

  final VertexTable cut;
  private final int capacity;
  private final int levels;
  private final PackedArray starts;
  private int depth;

  Regions(int vertices, int capacity, int levels, Account account) {
    account.count(this);
    this.capacity = capacity;
    this.levels = levels;
    cut = new VertexTable(capacity, vertices, account);
    starts = new PackedArray(levels, PackedArray.widthFor(capacity), account);
  }

  /**
   * The separators from the root down to this region's, end to end. The caller must not change the
   * table.
   */
  public final VertexTable separators() {
    return cut;
  }

  /** The most vertices that {@link #separators} can hold. */
  public final int capacity() {
    return capacity;
  }

  /** The most regions from the root down to a leaf. */
  public final int levels() {
    return levels;
  }

  /** Zero at the root. */
  public final int depth() {
    return depth;
  }

  /** The index in {@link #separators} where this region's own separator starts. */
  public final int start() {
    return (int) starts.get(depth);
  }

  /** Moves to the whole graph. */
  public final void toRoot() {
    depth = 0;
    cut.truncate(0);
    enterRoot();
  }

  /** Moves to a large part. */
  public final void descend(int part) {
    starts.set(++depth, cut.size());
    enter(part);
  }

  /** Moves to the parent region. Its parts have the names that they had before. */
  public final void ascend() {
    cut.truncate((int) starts.get(depth--));
    restore();
  }

  /**
   * The name of the part that holds v, or {@link #SMALL} or {@link #OUTSIDE}. The vertex must not
   * be in a separator.
   */
  public abstract int part(int v);

  /** The most vertices in a small part. */
  public abstract int smallSize();

  /** The most large parts that the regions from the root down to a leaf have together. */
  public abstract int mostParts();

  /** Appends the root's separator. */
  abstract void enterRoot();

  /** Appends a part's separator. */
  abstract void enter(int part);

  /** Recomputes this region's state, which a descent has overwritten. */
  abstract void restore();
}
