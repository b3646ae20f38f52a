package dev.thimble.separator;

import dev.thimble.counted.PackedArray;
import dev.thimble.space.Account;

/**
 * The regions of a square grid, in O(√n log n) bits. A region is a rectangle, cut across its longer
 * side into the parts 0 and 1. The rows and columns that were cut on the way down to a rectangle
 * have at most 3√n vertices in all.
 */
public final class GridRegions extends Regions {
  private final GridLayout grid;

  /** Bit d is the part taken at depth d. */
  private long turns;

  private int top;
  private int bottom;
  private int left;
  private int right;

  /** For a grid whose arcs skip no row and no column. */
  public GridRegions(GridLayout grid, Account account) {
    super(grid.tape().vertices(), 3 * grid.side(), 1 + PackedArray.widthFor(grid.side()), account);
    this.grid = account.count(grid);
    account.variables(1, 0);
  }

  @Override
  public int part(int v) {
    int row = grid.row(v);
    int column = grid.column(v);
    if (row < top || row >= bottom || column < left || column >= right) {
      return OUTSIDE;
    } else if ((long) (bottom - top) * (right - left) <= 2L * smallSize()) {
      return SMALL;
    }
    return (tall() ? row : column) > line() ? 1 : 0;
  }

  @Override
  public int smallSize() {
    return grid.side();
  }

  @Override
  public int mostParts() {
    return 2 * levels();
  }

  @Override
  void enterRoot() {
    restore();
    appendLine();
  }

  @Override
  void enter(int part) {
    int above = depth() - 1;
    turns = (turns & ~(1L << above)) | (long) part << above;
    narrow(part == 1);
    appendLine();
  }

  @Override
  void restore() {
    top = 0;
    left = 0;
    bottom = grid.side();
    right = grid.side();
    for (int d = 0; d < depth(); d++) {
      narrow((turns >> d & 1) == 1);
    }
  }

  private boolean tall() {
    return bottom - top > right - left;
  }

  /** The row that cuts a tall rectangle, or the column that cuts another. */
  private int line() {
    return tall() ? (top + bottom) / 2 : (left + right) / 2;
  }

  private void narrow(boolean beyond) {
    int line = line();
    if (tall()) {
      top = beyond ? line + 1 : top;
      bottom = beyond ? bottom : line;
    } else {
      left = beyond ? line + 1 : left;
      right = beyond ? right : line;
    }
  }

  private void appendLine() {
    for (int i = tall() ? left : top; i < (tall() ? right : bottom); i++) {
      int v = tall() ? grid.vertex(line(), i) : grid.vertex(i, line());
      if (v >= 0) {
        cut.add(v);
      }
    }
  }
}
