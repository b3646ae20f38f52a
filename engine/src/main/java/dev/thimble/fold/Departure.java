package dev.thimble.fold;

import dev.thimble.space.Account;
import dev.thimble.tape.Arcs;
import dev.thimble.tape.Step;
import dev.thimble.tape.Tape;

/**
 * One step of a fold, decoded for a bag of any size: where the bag's higher members sit in the
 * parent's bag, and which of them the leaving vertex has arcs with. Higher members are numbered
 * from 0, so member j holds slot j + 1. A narrow step is read from its masks, and a wide one by
 * merging sorted lists.
 */
public final class Departure {
  private static final int SCALARS = 4 * Integer.SIZE + Long.SIZE;

  private final Tape tape;
  private final int[] places;
  private final int[] neighbours;
  private int vertex;
  private int word;
  private int higher;
  private int parentSize;
  private long firstArc;

  /** With room for the tape's widest bag. */
  public Departure(Tape tape, Account account) {
    this.tape = tape;
    account.charge(SCALARS);
    places = account.ints(tape.shape().width());
    neighbours = account.ints(tape.shape().width());
  }

  /** What a departure is charged. */
  public static long bits(Tape tape) {
    return SCALARS + 2L * Integer.SIZE * tape.shape().width();
  }

  /** Decodes the step of v. */
  public void decode(int v) {
    vertex = v;
    word = tape.step(v);
    if ((word & Step.WIDE) == 0) {
      higher = unpack(Step.places(word), places);
      parentSize = Step.parentSize(word);
      return;
    }
    int parent = tape.parent(v);
    higher = tape.higher(v);
    parentSize = tape.higher(parent) + 1;
    places[0] = 0;
    long own = tape.bagStart(v);
    long above = tape.bagStart(parent) - 1;
    for (int j = 1, slot = 1; j < higher; slot++) {
      places[j] = slot;
      if (higher == parentSize || tape.member(above + slot) == tape.member(own + j)) {
        j++;
      } else if (slot >= parentSize) {
        throw tape.file().damaged("expected bag " + v + " inside its parent's, but found it apart");
      }
    }
  }

  private static int unpack(int mask, int[] into) {
    int count = 0;
    for (; mask != 0; mask &= mask - 1) {
      into[count++] = Integer.numberOfTrailingZeros(mask);
    }
    return count;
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
   * Finds the arcs to the higher members, or from them, and returns their number. Arc i is then
   * {@code firstArc() + i}, and its other end is the higher member {@code neighbour(i)}.
   */
  int findArcs(boolean outgoing) {
    Arcs arcs = outgoing ? tape.out() : tape.in();
    long end = arcs.start(vertex + 1);
    if ((word & Step.WIDE) == 0) {
      int count = unpack(outgoing ? Step.out(word) : Step.in(word), neighbours);
      firstArc = end - count;
      return count;
    }
    firstArc = arcs.firstFrom(vertex, vertex + 1);
    long bag = tape.bagStart(vertex);
    int count = 0;
    for (int j = 0; firstArc + count < end && j < higher; j++) {
      if (tape.member(bag + j) == arcs.end(firstArc + count)) {
        neighbours[count++] = j;
      }
    }
    return count;
  }

  long firstArc() {
    return firstArc;
  }

  int neighbour(int arc) {
    return neighbours[arc];
  }
}
