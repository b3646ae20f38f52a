package dev.thimble.engine.jaintewari;

import dev.thimble.space.Account;
import dev.thimble.tape.Tape;
import java.util.Objects;

/**
 * A cursor on a binary decomposition of depth O(log n), which is worked out from the tape's tree as
 * the cursor moves. It stands in for Theorem 4 of Jain and Tewari, in a constant number of words.
 *
 * <p>A <em>spine</em> is a chain of first children, which are the largest. In the tape's order a
 * spine's subtree is a row of <em>items</em>: vertices of the spine, and whole subtrees that hang
 * from it. A piece is a run of items, and so one range of vertices. It owns the arcs whose lower
 * end is in that range, and meets the rest of the graph only in its {@link #lower} and {@link
 * #upper} separators. It is cut between the two items nearest its middle. A piece that is one
 * hanging subtree is cut along that subtree's own spine.
 */
final class Piece {
  /**
   * How many bits a walk stores for each split on the way down to a piece: a fixed number, and some
   * for each member of the middle separator. From this the cursor computes the piece's {@link
   * #address} in the walk's array.
   */
  enum Spacing {
    /** The call records of a {@link PrunedWalk}. */
    CALL_RECORDS(PrunedWalk.FLAGS, SeparatorMarks.BITS_PER_MEMBER),

    /** The positions of {@link LeafVertices}. */
    POSITIONS(0, 1),

    /** For {@link PieceBags}, which keeps nothing. */
    NONE(0, 0);

    final int perCut;
    final int perMember;

    Spacing(int perCut, int perMember) {
      this.perCut = perCut;
      this.perMember = perMember;
    }
  }

  /** The number of entries that {@link #save} writes. */
  static final int SAVED_ENTRIES = 11;

  /**
   * The vertices that the piece shares with the arcs of earlier vertices. Any that lie beyond the
   * piece's range are in the upper separator too.
   */
  final Separator lower;

  /** The vertices that its two halves share, once it is split. */
  final Separator middle;

  /**
   * The vertices that it shares with the arcs of later vertices. None lies in the piece's range.
   */
  final Separator upper;

  private final Separator nothing;
  private final Tape tape;
  private final Spacing spacing;
  private int from;
  private int cut;
  private int to;
  private int depth;

  /** The leaf at the foot of the spine. A vertex is on the spine if its subtree starts here. */
  private int foot;

  private int address;

  /** Starts at the root, which is the whole tape. */
  Piece(Tape tape, Spacing spacing, Account account) {
    this.tape = tape;
    this.spacing = spacing;
    account.count(this);
    lower = new Separator(tape, account);
    middle = new Separator(tape, account);
    upper = new Separator(tape, account);
    nothing = new Separator(tape);
    toRoot();
  }

  /**
   * The most splits above a piece, if only pieces of more than n / 2^halvings vertices are split.
   *
   * <p>Along one spine, a piece is at least as large as its child and its grandchild together, as
   * long as both have several items. Otherwise there would have been a cut nearer to its middle. So
   * an item that is d cuts down is at most 1 / Fibonacci(d) of the spine's subtree, and a hanging
   * one is at most half of it in any case. That is at worst three cuts for each halving.
   */
  static int mostSplits(int halvings) {
    return halvings == 0 ? 0 : 3 * halvings + 1;
  }

  void toRoot() {
    from = 0;
    to = tape.vertices();
    foot = 0;
    depth = 0;
    address = 0;
    lower.clear();
    upper.clear();
  }

  /**
   * Finds the cut of a piece of two vertices or more, in O(log² n) reads of the tape. Usually a few
   * are enough.
   */
  void split() {
    if (tape.first(to - 1) == from) {
      foot = from;
    }
    int centre = (from + to) >>> 1;
    int start = centre;
    int end = centre + 1;
    if (tape.first(centre) != foot) {
      start = hangingStart(centre);
      end = hangingEnd(start, end);
    }
    cut = (long) from + to <= (long) start + end ? start : end;
    int last = cut - 1;
    middle.set(
        tape.first(last) == foot ? Separator.above(last) : Separator.bag(tape.parent(last)),
        address + spacing.perCut);
  }

