package dev.thimble.engine.labels;

import dev.thimble.space.Account;

/**
 * The first 32 lanes of each vertex's reachability labels, beside what finds the common piece of
 * two vertices among them. A pair that the top few cuts separate then costs one read an end.
 *
 * <p>In the lanes of each piece, a vertex's <em>turns</em> hold the number of the part that it lies
 * in, and its <em>stops</em> mark the last lane. The lowest bit in which two vertices' turns differ
 * lies in their smallest common piece, and the next stop ends the lanes that they share. Parts
 * beyond the numbers that the lanes can hold get turn 0, and nothing of any smaller piece.
 */
final class LabelPrefixes {
  /** The prefixes do not reach down to the pair's smallest common piece. */
  static final long UNDECIDED = -1;

  /**
   * Two words for each vertex. The first has its incoming lanes in the high half and its turns in
   * the low half. The second has its outgoing lanes and its stops.
   */
  private final long[] prefixes;

  LabelPrefixes(Labels labels, Account account) {
    prefixes = account.column("prefixes").longs(2L * labels.tree().rules.tape().vertices());
    try (Account scratch = account.child("heads")) {
      scratch.variables(6, 2);
      if (prefixes.length > 0 && !account.loading()) {
        fill(labels, prefixes);
      }
    }
  }

  /**
   * Visits the pieces from the largest down. Until a piece is visited, the two words of its first
   * vertex hold its turns and its stops. The high half of the first is 1 if the piece has no
   * number.
   */
  private static void fill(Labels labels, long[] prefixes) {
    PieceTree tree = labels.tree();
    for (int piece = tree.root(); piece >= 0; piece--) {
      if (!tree.isLeaf(piece)) {
        number(tree, piece, prefixes);
        continue;
      }
      int turns = (int) prefixes[2 * tree.lo(piece)];
      int stops = (int) prefixes[2 * tree.lo(piece) + 1];
      long lanes = 0xFFFF_FFFFL >>> Integer.numberOfLeadingZeros(stops);
      for (int v = tree.lo(piece); v < tree.hi(piece); v++) {
        int row = (int) tree.row(v);
        prefixes[2 * v] = word(turns, ((BitRows) labels.in()).words[row] & lanes);
        prefixes[2 * v + 1] = word(stops, ((BitRows) labels.out()).words[row] & lanes);
      }
    }
  }

  /** Hands a piece's turns and stops on to its parts, with its own added if they fit. */
  private static void number(PieceTree tree, int piece, long[] prefixes) {
    int start = tree.start(piece);
    int end = tree.end(piece);
    int turns = (int) prefixes[2 * tree.lo(piece)];
    boolean fits = prefixes[2 * tree.lo(piece)] >>> Integer.SIZE == 0 && end <= Integer.SIZE;
    int stops = (int) prefixes[2 * tree.lo(piece) + 1] | (fits && end > start ? 1 << (end - 1) : 0);
    int parts = 0;
    for (int part = piece - 1; part >= 0; part = tree.sibling(part)) {
      parts++;
    }
    // The large parts come first: that from the pivot up, if there is a pivot, and then by vertex.
    int turn = end > start ? 0 : parts - 1;
    for (int part = piece - 1; part >= 0; part = tree.sibling(part)) {
      boolean numbered = fits && (long) turn >>> (end - start) == 0;
      prefixes[2 * tree.lo(part)] = numbered ? word(turns | turn << start, 0) : word(turns, 1);
      prefixes[2 * tree.lo(part) + 1] = stops;
      turn = turn == 0 ? parts - 1 : turn - 1;
    }
  }

  /** The answer for a pair, or {@link #UNDECIDED}. */
  long between(int from, int to) {
    long target = prefixes[2 * to];
    long source = prefixes[2 * from + 1];
    int differing = (int) (prefixes[2 * from] ^ target);
    int stops = (int) source & (differing | -differing);
    int hubs = (int) ((source & target) >>> Integer.SIZE) & (stops ^ (stops - 1));
    return stops == 0 ? UNDECIDED : BitRows.answer(hubs);
  }

  private static long word(int low, long high) {
    return Integer.toUnsignedLong(low) | high << Integer.SIZE;
  }
}
