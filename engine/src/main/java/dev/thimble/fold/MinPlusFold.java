package dev.thimble.fold;

import static dev.thimble.fold.SmallFrames.weightIf;
import static dev.thimble.spi.MinPlus.INFINITY;
import static dev.thimble.spi.MinPlus.min;

import dev.thimble.error.NegativeCycleException;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * The fold over distances. The frame of a bag with up to five members is a row-major square of that
 * side, padded with infinity, so that eliminating a vertex among such bags needs no loop and no
 * branch on a weight. Entry 5 i + j of the square is the path from slot i to slot j. Larger bags
 * have {@link WideFrames}.
 */
final class MinPlusFold extends Fold {
  private static final int LEAF_BIT = Integer.numberOfTrailingZeros(BagWord.LEAF);

  /** The meter is told of one unit of work for this many entries of a wide frame. */
  private static final int ENTRIES_PER_WORK = 16;

  /** The two stacks of small frames, and then the {@link #blank} frame. */
  private final long[] entries;

  private final long[] vectors;

  // The links from and to the vertex that was eliminated last, by higher member.
  private final long[] row;
  private final long[] column;

  private final long[] spare;
  private final int side;
  private final boolean negative;
  private final ArcCursor out;
  private final ArcCursor in;
  private final SmallChain chain;
  private final WideFrames wide;

  /** The start of a small frame whose entries always stay infinite. */
  private final int blank;

  /**
   * The {@link SmallFrames#places} of the vertex that was eliminated last, or zero if that vertex
   * needed the decoder.
   */
  private long keptPlaces;

  MinPlusFold(Tape tape, long vectorCount, Account account, Meter meter) {
    super(tape, account, meter, stackLength(tape));
    account.variables(10, 13);
    out = account.count(tape.outCursor());
    in = account.count(tape.inCursor());
    wide = new WideFrames(tape, account);
    side = side(tape.shape().width() + 1);
    negative = tape.leastWeight() < 0;
    chain = new SmallChain(tape, out, in, account);
    entries = account.longs(2 * stackLength(tape) + SmallFrames.ENTRIES);
    blank = entries.length - SmallFrames.ENTRIES;
    account.unlessMeasuring(() -> Arrays.fill(entries, blank, entries.length, INFINITY));
    vectors = account.longs(vectorCount * side);
    row = account.longs(side);
    column = account.longs(side);
    spare = account.longs(side);
  }

  private static long stackLength(Tape tape) {
    return (long) SmallFrames.ENTRIES * tape.shape().stackFrames();
  }

  private static int side(int size) {
    return Math.max(SmallFrames.SIDE, size);
  }

  @Override
  public void reset() {
    super.reset();
    wide.clear();
  }

  @Override
  void eliminateAll(int from, int to) {
    for (int v = from; v < to; ) {
      int word = tape.bagWord(v);
      if (Integer.bitCount(BagWord.places(word)) <= 2
          && v != forwardAt
          && v != backwardAt
          && SmallFrames.fits(word)) {
        selectStacks(word);
        eliminateTiny(v++, word);
        continue;
      }
      if (!SmallFrames.fits(word) && v != forwardAt && v != backwardAt) {
        selectStacks(word);
        eliminateDecoded(v++, word, false);
        continue;
      }
      eliminateAndKeep(v++, word);
      if (mayStartChain(v, to)
          && SmallChain.continuesChain(word)
          && SmallChain.continuesChain(tape.bagWord(v))) {
        v = followChain(v, chainLimit(v, to), word);
      }
    }
  }

  /**
   * Lets the {@link SmallChain} eliminate vertices from v on, and returns the first that is left.
   */
  private int followChain(int v, int limit, int lastWord) {
    boolean forward = forwardAt == v;
    boolean backward = backwardAt == v;

    parentTop -= SmallFrames.ENTRIES;
    chain.load(entries, parentTop, vectors, side, lastWord);
    int end = chain.run(v, limit, forward, backward);
    int word = tape.bagWord(end - 1);
    selectStacks(word);
    chain.store(entries, parentTop, word);
    parentTop += SmallFrames.ENTRIES;
    best = Math.min(best, chain.best());
    if (forward) {
      chain.storeVector(vectors, FORWARD * side, true, word);
      forwardAt = tape.parent(end - 1);
    }
    if (backward) {
      chain.storeVector(vectors, BACKWARD * side, false, word);
      backwardAt = tape.parent(end - 1);
    }
    return end;
  }

