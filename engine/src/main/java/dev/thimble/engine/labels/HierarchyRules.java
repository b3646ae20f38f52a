package dev.thimble.engine.labels;

import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a tape is cut into a balanced hierarchy, and which vertices get a lane in the labels.
 *
 * <p>A <em>piece</em> is a stretch of one heavy path of the tape's tree, with all that hangs from
 * it. Larger subtrees come first, so a piece is a range of vertices, from {@code lo} up to {@code
 * hi}. It is cut at its <em>pivot</em>, the vertex of the path under which its middle lies, into
 * the part below, each subtree that hangs from the pivot, and the part from the pivot up. Two cuts
 * at least halve a piece, and every path between two parts meets the pivot's bag.
 *
 * <p>A piece's <em>hubs</em> are the members of that bag or, for a leaf, all its vertices. Each hub
 * has a <em>lane</em> in the label of every vertex of the piece.
 *
 * @param exact whether labels hold distances in the whole graph, so that one separator answers a
 *     pair
 * @param repeats whether a separator has lanes of its own for the members that a larger piece has
 *     as hubs already. Exact labels without them need {@link SeparatorLanes}.
 */
record HierarchyRules(Tape tape, Problem problem, boolean exact, boolean repeats) {
  /** From this width on, repeated hubs take more room than their look-up takes time. */
  private static final int LEAST_WIDTH_WITHOUT_REPEATS = 16;

  /** The pivot of a piece that is not cut. */
  static final int LEAF = -1;

  /**
   * The rules for labels that are yet to be built. Labels of bits are read a word at a time, so a
   * separator's lanes must lie side by side, and hubs are repeated.
   */
  static HierarchyRules of(Tape tape, Problem problem, boolean exact) {
    boolean narrow = tape.shape().width() < LEAST_WIDTH_WITHOUT_REPEATS;
    return new HierarchyRules(tape, problem, exact, exact && (narrow || problem == Problem.REACH));
  }

  /** The same cuts, with every member of a separator among its hubs. */
  HierarchyRules withRepeats() {
    return new HierarchyRules(tape, problem, exact, true);
  }

  /** Whether a pair looks its separator's lanes up. */
  boolean looksUp() {
    return exact && !repeats;
  }

  /** Pieces up to this size are leaves. A lane of bits is cheap, so their leaves are larger. */
  int leafSize() {
    return problem == Problem.REACH ? 32 : 8;
  }

  /**
   * The pivot of a piece, or {@link #LEAF}. A whole tape of several components needs no separator,
   * and has the number of vertices as its pivot.
   */
  int pivot(int lo, int hi) {
    if (hi - lo <= leafSize()) {
      return LEAF;
    }
    if (hi - lo == tape.vertices() && tape.first(hi - 1) > 0) {
      return hi;
    }
    int pivot = (lo + hi) >>> 1;
    while (tape.first(pivot) > lo) {
      pivot = Objects.checkIndex(tape.parent(pivot), hi);
    }
    // Lemma 4 of the 2016 paper: leaves of about a bag's size leave O(n / w) pieces.
    return hi - lo <= 2L * tape.higher(bagOf(pivot)) ? LEAF : pivot;
  }

  /**
   * The bag whose higher members, together with the pivot, form the separator. If the pivot has
   * only one child, that child's bag is taken, since it may be smaller.
   */
  private int bagOf(int pivot) {
    return tape.first(pivot - 1) == tape.first(pivot) ? pivot - 1 : pivot;
  }

  /** Counts a piece's hubs, and lists them in the order of their lanes if given room. */
  int hubs(int lo, int hi, int pivot, int @Nullable [] into) {
    if (pivot == LEAF) {
      for (int v = lo; into != null && v < hi; v++) {
        into[v - lo] = v;
      }
      return hi - lo;
    }
    if (pivot == tape.vertices()) {
      return 0;
    }
    int bag = bagOf(pivot);
    int slot = pivot - bag;
    int last = tape.higher(bag);
    if (repeats && into == null) {
      return last + 1 - slot;
    }
    // Members that lie above the piece, or in the bag of the pivot below it, are hubs of a
    // larger piece already.
    int below = repeats || tape.first(lo) == lo ? LEAF : bagOf(lo);
    int count = 0;
    for (; slot <= last; slot++) {
      int hub = tape.member(bag, slot);
      if (repeats || (hub < hi && (below == LEAF || tape.slot(below, hub) < 0))) {
        if (into != null) {
          into[count] = hub;
        }
        count++;
      }
    }
    return count;
  }

  /** The room that a label of so many lanes takes: words of bits, or entries. */
  long span(long lanes) {
    return problem == Problem.REACH ? (lanes + Long.SIZE - 1) >>> 6 : lanes;
  }
}
