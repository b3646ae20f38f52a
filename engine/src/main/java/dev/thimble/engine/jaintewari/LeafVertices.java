package dev.thimble.engine.jaintewari;

import dev.thimble.space.Account;
import dev.thimble.tape.Tape;

/**
 * Lists V_f, the vertices in the bags from the root down to a leaf f, in the fixed order that gives
 * the paper's pos_f: the query's two ends, each middle separator on the way, and the leaf's own
 * range. A vertex may be listed more than once.
 *
 * <p>The tree is that of the {@link Piece pieces}, cut until they have at most w + 1 vertices. The
 * paper needs a complete tree, so a piece that gets this small above the lowest level stands for
 * all the leaves that would lie beneath it.
 */
final class LeafVertices {
  /** The query's source and target take the first two positions. */
  private static final int ENDS = 2;

  private final Piece piece;
  private final int bagSize;
  private final int height;
  private int source;
  private int target;
  private long leaf;
  private int position;

  LeafVertices(Tape tape, int height, Account account) {
    account.count(this);
    account.variables(2, 0);
    piece = new Piece(tape, Piece.Spacing.POSITIONS, account);
    bagSize = bagSize(tape);
    this.height = height;
  }

  private static int bagSize(Tape tape) {
    return tape.shape().width() + 1;
  }

  /** The depth of the deepest leaf, found by walking down to every leaf. */
  static int height(Tape tape) {
    Piece piece = new Piece(tape, Piece.Spacing.POSITIONS, Account.dryRun());
    int height = 0;
    for (int v = 0; v < tape.vertices(); v = piece.to()) {
      for (piece.toRoot(); piece.size() > bagSize(tape); piece.descend(piece.isRight(v))) {
        piece.split();
      }
      height = Math.max(height, piece.depth());
    }
    return height;
  }

  /** A lower bound on the height, from the number of leaves that it takes to hold all vertices. */
  static int leastHeight(Tape tape) {
    return Integer.SIZE - Integer.numberOfLeadingZeros((tape.vertices() - 1) / bagSize(tape));
  }

  /** The most positions that a leaf has. */
  static long positions(Tape tape, int height) {
    return ENDS + (height + 1L) * bagSize(tape);
  }

  /** Puts a query's ends in every bag. */
  void setEnds(int from, int to) {
    source = from;
    target = to;
  }

  /** Moves to just before the first vertex of a leaf. */
  void start(long turns) {
    leaf = turns;
    position = -1;
    piece.toRoot();
    splitUnlessLeaf();
  }

  /** Moves to the next vertex, and says whether there is one. */
  boolean next() {
    position++;
    while (!atLeaf() && position - ENDS >= piece.addressBelow()) {
      piece.descend((leaf >>> (height - 1 - piece.depth()) & 1) != 0);
      splitUnlessLeaf();
    }
    return !atLeaf() || slot() < piece.size();
  }

  int position() {
    return position;
  }

  int vertex() {
    if (position < ENDS) {
      return position == 0 ? source : target;
    }
    return atLeaf() ? piece.from() + slot() : piece.middle.member(slot());
  }

  private int slot() {
    return position - ENDS - piece.address();
  }

  private boolean atLeaf() {
    return piece.size() <= bagSize;
  }

  private void splitUnlessLeaf() {
    if (!atLeaf()) {
      piece.split();
    }
  }
}
