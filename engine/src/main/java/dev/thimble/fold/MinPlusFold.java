package dev.thimble.fold;

import static dev.thimble.engine.MinPlus.INFINITY;
import static dev.thimble.engine.MinPlus.min;

import dev.thimble.engine.Meter;
import dev.thimble.engine.MinPlus;
import dev.thimble.error.NegativeCycleException;
import dev.thimble.space.Account;
import dev.thimble.tape.Arcs;
import dev.thimble.tape.Shape;
import dev.thimble.tape.Step;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * The fold over distances. A frame is a row-major square with a side of at least {@link #TINY},
 * padded with infinity, so that all steps among small bags share one routine with no loops and no
 * branch on the data.
 */
final class MinPlusFold extends Fold {
  private static final int TINY = 5;
  private static final int TINY_CELLS = TINY * TINY;

  /** From this length on, copying a row out and back pays for vector instructions. */
  private static final int VECTOR_ROW = 24;

  /** Two fields, and the variables of the largest step. */
  private static final int OWN_SCALARS = 12 * Integer.SIZE + 15 * Long.SIZE;

  /** By {@link Step#places}: the slots of four higher members and then the fifth, a byte each. */
  private static final long[] TINY_PLACES = tinyPlaces();

  private final long[] cells;
  private final long[] vectors;
  private final long[] row;
  private final long[] column;
  private final long[] spare;
  private final int side;

  /** The kept step's {@link #TINY_PLACES}, or zero if it was not tiny. */
  private long keptPlaces;

  MinPlusFold(Tape tape, long vectorCount, Account account, Meter meter) {
    super(tape, account, meter, half(tape));
    account.charge(OWN_SCALARS);
    side = side(tape.shape().width() + 1);
    cells = account.longs(2 * half(tape));
    vectors = account.longs(vectorCount * side);
    row = account.longs(side);
    column = account.longs(side);
    spare = account.longs(side);
  }

  static long bits(Tape tape, long vectorCount) {
    long vectorCells = Math.min(Shape.HUGE, (vectorCount + 3) * side(tape.shape().width() + 1));
    return OWN_SCALARS + Long.SIZE * (2 * half(tape) + vectorCells);
  }

  private static long half(Tape tape) {
    Shape shape = tape.shape();
    long padding = (long) TINY_CELLS * shape.stackFrames();
    return shape.width() < TINY ? padding : shape.stackCells() + padding;
  }

  private static int side(int size) {
    return Math.max(TINY, size);
  }

  /** Members that a small bag lacks are sent to slots that its real members leave free. */
  private static long[] tinyPlaces() {
    long[] table = new long[1 << TINY];
    for (int mask = 0; mask < table.length; mask++) {
      int count = 0;
      for (int wanted = 1; wanted >= 0; wanted--) {
        for (int slot = 0; slot < TINY; slot++) {
          if ((mask >> slot & 1) == wanted) {
            table[mask] |= (long) slot << (Byte.SIZE * count++);
          }
        }
      }
    }
    return table;
  }

  /** A step that is no root's and has no loop, between bags of at most five. */
  private static boolean tiny(int word) {
    return (word & (Step.WIDE | Step.LOOP | 1)) == 1
        && Step.parentSize(word) <= TINY
        && Step.places(word) != (1 << TINY) - 1;
  }

  @Override
  void steps(int from, int to) {
    for (int v = from; v < to; v++) {
      keptStep(v, tape.step(v));
    }
  }

  @Override
  void keptStep(int v, int word) {
    turnTo(word);
    if (tiny(word)) {
      tinyStep(v, word);
    } else {
      anyStep(v, word);
    }
    if (v == forwardAt || v == backwardAt) {
      carryPair(v);
    }
  }

  private void tinyStep(int v, int word) {
    long[] m = cells;
    if ((word & Step.LEAF) != 0) {
      fillTiny(top);
    } else {
      top -= TINY_CELLS;
    }
    int a = top;
    if (m[a] < 0) {
      throw new NegativeCycleException(tape.name(v));
    }
    tinyArcs(tape.out(), v, Step.out(word), a, 1, row);
    tinyArcs(tape.in(), v, Step.in(word), a, TINY, column);
    long places = TINY_PLACES[Step.places(word)];
    keptPlaces = places;
    if ((word & Step.FIRST) != 0) {
      tinyFirst(a, parentTop, places);
      parentTop += TINY_CELLS;
    } else {
      tinyLater(a, parentTop - TINY_CELLS, places);
    }
  }

  private void fillTiny(int at) {
    for (int i = 0; i < TINY_CELLS; i++) {
      cells[at + i] = INFINITY;
    }
  }

  /** Sets {@code into} to the frame's first row or column, lowered by v's own arcs. */
  private void tinyArcs(Arcs arcs, int v, int mask, int frame, int stride, long[] into) {
    long arc = arcs.start(v + 1) - Integer.bitCount(mask);
    into[0] = min(cells[frame + stride], weightIf(mask & 1, arcs, arc));
    arc += mask & 1;
    into[1] = min(cells[frame + 2 * stride], weightIf(mask >> 1 & 1, arcs, arc));
    arc += mask >> 1 & 1;
    into[2] = min(cells[frame + 3 * stride], weightIf(mask >> 2 & 1, arcs, arc));
    arc += mask >> 2 & 1;
    into[3] = min(cells[frame + 4 * stride], weightIf(mask >> 3 & 1, arcs, arc));
  }

  private static long weightIf(int present, Arcs arcs, long arc) {
    return INFINITY + ((arcs.weight(arc) - INFINITY) & -present);
  }

  /** Writes the parent's whole frame. The first higher member is the parent, in slot 0. */
  private void tinyFirst(int own, int parent, long places) {
    long[] m = cells;
    int p1 = (int) (places >> 8) & 7;
    int p2 = (int) (places >> 16) & 7;
    int p3 = (int) (places >> 24) & 7;
    int fifth = (int) (places >> 32);
    for (int i = 0; i < TINY - 1; i++) {
      int a = own + TINY * (i + 1);
      int b = parent + TINY * ((int) (places >> (Byte.SIZE * i)) & 7);
      long c = column[i];
      m[b] = min(m[a + 1], c + row[0]);
      m[b + p1] = min(m[a + 2], c + row[1]);
      m[b + p2] = min(m[a + 3], c + row[2]);
      m[b + p3] = min(m[a + 4], c + row[3]);
      m[b + fifth] = INFINITY;
    }
    for (int j = 0; j < TINY; j++) {
      m[parent + TINY * fifth + j] = INFINITY;
    }
  }

  private void tinyLater(int own, int parent, long places) {
    long[] m = cells;
    int p1 = (int) (places >> 8) & 7;
    int p2 = (int) (places >> 16) & 7;
    int p3 = (int) (places >> 24) & 7;
    for (int i = 0; i < TINY - 1; i++) {
      int a = own + TINY * (i + 1);
      int b = parent + TINY * ((int) (places >> (Byte.SIZE * i)) & 7);
      long c = column[i];
      m[b] = min(m[b], min(m[a + 1], c + row[0]));
      m[b + p1] = min(m[b + p1], min(m[a + 2], c + row[1]));
      m[b + p2] = min(m[b + p2], min(m[a + 3], c + row[2]));
      m[b + p3] = min(m[b + p3], min(m[a + 4], c + row[3]));
    }
  }

  private void anyStep(int v, int word) {
    keptPlaces = 0;
    departure.decode(v);
    int higher = departure.higher();
    int ownSide = side(higher + 1);
    if ((word & Step.LEAF) != 0) {
      push(higher + 1);
    }
    top -= ownSide * ownSide;
    if (cells[top] < 0
        || ((word & Step.LOOP) != 0 && tape.out().weight(tape.out().find(v, v)) < 0)) {
      throw new NegativeCycleException(tape.name(v));
    }
    if (higher == 0) {
      return;
    }
    for (int j = 0; j < higher; j++) {
      row[j] = cells[top + j + 1];
      column[j] = cells[top + (j + 1) * ownSide];
    }
    addArcs(true, row);
    addArcs(false, column);

    int parentSide = side(departure.parentSize());
    boolean first = (word & Step.FIRST) != 0;
    if (first) {
      parentTop += parentSide * parentSide;
    }
    int parent = parentTop - parentSide * parentSide;
    if (first && higher == parentSide) {
      shrink(top, parent, higher);
    } else {
      if (first) {
        Arrays.fill(cells, parent, parentTop, INFINITY);
      }
      merge(top, ownSide, parent, parentSide, higher);
    }
    meter.work((long) higher * higher / 16);
  }

  private void addArcs(boolean outgoing, long[] into) {
    Arcs arcs = outgoing ? tape.out() : tape.in();
    for (int i = 0, count = departure.findArcs(outgoing); i < count; i++) {
      int j = departure.neighbour(i);
      into[j] = min(into[j], arcs.weight(departure.firstArc() + i));
    }
  }

  /** The common wide step: the parent's bag is this one less v, and has no frame yet. */
  private void shrink(int own, int parent, int higher) {
    long[] m = cells;
    for (int i = 0; i < higher; i++) {
      int a = own + (i + 1) * (higher + 1) + 1;
      int b = parent + i * higher;
      long c = column[i];
      if (!MinPlus.finite(c)) {
        System.arraycopy(m, a, m, b, higher);
      } else if (higher >= VECTOR_ROW) {
        System.arraycopy(m, a, spare, 0, higher);
        relax(spare, c, row, higher);
        System.arraycopy(spare, 0, m, b, higher);
      } else {
        for (int j = 0; j < higher; j++) {
          m[b + j] = min(m[a + j], c + row[j]);
        }
      }
    }
  }

  /** JDK 17 vectorises a loop only if all its arrays have the same index. */
  private static void relax(long[] into, long offset, long[] through, int length) {
    for (int j = 0; j < length; j++) {
      into[j] = min(into[j], offset + through[j]);
    }
  }

  private void merge(int own, int ownSide, int parent, int parentSide, int higher) {
    long[] m = cells;
    for (int i = 0; i < higher; i++) {
      int a = own + (i + 1) * ownSide + 1;
      int b = parent + departure.place(i) * parentSide;
      long c = column[i];
      for (int j = 0; j < higher; j++) {
        int cell = b + departure.place(j);
        m[cell] = min(m[cell], min(m[a + j], c + row[j]));
      }
    }
  }

  @Override
  public long carry(int vector, boolean forward) {
    long[] f = vectors;
    long[] through = forward ? row : column;
    int at = vector * side;
    long head = f[at];
    long places = keptPlaces;
    if (places != 0) {
      long second = min(f[at + 2], head + through[1]);
      long third = min(f[at + 3], head + through[2]);
      long fourth = min(f[at + 4], head + through[3]);
      f[at] = min(f[at + 1], head + through[0]);
      f[at + ((int) (places >> 8) & 7)] = second;
      f[at + ((int) (places >> 16) & 7)] = third;
      f[at + ((int) (places >> 24) & 7)] = fourth;
      f[at + (int) (places >> 32)] = INFINITY;
      return head;
    }
    int higher = departure.higher();
    System.arraycopy(f, at + 1, spare, 0, higher);
    relax(spare, head, through, higher);
    Arrays.fill(f, at, at + side(departure.parentSize()), INFINITY);
    for (int j = 0; j < higher; j++) {
      f[at + departure.place(j)] = spare[j];
    }
    return head;
  }

  @Override
  public boolean monotone() {
    return tape.leastWeight() >= 0;
  }

  @Override
  void push(int size) {
    int end = top + side(size) * side(size);
    Arrays.fill(cells, top, end, INFINITY);
    top = end;
  }

  @Override
  public void preload(int size, int fromSlot, int toSlot, long value) {
    int cell = top + (fromSlot - side(size)) * side(size) + toSlot;
    cells[cell] = Math.min(cells[cell], value);
  }

  @Override
  public long result(int parentSize, int fromSlot, int toSlot) {
    return cells[parentTop + (fromSlot - side(parentSize)) * side(parentSize) + toSlot];
  }

  @Override
  public long link(int j, boolean forward) {
    return (forward ? row : column)[j];
  }

  @Override
  public void clear(int vector) {
    Arrays.fill(vectors, vector * side, (vector + 1) * side, INFINITY);
  }

  @Override
  public void lower(int vector, int slot, long value) {
    vectors[vector * side + slot] = Math.min(get(vector, slot), value);
  }

  @Override
  public long get(int vector, int slot) {
    return vectors[vector * side + slot];
  }
}
