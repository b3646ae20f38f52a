package dev.thimble.engine.labels;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import java.util.Arrays;

/**
 * For each hub, the vertices of its piece that it reaches and that reach it, as bits: F' and T' of
 * the 2014 report, and the first type of set in the 2016 paper. A single source is the union of the
 * sets of the hubs that it reaches. Pieces shrink geometrically, so that is O(n w / 64) words.
 *
 * <p>A piece is a range of tape vertices, so a set's words line up with the answer's. The sets are
 * the labels transposed, and are made so, 64 vertices at a time.
 */
final class ReachSets {

  private final PieceTree tree;
  private final long[] out;
  private final long[] in;

  /** Where the set of each piece's first hub starts. A leaf's sets are its vertices' labels. */
  private final int[] starts;

  private final long[] reached;
  private final long[] reaching;

  ReachSets(Labels labels, LabelTotals totals, Account account, Meter meter) {
    tree = labels.tree();
    out = ((BitRows) labels.out()).words;
    in = ((BitRows) labels.in()).words;

    starts = account.column("set starts").ints(totals.pieces());
    reached = account.column("reached").longs(totals.setWords());
    reaching = account.column("reaching").longs(totals.setWords());
    if (!account.loading()) {
      try (Account scratch = account.child("transposing")) {
        scratch.variables(8, 3);
        long[] columns = scratch.longs((totals.longestShared() + 63) & -64);
        account.unlessMeasuring(() -> fill(columns, meter));
      }
    }
  }

  private void fill(long[] columns, Meter meter) {
    for (int piece = 0, free = 0; piece <= tree.root(); piece++) {
      if (!tree.isLeaf(piece)) {
        starts[piece] = free;
        free += (tree.end(piece) - tree.start(piece)) * words(tree.lo(piece), tree.hi(piece));
      }
    }

    int n = tree.rules.tape().vertices();
    meter.begin("transposing the labels", n);
    for (int block = 0; n > 0 && block < words(0, n); block++) {
      int count = Math.min(Long.SIZE, n - (block << 6));
      transposeBlock(in, block, count, columns, reached);
      transposeBlock(out, block, count, columns, reaching);
      meter.step(count);
    }
  }

  /** How many words of a set of all vertices a range touches. */
  static int words(int lo, int hi) {
    return ((hi - 1) >> 6) - (lo >> 6) + 1;
  }

  private void transposeBlock(long[] labels, int block, int count, long[] columns, long[] sets) {
    int first = block << 6;
    int lanes = 0;
    for (int i = 0; i < count; i++) {
      int shared = tree.start(tree.leaf(first + i));
      int row = (int) tree.row(first + i);
      lanes = Math.max(lanes, shared);
      // A column may keep stale bits of shorter labels. Those vertices lie outside every piece
      // that has this lane, so the mask below removes them.
      for (int lane = 0; lane < shared; lane += Long.SIZE) {
        columns[lane + i] = labels[row++];
      }
    }
    for (int lane = 0; lane < lanes; lane += Long.SIZE) {
      transpose(columns, lane);
    }
    // Each piece that meets the block is served from the first of its leaves there.
    for (int v = first; v < first + count; v = tree.hi(tree.leaf(v))) {
      for (int piece = tree.leaf(v); piece != tree.root(); ) {
        piece = tree.parent(piece);
        int lo = tree.lo(piece);
        if (v > Math.max(first, lo)) {
          break;
        }
        long mask = BitRows.mask(block, lo, tree.hi(piece));
        int at = starts[piece] + block - (lo >> 6);
        for (int lane = tree.start(piece); lane < tree.end(piece); lane++) {
          sets[at] = columns[lane] & mask;
          at += words(lo, tree.hi(piece));
        }
      }
    }
  }

  /** Transposes a square of 64 by 64 bits, by swapping ever smaller off-diagonal blocks. */
  private static void transpose(long[] rows, int at) {
    long low = 0xFFFF_FFFFL;
    for (int side = 32; side > 0; side >>= 1, low ^= low << side) {
      for (int i = 0; i < Long.SIZE; i = (i + side + 1) & ~side) {
        long swapped = ((rows[at + i] >>> side) ^ rows[at + i + side]) & low;
        rows[at + i] ^= swapped << side;
        rows[at + i + side] ^= swapped;
      }
    }
  }

  /** Makes bit v of {@code into} say whether the root reaches v or, if not forward, v the root. */
  void collect(int root, boolean forward, long[] into, Meter meter) {
    long[] labels = forward ? out : in;
    long[] sets = forward ? reached : reaching;
    int row = (int) tree.row(root);
    int piece = tree.leaf(root);
    Arrays.fill(into, 0);
    for (int v = tree.lo(piece), lane = tree.start(piece); v < tree.hi(piece); v++, lane++) {
      into[v >>> 6] |= (labels[row + (lane >>> 6)] >>> lane & 1) << v;
    }
    meter.step(1);
    while (piece != tree.root()) {
      piece = tree.parent(piece);
      int words = words(tree.lo(piece), tree.hi(piece));
      int at = starts[piece];
      for (int lane = tree.start(piece); lane < tree.end(piece); lane++, at += words) {
        if ((labels[row + (lane >>> 6)] >>> lane & 1) != 0) {
          insert(sets, at, into, tree.lo(piece) >> 6, words);
          meter.step(words);
        }
      }
    }
  }

  private static void insert(long[] sets, int from, long[] into, int to, int words) {
    for (int i = 0; i < words; i++) {
      into[to + i] |= sets[from + i];
    }
  }
}
