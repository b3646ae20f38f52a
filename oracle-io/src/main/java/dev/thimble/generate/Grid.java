package dev.thimble.generate;

import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;

/** A grid with rows of ⌈√n⌉ vertices, of which the last may be short. */
final class Grid {
  private final int vertices;
  private final int side;
  private final Ints rank;
  private int ranked;

  private Grid(int vertices, Scratch scratch) {
    this.vertices = vertices;
    side = (int) Math.ceil(Math.sqrt(vertices));
    rank = scratch.ints(vertices);
  }

  /** Adds the edges and returns the nested-dissection order. */
  static Ints generate(int n, Edges edges, Scratch scratch) {
    Grid grid = new Grid(n, scratch);
    for (int v = 0; v < n; v++) {
      if ((v + 1) % grid.side != 0 && v + 1 < n) {
        edges.add(v, v + 1);
      }
      if (v < n - grid.side) {
        edges.add(v, v + grid.side);
      }
      edges.finishVertex();
    }
    return grid.dissect();
  }

  /** The nested-dissection order alone. */
  static Ints dissection(int n, Scratch scratch) {
    return new Grid(n, scratch).dissect();
  }

  private Ints dissect() {
    dissect(0, side, 0, side);
    return rank;
  }

  /**
   * Ranks the two halves of a rectangle, then the line between them. The recursion is only log2 n
   * deep.
   */
  private void dissect(int top, int bottom, int left, int right) {
    if (top >= bottom || left >= right) {
      return;
    }
    if (bottom - top > right - left) {
      int row = (top + bottom) / 2;
      dissect(top, row, left, right);
      dissect(row + 1, bottom, left, right);
      for (int column = left; column < right; column++) {
        take(row, column);
      }
    } else {
      int column = (left + right) / 2;
      dissect(top, bottom, left, column);
      dissect(top, bottom, column + 1, right);
      for (int row = top; row < bottom; row++) {
        take(row, column);
      }
    }
  }

  private void take(int row, int column) {
    long v = (long) row * side + column;
    if (v < vertices) {
      rank.set(v, ranked++);
    }
  }
}
