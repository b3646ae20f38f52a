package dev.thimble.engine.labels;

import dev.thimble.engine.IndexReader;
import dev.thimble.engine.IndexWriter;
import dev.thimble.space.Account;
import dev.thimble.tape.Tape;

/**
 * The first 32 lanes of each vertex's reachability labels, beside what finds the common piece of
 * two vertices among them. A pair that the top few cuts separate then costs one read an end.
 *
 * <p>In the lanes of each piece, a vertex's <em>turns</em> hold the number of the part that it lies
 * in, and its <em>stops</em> mark the last lane. The lowest bit in which two vertices' turns differ
 * lies in their smallest common piece, and the next stop ends the lanes that they share. Parts
 * beyond the numbers that the lanes can hold get turn 0, and nothing of any smaller piece.
 */
final class Heads {
  /** The heads do not reach down to the pair's smallest common piece. */
  static final long UNDECIDED = -1;

  private static final int TURNS = 0;
  private static final int STOPS = 1;
  private static final int OUT = 2;
  private static final int IN = 3;
  private static final int FIELDS = 4;
  private static final int SCALARS = 10 * Integer.SIZE;

  private final int[] heads;

  Heads(Labels labels, Account account) {
    Hierarchy tree = labels.tree();
    int n = tree.scheme.tape().vertices();
    heads = account.ints((long) FIELDS * n);
    try (Account scratch = account.child("heads")) {
      scratch.charge(SCALARS);
      int[] turns = scratch.ints(tree.root() + 1);
      int[] stops = scratch.ints(tree.root() + 1);
      byte[] unnumbered = scratch.bytes(tree.root() + 1);
      for (int piece = tree.root(); piece >= 0; piece--) {
        if (!tree.isLeaf(piece)) {
          number(tree, piece, turns, stops, unnumbered);
        }
      }
      for (int v = 0; v < n; v++) {
        int leaf = tree.leaf(v);
        int row = (int) tree.row(v);
        int lanes = (int) (0xFFFF_FFFFL >>> Integer.numberOfLeadingZeros(stops[leaf]));
        heads[FIELDS * v + TURNS] = turns[leaf];
        heads[FIELDS * v + STOPS] = stops[leaf];
        heads[FIELDS * v + OUT] = (int) ((BitRows) labels.out()).words[row] & lanes;
        heads[FIELDS * v + IN] = (int) ((BitRows) labels.in()).words[row] & lanes;
      }
    }
  }

  /** Reads what {@link #save} wrote. */
  Heads(IndexReader saved, Account account) {
    heads = saved.ints(account);
  }

  void save(IndexWriter out) {
    out.ints(heads);
  }

  /** What is kept. */
  static long bits(Tape tape) {
    return (long) FIELDS * Integer.SIZE * tape.vertices();
  }

  /** What is held beside that while the heads are made. */
  static long scratchBits(Census census) {
    return SCALARS + (2 * Integer.SIZE + Byte.SIZE) * census.pieces();
  }

  /** Hands a piece's turns and stops on to its parts, with its own added if they fit. */
  private static void number(
      Hierarchy tree, int piece, int[] turns, int[] stops, byte[] unnumbered) {
    int start = tree.start(piece);
    int end = tree.end(piece);
    boolean fits = unnumbered[piece] == 0 && end <= Integer.SIZE;
    int parts = 0;
    for (int part = piece - 1; part >= 0; part = tree.sibling(part)) {
      parts++;
    }
    // The large parts come first: that from the pivot up, if there is a pivot, and then by vertex.
    int turn = end > start ? 0 : parts - 1;
    for (int part = piece - 1; part >= 0; part = tree.sibling(part)) {
      boolean numbered = fits && (long) turn >>> (end - start) == 0;
      turns[part] = turns[piece] | (numbered ? turn << start : 0);
      stops[part] = stops[piece] | (fits && end > start ? 1 << (end - 1) : 0);
      unnumbered[part] = (byte) (numbered ? 0 : 1);
      turn = turn == 0 ? parts - 1 : turn - 1;
    }
  }

  /** The answer for a pair, or {@link #UNDECIDED}. */
  long between(int from, int to) {
    int differing = heads[FIELDS * from + TURNS] ^ heads[FIELDS * to + TURNS];
    int stops = heads[FIELDS * from + STOPS] & (differing | -differing);
    int shared = stops ^ (stops - 1);
    int hubs = heads[FIELDS * from + OUT] & heads[FIELDS * to + IN] & shared;
    return stops == 0 ? UNDECIDED : BitRows.answer(hubs);
  }
}
