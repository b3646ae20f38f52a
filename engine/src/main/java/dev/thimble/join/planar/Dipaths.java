package dev.thimble.join.planar;

import dev.thimble.space.Account;

/**
 * The separator dipaths of a planar graph (Section 3.5), end to end on one line, in 2.75 words a
 * node. {@link DipathSeparators} finds them.
 *
 * <p>An arc between two of Thorup's layers leads from an odd one to an even one beside it, so every
 * path lies within two consecutive layers, which we call a <em>band</em>. Phase 0 has the bands {0,
 * 1}, {2, 3} and so on. Phase 1 has {1, 2}, {3, 4} and so on, for the paths that cross between
 * those. In each phase the dipaths are cut out in at most 6 (log2 n + 1) <em>rounds</em>. Once the
 * earlier rounds are gone, no two dipaths of a round are connected within a band.
 */
public final class Dipaths {
  static final int PHASES = 2;

  /** A separator is three paths to the root, and each is a dipath in both layers of its band. */
  private static final int DIPATHS_PER_HALVING = 6;

  /** Layer numbers are kept modulo this, which is enough to tell neighbouring bands apart. */
  private static final int LAYER_PERIOD = 4;

  /**
   * The round of a node that is on no dipath yet. Real rounds are below 6 * 32, so this is free.
   */
  static final int UNCUT = 255;

  /** The round of an uncut node while it belongs to the part that is being halved. */
  static final int IN_PART = 254;

  /**
   * The dipaths, each listed backwards from its last node to its first. That first node c is stored
   * as ~c, which marks where the dipath's entries end.
   */
  private final int[] line;

  private final byte[] layers;

  /** The round of each node in each phase. It is stored complemented, so that zero means uncut. */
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

  /** The most rounds, in both phases together, that a graph with this many nodes can take. */
  public static int mostRounds(int nodes) {
    return PHASES * DIPATHS_PER_HALVING * (Integer.SIZE - Integer.numberOfLeadingZeros(nodes));
  }

  void setLayer(int c, int layer) {
    layers[c] = (byte) (layer % LAYER_PERIOD);
  }

  public boolean inOddLayer(int c) {
    return layers[c] % 2 == 1;
  }

  /**
   * Whether two nodes lie in the same band. Their bands must be known to be equal or neighbours.
   */
  public boolean sameBand(int phase, int c, int d) {
    return (layers[c] + phase) % LAYER_PERIOD / 2 == (layers[d] + phase) % LAYER_PERIOD / 2;
  }

  public int round(int phase, int c) {
    return ~rounds[PHASES * c + phase] & UNCUT;
  }

  void setRound(int phase, int c, int round) {
    rounds[PHASES * c + phase] = (byte) ~round;
  }

  /** The number of rounds in phase 0. */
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

  /**
   * Ends the dipath that starts at a position, and reverses it if its nodes were added in the
   * direction of its arcs.
   */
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
