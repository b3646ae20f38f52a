package dev.thimble.fold;

import dev.thimble.space.Account;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.BagCursor;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Tape;
import java.util.Objects;

/**
 * Decodes what a fold needs to eliminate a vertex, for a bag of any size: where the bag's higher
 * members sit in the parent's bag, and which of them the vertex has arcs with. Higher members are
 * numbered from 0, so member j holds slot j + 1. For a narrow bag this comes from the masks of its
 * {@link BagWord}, and for a wide one from the tape's sorted lists.
 */
public final class BagDecoder {
  /**
   * If the parent's bag is this many times as large as the child's, a binary search for each member
   * is quicker than a merge of the two bags.
   */
  private static final int SEARCH_RATIO = 6;

  private final Tape tape;
  private final BagCursor bag;
  private final ArcCursor out;
  private final ArcCursor in;
  private final int[] places;
  private int vertex;
  private int word;
  private int higher;
  private int parentSize;

  /** With room for the tape's widest bag. */
  public BagDecoder(Tape tape, Account account) {
    this.tape = tape;
    account.count(this);
    places = account.ints(tape.shape().width());
    bag = tape.bagCursor();
    out = tape.outCursor();
    in = tape.inCursor();
    // The cursors move only for wide bags, so on a tape without those they hold nothing.
    if (tape.shape().width() >= BagWord.NARROW) {
      account.count(bag);
      account.count(out);
      account.count(in);
    }
  }

  /** Decodes the bag of v. */
  public void decode(int v) {
    vertex = v;
    word = tape.bagWord(v);
    if ((word & BagWord.WIDE) == 0) {
      higher = 0;
      for (int mask = BagWord.places(word); mask != 0; mask &= mask - 1) {
        places[higher++] = Integer.numberOfTrailingZeros(mask);
      }
      parentSize = BagWord.parentSize(word);
      return;
    }
    int parent = tape.parent(v);
    higher = bag.moveTo(v);
    parentSize = tape.higher(parent) + 1;
    if (higher == parentSize) {
      for (int j = 0; j < higher; j++) {
        places[j] = j;
      }
    } else {
      findPlaces(parent);
    }
  }

  /**
   * Finds each higher member in the parent's bag, and then moves the cursor back to the child's.
   */
  private void findPlaces(int parent) {
    places[0] = 0;
    for (int j = 1; j < higher; j++) {
      places[j] = bag.member(j);
    }
    bag.moveTo(parent);
    if (SEARCH_RATIO * higher < parentSize) {
      for (int j = 1; j < higher; j++) {
        places[j] = bag.indexOf(places[j], parentSize - 1) + 1;
      }
    } else {
      for (int j = 1, slot = 1; j < higher; slot++) {
        if (bag.member(Objects.checkIndex(slot, parentSize) - 1) == places[j]) {
          places[j++] = slot;
        }
      }
    }
    bag.moveTo(vertex);
  }

  /** The number of higher members; zero for a root. */
  public int higher() {
    return higher;
  }

  /** The size of the parent's bag. */
  public int parentSize() {
    return parentSize;
  }

  /** The slot of higher member j in the parent's bag. */
  public int place(int j) {
    return places[j];
  }

  /**
   * Finds the vertex's arcs to its higher members, or from them, and returns their number. Arcs are
   * sorted by their other end, so these are the last in the vertex's list.
   */
  int findArcs(boolean outgoing) {
    return (word & BagWord.WIDE) == 0
        ? Integer.bitCount(outgoing ? BagWord.out(word) : BagWord.in(word))
        : (outgoing ? out : in).moveTo(vertex, vertex + 1);
  }

  /** The higher member at the other end of one of the arcs that were found. */
  int neighbour(boolean outgoing, int arc) {
    if ((word & BagWord.WIDE) != 0) {
      return bag.indexOf((outgoing ? out : in).end(arc), higher);
    }
    int mask = outgoing ? BagWord.out(word) : BagWord.in(word);
    for (; arc > 0; arc--) {
      mask &= mask - 1;
    }
    return Integer.numberOfTrailingZeros(mask);
  }
}