  /** Where the hanging subtree that holds v starts. Each iteration climbs past a whole spine. */
  private int hangingStart(int v) {
    for (int limit = v; ; ) {
      // Each iteration must move left. Checking that keeps a damaged tape from causing an endless
      // loop.
      int start = Objects.checkIndex(tape.first(v), limit + 1);
      limit = start - 1;
      // The vertex just before a spine's subtree is an earlier sibling of the spine's top.
      v = tape.parent(start - 1);
      if (v == tape.vertices() || tape.first(v) == foot) {
        return start;
      }
    }
  }

  /**
   * Finds where the hanging subtree that starts at {@code start} ends, by a binary search among its
   * siblings. The end is known to be {@code least} or later.
   */
  private int hangingEnd(int start, int least) {
    int end = Math.min(to, tape.parent(start - 1));
    while (tape.first(end - 1) != start) {
      if (least >= end) {
        throw new IllegalStateException("no subtree starts at " + start);
      }
      end = tape.first(end - 1);
      if (tape.first(end - 1) != start) {
        int probe = (least + end) >>> 1;
        int sibling = hangingStart(probe);
        if (sibling == start) {
          least = probe + 1;
        } else {
          end = sibling;
        }
      }
    }
    return end;
  }

  /** Moves to a half of this split piece. */
  void descend(boolean right) {
    address = addressBelow();
    depth++;
    lower.set(lower(right));
    upper.set(upper(right));
    from = from(right);
    to = to(right);
  }

  /**
   * Whether this split piece is one hanging subtree. Then its lower separator is a subset of its
   * upper one, and neither half uses it.
   */
  boolean hangs() {
    return from == foot;
  }

  int from() {
    return from;
  }

  /** The first vertex of a half. */
  int from(boolean right) {
    return right ? cut : from;
  }

  int to() {
    return to;
  }

  /** One past the last vertex of a half. */
  int to(boolean right) {
    return right ? to : cut;
  }

  /** The lower separator of a half. */
  Separator lower(boolean right) {
    if (right) {
      return middle;
    }
    return hangs() ? nothing : lower;
  }

  /** The upper separator of a half. */
  Separator upper(boolean right) {
    return right ? upper : middle;
  }

  /** Whether v is at the cut or beyond it. */
  boolean isRight(int v) {
    return v >= cut;
  }

  int size() {
    return to - from;
  }

  int depth() {
    return depth;
  }

  /**
   * The number of bits that the splits above this piece take, which is where its own bits start.
   */
  int address() {
    return address;
  }

  /** The address of either half. */
  int addressBelow() {
    return middle.address() + spacing.perMember * middle.size();
  }

  /** Saves this piece, which must be split, for {@link #restore}. */
  void save(int[] entries, int at) {
    entries[at++] = depth;
    entries[at++] = foot;
    entries[at++] = from;
    entries[at++] = cut;
    entries[at++] = to;
    entries[at++] = address;
    entries[at++] = middle.name();
    entries[at++] = lower.name();
    entries[at++] = lower.address();
    entries[at++] = upper.name();
    entries[at] = upper.address();
  }

  /** Moves to the piece saved here, if that has the wanted depth; says whether it has. */
  boolean restore(int[] entries, int at, int wantedDepth) {
    if (entries[at] != wantedDepth) {
      return false;
    }
    depth = entries[at++];
    foot = entries[at++];
    from = entries[at++];
    cut = entries[at++];
    to = entries[at++];
    address = entries[at++];
    middle.set(entries[at++], address + spacing.perCut);
    lower.set(entries[at++], entries[at++]);
    upper.set(entries[at++], entries[at]);
    return true;
  }
}