  @Override
  void eliminateAndKeep(int v, int word) {
    selectStacks(word);
    if (SmallFrames.fits(word)) {
      eliminateSmall(v, word);
    } else {
      eliminateDecoded(v, word, true);
    }
    if (v == forwardAt || v == backwardAt) {
      carryPair(v);
    }
  }

  /**
   * Takes a small frame off its stack, and returns where it starts. A leaf has no frame, and gets
   * the blank one. A mask makes that choice, so there is no branch to mispredict.
   */
  private int popSmall(int word) {
    int inner = (word >>> LEAF_BIT & 1) - 1;
    top -= SmallFrames.ENTRIES & inner;
    return blank + ((top - blank) & inner);
  }

  private void pushSmallParent() {
    System.arraycopy(entries, blank, entries, parentTop, SmallFrames.ENTRIES);
    parentTop += SmallFrames.ENTRIES;
  }

  /**
   * A shorter {@link #eliminateSmall} for a vertex with at most two higher members, as most
   * vertices of a road network are. It keeps no links.
   */
  private void eliminateTiny(int v, int word) {
    long[] m = entries;
    int a = popSmall(word);
    if ((word & BagWord.FIRST) != 0) {
      pushSmallParent();
    }
    // With one higher member there is no path to route, so only a negative cycle could matter.
    if (BagWord.places(word) == 1 && !negative) {
      return;
    }
    int mask = BagWord.out(word);
    out.moveToLast(v, Integer.bitCount(mask));
    long r0 = min(m[a + 1], weightIf(mask, out, 0));
    long r1 = min(m[a + 2], weightIf(mask >> 1, out, mask & 1));
    mask = BagWord.in(word);
    in.moveToLast(v, Integer.bitCount(mask));
    long c0 = min(m[a + 5], weightIf(mask, in, 0));
    long c1 = min(m[a + 10], weightIf(mask >> 1, in, mask & 1));
    if (((c0 + r0) | (c1 + r1)) < 0) {
      throw new NegativeCycleException(tape.name(v));
    }
    int b = parentTop - SmallFrames.ENTRIES;
    int p1 = SmallFrames.place(SmallFrames.places(word), 1);
    m[b + p1] = min(m[b + p1], min(m[a + 7], c0 + r1));
    m[b + 5 * p1] = min(m[b + 5 * p1], min(m[a + 11], c1 + r0));
  }

  /**
   * Eliminates a vertex that {@link SmallFrames#fits}. The loop over the twelve ordered pairs of
   * higher members is written out.
   */
  private void eliminateSmall(int v, int word) {
    long[] m = entries;
    int a = popSmall(word);
    findSmallLinks(out, v, BagWord.out(word), a, 1, row);
    findSmallLinks(in, v, BagWord.in(word), a, SmallFrames.SIDE, column);
    checkCycles(v, SmallFrames.SIDE - 1);
    if ((word & BagWord.FIRST) != 0) {
      pushSmallParent();
    }
    long places = SmallFrames.places(word);
    keptPlaces = places;
    int p1 = SmallFrames.place(places, 1);
    int p2 = SmallFrames.place(places, 2);
    int p3 = SmallFrames.place(places, 3);
    int b0 = parentTop - SmallFrames.ENTRIES;
    int b1 = b0 + SmallFrames.SIDE * p1;
    int b2 = b0 + SmallFrames.SIDE * p2;
    int b3 = b0 + SmallFrames.SIDE * p3;
    long r0 = row[0];
    long r1 = row[1];
    long r2 = row[2];
    long r3 = row[3];
    long c = column[0];
    route(m, b0 + p1, a + 7, c + r1);
    route(m, b0 + p2, a + 8, c + r2);
    route(m, b0 + p3, a + 9, c + r3);
    c = column[1];
    route(m, b1, a + 11, c + r0);
    route(m, b1 + p2, a + 13, c + r2);
    route(m, b1 + p3, a + 14, c + r3);
    c = column[2];
    route(m, b2, a + 16, c + r0);
    route(m, b2 + p1, a + 17, c + r1);
    route(m, b2 + p3, a + 19, c + r3);
    c = column[3];
    route(m, b3, a + 21, c + r0);
    route(m, b3 + p1, a + 22, c + r1);
    route(m, b3 + p2, a + 23, c + r2);
  }

