package dev.thimble.engine.toprows;

import dev.thimble.fold.BagDecoder;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.Tape;

/**
 * The shape of the top, copied from the tape so that a climb reads no page of the tape. The top's
 * vertices are called <em>nodes</em>, and are numbered in the tape's order. The parent of a root is
 * {@link #nodes}.
 *
 * <p>A bag's members are numbered by <em>depth</em>, from the highest down, so a node comes last in
 * its own bag. A bag is <em>nested</em> if it is its parent's bag with that node added, as happens
 * along a separator. Every member then has the same depth in both. Any other bag has a bit for each
 * member of its parent's bag, which is set if it has that member too.
 */
final class TopTree {
  /** The cell of a vertex of the top. */
  static final int NO_CELL = -1;

  // Each node has these fields, side by side in the table. An extra node marks where the
  // last one's row and places end.
  private static final int VERTEX = 0;
  private static final int PARENT = 1;
  private static final int ROW = 2;
  private static final int PLACES = 3;
  private static final int FIELDS = 4;

  private final Tape tape;
  private final int cellSize;
  private final int nodes;
  private final int[] table;
  private final long[] places;

  TopTree(Tape tape, TopTotals totals, Account account, Meter meter) {
    account.count(this);
    this.tape = tape;
    cellSize = totals.cellSize();
    nodes = totals.nodes();

    table = account.column("nodes").ints(FIELDS * (nodes + 1L));
    places = account.column("places").longs(totals.places() / Long.SIZE + 1);
    if (account.loading()) {
      return;
    }
    try (Account scratch = account.child("building")) {
      scratch.variables(6, 0);
      BagDecoder decoder = new BagDecoder(tape, scratch);
      account.unlessMeasuring(() -> fill(totals, decoder, meter));
    }
  }

  /** Whether Java's arrays can number all that such a top holds. */
  static boolean addressable(TopTotals totals) {
    return Math.max(FIELDS * (totals.nodes() + 1L), Math.max(totals.links(), totals.places()))
        <= Account.MAX_LENGTH;
  }

  /** The most nodes whose table fits so many bits. */
  static long mostNodes(long bits) {
    return bits / (FIELDS * Integer.SIZE);
  }

  /** How many bits say where the higher members of v lie in its parent's bag. */
  static int placesOf(Tape tape, int v) {
    int higher = tape.higher(v);
    int parentSize = higher == 0 ? 0 : tape.higher(tape.parent(v)) + 1;
    return parentSize == higher ? 0 : parentSize;
  }

  private void fill(TopTotals totals, BagDecoder decoder, Meter meter) {
    int row = (int) totals.links();
    int place = (int) totals.places();
    enter(nodes, tape.vertices(), nodes, row, place);
    for (int node = nodes - 1, v = tape.vertices() - 1; node >= 0; node--, v--) {
      while (!holds(v)) {
        v = tape.first(v) - 1;
      }
      int count = placesOf(tape, v);
      row -= tape.higher(v);
      place -= count;
      enter(node, v, nodeFrom(node + 1, tape.parent(v)), row, place);
      if (count > 0) {
        decoder.decode(v);
        for (int j = 0; j < decoder.higher(); j++) {
          int bit = place + count - 1 - decoder.place(j);
          places[bit >>> 6] |= 1L << bit;
        }
      }
      meter.work(1 + count / 8);
    }
  }

  private void enter(int node, int vertex, int parent, int row, int place) {
    table[FIELDS * node + VERTEX] = vertex;
    table[FIELDS * node + PARENT] = parent;
    table[FIELDS * node + ROW] = row;
    table[FIELDS * node + PLACES] = place;
  }

  int nodes() {
    return nodes;
  }

  /** Whether a vertex is in the top. */
  boolean holds(int v) {
    return holds(tape, cellSize, v);
  }

  static boolean holds(Tape tape, int cellSize, int v) {
    return v - tape.first(v) >= cellSize;
  }

  /** The root of a vertex's cell, or {@link #NO_CELL}. */
  int cellOf(int v) {
    return cellOf(tape, cellSize, v);
  }

  static int cellOf(Tape tape, int cellSize, int v) {
    int root = NO_CELL;
    for (; v < tape.vertices() && !holds(tape, cellSize, v); v = tape.parent(v)) {
      root = v;
    }
    return root;
  }

  /** The parent of a cell's root. */
  int nodeAbove(int cell) {
    return nodeOf(tape.parent(cell));
  }

  /** The node of a vertex of the top, or of the vertex count. */
  int nodeOf(int v) {
    return nodeFrom(0, v);
  }

  private int nodeFrom(int low, int v) {
    if (vertex(low) == v) {
      return low;
    }
    for (int count = nodes + 1 - low; count > 1; count -= count / 2) {
      low += (count / 2) & ((vertex(low + count / 2) - v - 1) >> 31);
    }
    return low;
  }

  /** The first node whose vertex is v or a later one. The search starts from a node near it. */
  int firstNodeFrom(int v, int near) {
    int low = near;
    int high = near;
    for (int leap = 1; high < nodes && vertex(high) < v; leap *= 2) {
      low = high + 1;
      high = (int) Math.min(nodes, (long) high + leap);
    }
    for (int leap = 1; low > 0 && vertex(low - 1) >= v; leap *= 2) {
      high = low - 1;
      low = Math.max(0, high - leap);
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (vertex(middle) < v) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The first node of a node's subtree. */
  int firstNodeUnder(int node) {
    return node == 0 || parent(node - 1) != node
        ? node
        : firstNodeFrom(tape.first(vertex(node)), node);
  }

  int vertex(int node) {
    return table[FIELDS * node + VERTEX];
  }

  int parent(int node) {
    return table[FIELDS * node + PARENT];
  }

  /** The number of entries before a node's row, which has one for each higher member, by depth. */
  int row(int node) {
    return table[FIELDS * node + ROW];
  }

  /** The number of a node's higher members, which is its own depth. */
  int higher(int node) {
    return row(node + 1) - row(node);
  }

  /** The size of the parent's bag; zero if this one is nested, or a root's. */
  int widerParent(int node) {
    return table[FIELDS * (node + 1) + PLACES] - table[FIELDS * node + PLACES];
  }

  /** For a bag that is not nested: 1 if it has the member at this depth of its parent's, or 0. */
  int has(int node, int depth) {
    int bit = table[FIELDS * node + PLACES] + depth;
    return (int) (places[bit >>> 6] >>> bit) & 1;
  }

  /**
   * The depth in a node's bag of the member at this depth of its parent's; -1 if it lacks that one.
   */
  int depthIn(int node, int parentDepth) {
    if (widerParent(node) == 0) {
      return parentDepth;
    } else if (has(node, parentDepth) == 0) {
      return -1;
    }
    int from = table[FIELDS * node + PLACES];
    int to = from + parentDepth;
    int depth =
        Long.bitCount(places[to >>> 6] & ~(-1L << to))
            - Long.bitCount(places[from >>> 6] & ~(-1L << from));
    for (int word = from >>> 6; word < to >>> 6; word++) {
      depth += Long.bitCount(places[word]);
    }
    return depth;
  }
}
