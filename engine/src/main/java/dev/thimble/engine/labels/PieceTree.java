package dev.thimble.engine.labels;

import dev.thimble.counted.CommonAncestors;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import java.util.Arrays;

/**
 * A {@link HierarchyRules}'s pieces as a stored tree, numbered in post-order, and where each label
 * lies.
 */
final class PieceTree {

  final HierarchyRules rules;

  /** The root has no entry. */
  private final int[] parents;

  private final int[] los;
  private final int[] his;
  private final int[] ends;

  /** For a leaf: where the label of vertex 0 would lie, were all labels as long as this leaf's. */
  private final long[] origins;

  private final int[] leaves;
  private final CommonAncestors lca;

  PieceTree(HierarchyRules rules, LabelTotals totals, Account account, Meter meter) {
    this.rules = rules;
    long pieces = totals.pieces();

    parents = account.column("parents").ints(pieces - 1);
    los = account.column("starts").ints(pieces);
    his = account.column("ends").ints(pieces);
    ends = account.column("lane ends").ints(pieces);
    origins = account.column("origins").longs(pieces);
    leaves = account.column("leaves").ints(rules.tape().vertices());
    if (!account.loading()) {
      try (Account scratch = account.child("balancing")) {
        scratch.variables(1, 1);
        meter.begin("balancing", pieces);
        int[] path = scratch.ints(PieceCursor.depths(rules.tape()));
        PieceCursor walk = new PieceCursor(rules, scratch);
        account.unlessMeasuring(() -> fill(walk, path, totals.span(), meter));
      }
    }
    lca = new CommonAncestors(parents, (int) (pieces - 1), account);
  }

  private void fill(PieceCursor walk, int[] path, long free, Meter meter) {
    for (int piece = root(); walk.next(); piece--) {
      path[walk.depth] = piece;
      if (walk.depth > 0) {
        parents[piece] = path[walk.depth - 1];
      }
      los[piece] = walk.lo;
      his[piece] = walk.hi;
      ends[piece] = Math.toIntExact(walk.end);
      if (walk.pivot == HierarchyRules.LEAF) {
        long span = rules.span(walk.end);
        origins[piece] = free - walk.hi * span;
        free -= (walk.hi - walk.lo) * span;
        Arrays.fill(leaves, walk.lo, walk.hi, piece);
      }
      meter.step(1);
    }
  }

  int root() {
    return parents.length;
  }

  int parent(int piece) {
    return parents[piece];
  }

  /**
   * The part before this one in the same piece, or -1 for the first. A piece's last part has the
   * piece's number less 1.
   */
  int sibling(int part) {
    return los[part] == los[parents[part]] ? -1 : leaves[los[part]] - 1;
  }

  int lo(int piece) {
    return los[piece];
  }

  int hi(int piece) {
    return his[piece];
  }

  /** A piece's first lane. */
  int start(int piece) {
    return piece == root() ? 0 : ends[parents[piece]];
  }

  /** The lane after a piece's last. */
  int end(int piece) {
    return ends[piece];
  }

  boolean isLeaf(int piece) {
    return piece == 0 || leaves[los[piece]] == piece;
  }

  /** The smallest piece that holds a vertex. */
  int leaf(int v) {
    return leaves[v];
  }

  /** The smallest piece that holds both. */
  int common(int u, int v) {
    return lca.of(leaves[u], leaves[v]);
  }

  /** Where the label of v lies in its {@link LabelRows}. */
  long row(int v) {
    int leaf = leaves[v];
    return origins[leaf] + v * rules.span(ends[leaf]);
  }

  /** Lists a piece's hubs by lane, and returns their number. */
  int hubs(int piece, int[] into) {
    if (start(piece) == end(piece)) {
      return 0;
    }
    return rules.hubs(los[piece], his[piece], pivot(piece), into);
  }

  int pivot(int piece) {
    return isLeaf(piece) ? HierarchyRules.LEAF : los[piece - 1];
  }
}