  /** Lowers an entry of the parent's frame to the child's own entry, or to the path through v. */
  private static void route(long[] m, int target, int own, long through) {
    m[target] = min(m[target], min(m[own], through));
  }

  /** Sets {@code into} to the frame's first row or column, lowered by v's own arcs. */
  private void findSmallLinks(ArcCursor arcs, int v, int mask, int frame, int stride, long[] into) {
    arcs.moveToLast(v, Integer.bitCount(mask));
    into[0] = min(entries[frame + stride], weightIf(mask, arcs, 0));
    int arc = mask & 1;
    into[1] = min(entries[frame + 2 * stride], weightIf(mask >> 1, arcs, arc));
    arc += mask >> 1 & 1;
    into[2] = min(entries[frame + 3 * stride], weightIf(mask >> 2, arcs, arc));
    arc += mask >> 2 & 1;
    into[3] = min(entries[frame + 4 * stride], weightIf(mask >> 3, arcs, arc));
  }

  /**
   * A negative cycle shows in the links of its second highest vertex, as a negative round trip to
   * the highest. That is why frames need no diagonal.
   */
  private void checkCycles(int v, int higher) {
    for (int j = 0; negative && j < higher; j++) {
      if (row[j] + column[j] < 0) {
        throw new NegativeCycleException(tape.name(v));
      }
    }
  }

  /** Eliminates any vertex, with the help of the decoder. */
  private void eliminateDecoded(int v, int word, boolean keepLinks) {
    keptPlaces = 0;
    if ((word & BagWord.LOOP) != 0 && out.find(v, v) && out.weight(0) < 0) {
      throw new NegativeCycleException(tape.name(v));
    }
    decoder.decode(v);
    if (decoder.higher() < SmallFrames.SIDE) {
      eliminateFromSmallFrame(v, word);
    } else {
      eliminateFromWideFrame(v, word, keepLinks || negative);
    }
    checkCycles(v, decoder.higher());
  }

  /** Eliminates a vertex that has a small frame. Its parent's frame may be of any size. */
  private void eliminateFromSmallFrame(int v, int word) {
    int higher = decoder.higher();
    int size = decoder.parentSize();
    int own = popSmall(word);
    for (int j = 0; j < higher; j++) {
      row[j] = entries[own + j + 1];
      column[j] = entries[own + (j + 1) * SmallFrames.SIDE];
    }
    addArcs(v, true, row);
    addArcs(v, false, column);
    if ((word & BagWord.FIRST) != 0 && higher > 0) {
      pushParent(size);
    }
    for (int i = 0; i < higher; i++) {
      for (int j = i + 1; j < higher; j++) {
        lowerParent(
            i,
            j,
            min(entries[own + (i + 1) * SmallFrames.SIDE + j + 1], column[i] + row[j]),
            min(entries[own + (j + 1) * SmallFrames.SIDE + i + 1], column[j] + row[i]));
      }
    }
  }

  private void addArcs(int v, boolean outgoing, long[] into) {
    ArcCursor arcs = outgoing ? out : in;
    int count = decoder.findArcs(outgoing);
    arcs.moveToLast(v, count);
    for (int i = 0; i < count; i++) {
      int j = decoder.neighbour(outgoing, i);
      into[j] = min(into[j], arcs.weight(i));
    }
  }

  private void pushParent(int size) {
    if (size > SmallFrames.SIDE) {
      wide.push(size);
    } else {
      pushSmallParent();
    }
  }

