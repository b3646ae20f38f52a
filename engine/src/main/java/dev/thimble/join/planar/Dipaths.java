package dev.thimble.join.planar;

import dev.thimble.space.Account;

/**
 * The separator dipaths of a planar graph (Section 3.5), end to end on one line, in 2.75 words a
 * node. {@link DipathSeparators} finds them.
 *
 * <p>An arc between two of Thorup's layers leads from an odd one to an even one beside it, so every
 * path lies in a <em>band</em> of two. Phase 0 has the bands {0, 1}, {2, 3} and so on. Phase 1 has
 * {1, 2}, {3, 4} and so on, for the paths that cross between those. In each phase the dipaths are
 * cut out in at most 6 (log2 n + 1) <em>rounds</em>. Once the earlier rounds are gone, no two
 * dipaths of a round are connected within a band.
 */
public final class Dipaths {
  static final int PHASES = 2;

  /** In place of a round while separating. A real one is below 6 * 32. */
  static final int UNCUT = 255;

  static final int IN_HAND = 254;

  /** Each dipath against its arcs, and with its first node, which ends it here, as ~c. */
  private final int[] line;

  /** Modulo 4, which tells neighbours' bands apart. */
  private final byte[] layers;

  /** By phase and node, and complemented so that all start uncut. */
  private final byte[] rounds;

  private int length;
  private int firstPhaseRounds;
  private int allRounds;

  Dipaths(int nodes, Account account) {
    account.count(this);
    line = account.ints((long) PHASES * nodes);
    layers = account.bytes(nodes);
    rounds = account.bytes((long) PHASES * nodes);
  }

  /** No graph of so many nodes takes more rounds: each halving cuts at most 6 dipaths. */
  public static int mostRounds(int nodes) {
    return PHASES * 6 * (Integer.SIZE - Integer.numberOfLeadingZeros(nodes));
  }

  void setLayer(int c, int layer) {
    layers[c] = (byte) (layer % 4);
  }

  public boolean inOddLayer(int c) {
    return layers[c] % 2 == 1;
  }

  /** For two nodes at most one layer from a common band. */
  public boolean sameBand(int phase, int c, int d) {
    return (layers[c] + phase) % 4 / 2 == (layers[d] + phase) % 4 / 2;
  }

  public int round(int phase, int c) {
    return ~rounds[PHASES * c + phase] & UNCUT;
  }

  void setRound(int phase, int c, int round) {
    rounds[PHASES * c + phase] = (byte) ~round;
  }

  /** The rounds of phase 0. */
  public int firstPhaseRounds() {
    return firstPhaseRounds;
  }

  public int allRounds() {
    return allRounds;
  }

  /** Adds a node to the last dipath. Phase 0 adds every node once, before phase 1 adds any. */
  void add(int phase, int c, int round) {
    line[length++] = c;
    setRound(phase, c, round);
    allRounds = Math.max(allRounds, phase * firstPhaseRounds + round + 1);
    firstPhaseRounds = phase == 0 ? allRounds : firstPhaseRounds;
  }

  /** Ends the dipath that starts at a position, and turns it round if it came along its arcs. */
  void finish(int start, boolean alongArcs) {
    for (int i = start, j = length - 1; alongArcs && i < j; i++, j--) {
      int c = line[i];
      line[i] = line[j];
      line[j] = c;
    }
    line[length - 1] = ~line[length - 1];
  }

  public int length() {
    return length;
  }

  public int node(int position) {
    return line[position] < 0 ? ~line[position] : line[position];
  }

  /** The position after the dipath that starts at this one. */
  public int end(int start) {
    int last = start;
    while (line[last] >= 0) {
      last++;
    }
    return last + 1;
  }
}