  /** Lowers the paths of the parent's frame between two higher members of the decoded bag. */
  private void lowerParent(int i, int j, long there, long back) {
    int low = decoder.place(i);
    int high = decoder.place(j);
    if (decoder.parentSize() > SmallFrames.SIDE) {
      wide.lower(decoder.parentSize(), low, high, there, back);
    } else {
      int frame = parentTop - SmallFrames.ENTRIES;
      entries[frame + SmallFrames.SIDE * low + high] =
          min(entries[frame + SmallFrames.SIDE * low + high], there);
      entries[frame + SmallFrames.SIDE * high + low] =
          min(entries[frame + SmallFrames.SIDE * high + low], back);
    }
  }

  private void eliminateFromWideFrame(int v, int word, boolean keepLinks) {
    int higher = decoder.higher();
    if ((word & BagWord.LEAF) != 0) {
      wide.push(higher + 1);
    }
    addWideArcs(v, true);
    if (!wide.mirrored()) {
      addWideArcs(v, false);
    }
    wide.eliminate(higher, row, column, spare);
    if (keepLinks) {
      wide.unpack(higher, row, column);
    }
    boolean first = (word & BagWord.FIRST) != 0;
    if (decoder.parentSize() == SmallFrames.SIDE) {
      if (first) {
        pushSmallParent();
      }
      for (int i = 0; i < higher; i++) {
        for (int j = i + 1; j < higher; j++) {
          lowerParent(i, j, wide.get(higher, i, j), wide.get(higher, j, i));
        }
      }
      wide.pop(higher);
    } else if (!first) {
      wide.merge(decoder);
    } else if (decoder.parentSize() > higher) {
      wide.grow(decoder, spare);
    }
    meter.work((long) higher * higher / ENTRIES_PER_WORK);
  }

  private void addWideArcs(int v, boolean outgoing) {
    ArcCursor arcs = outgoing ? out : in;
    int count = decoder.findArcs(outgoing);
    arcs.moveToLast(v, count);
    for (int i = 0; i < count; i++) {
      long weight = arcs.weight(i);
      wide.lower(
          decoder.higher() + 1,
          0,
          decoder.neighbour(outgoing, i) + 1,
          outgoing ? weight : INFINITY,
          outgoing ? INFINITY : weight);
    }
  }

  /** JDK 17 vectorises a loop only if all its arrays have the same index. */
  private static void relax(long[] into, long offset, long[] through, int length) {
    for (int j = 0; j < length; j++) {
      into[j] = min(into[j], offset + through[j]);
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
      // These are SmallFrames.place for the members 1 to 3, and then for the slot that is left.
      f[at + ((int) (places >> 8) & 7)] = second;
      f[at + ((int) (places >> 16) & 7)] = third;
      f[at + ((int) (places >> 24) & 7)] = fourth;
      f[at + (int) (places >> 32)] = INFINITY;
      return head;
    }
    int higher = decoder.higher();
    System.arraycopy(f, at + 1, spare, 0, higher);
    relax(spare, head, through, higher);
    Arrays.fill(f, at, at + side(decoder.parentSize()), INFINITY);
    for (int j = 0; j < higher; j++) {
      f[at + decoder.place(j)] = spare[j];
    }
    return head;
  }

  @Override
  public boolean monotone() {
    return tape.leastWeight() >= 0;
  }

  @Override
  void push(int size) {
    if (size > SmallFrames.SIDE) {
      wide.push(size);
    } else {
      System.arraycopy(entries, blank, entries, top, SmallFrames.ENTRIES);
      top += SmallFrames.ENTRIES;
    }
  }

  @Override
  public void preload(int size, int fromSlot, int toSlot, long value) {
    if (size <= SmallFrames.SIDE) {
      int entry = top - SmallFrames.ENTRIES + fromSlot * SmallFrames.SIDE + toSlot;
      entries[entry] = Math.min(entries[entry], value);
    } else if (fromSlot < toSlot) {
      wide.lower(size, fromSlot, toSlot, value, INFINITY);
    } else if (fromSlot > toSlot) {
      wide.lower(size, toSlot, fromSlot, INFINITY, value);
    }
  }

  @Override
  public long result(int parentSize, int fromSlot, int toSlot) {
    return parentSize > SmallFrames.SIDE
        ? wide.get(parentSize, fromSlot, toSlot)
        : entries[parentTop - SmallFrames.ENTRIES + fromSlot * SmallFrames.SIDE + toSlot];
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
