package dev.thimble.tape.format;

import dev.thimble.error.BadInputException;
import dev.thimble.store.ColumnAppender;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.BagCursor;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.TapeContent;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Writes the arcs of each strip, and the bag words that describe them. It reads the arcs twice,
 * first to find the widths and then to write them, so it needs no buffer however many arcs a vertex
 * has. If every arc of a strip has a reverse, one record serves both directions, and it holds only
 * one weight if the weights are equal too.
 */
final class ArcPacker {
  private final TapeContent tape;
  private final BitAppender body;
  private final BagCursor bag;
  private final long weightBase;
  private final Side out;
  private final Side in;
  private final ArcTotals totals = new ArcTotals();
  private boolean symmetric = true;

  /** The arcs of one direction in the current strip. */
  private final class Side {
    final ArcCursor arcs;
    final int[] offsets = new int[Strips.VERTICES + 1];
    int leastEnd;
    int mostEnd;
    long weights;
    boolean loop;

    Side(ArcCursor arcs) {
      this.arcs = arcs;
    }

    void clear() {
      leastEnd = Integer.MAX_VALUE;
      mostEnd = 0;
      weights = 0;
    }

    /**
     * Moves to v, includes its arcs in the strip's offsets and ranges, and returns their number.
     */
    int measure(int v, int place) {
      int count = arcs.moveTo(v);
      offsets[place + 1] = offsets[place] + count;
      if (offsets[place + 1] < 0) {
        throw new BadInputException(
            "a tape cannot hold 2^31 arcs at "
                + Strips.VERTICES
                + " neighbouring vertices; split the vertices that have the most");
      }
      if (count > 0) {
        leastEnd = Math.min(leastEnd, arcs.end(0));
        mostEnd = Math.max(mostEnd, arcs.end(count - 1));
      }
      for (int i = 0; i < count; i++) {
        weights |= arcs.weight(i) - weightBase;
      }
      return count;
    }

    /**
     * A mask of those among the bag's first {@code members} higher members that are ends of v's
     * arcs. It also sets {@link #loop} to whether v has an arc to itself.
     */
    int mask(int v, int count, int members) {
      int mask = 0;
      int i = count - 1;
      for (int j = members - 1; i >= 0 && j >= 0; j--) {
        int present = arcs.end(i) == bag.member(j) ? 1 : 0;
        mask |= present << j;
        i -= present;
      }
      while (i >= 0 && arcs.end(i) > v) {
        i--;
      }
      loop = i >= 0 && arcs.end(i) == v;
      return mask;
    }
  }

  ArcPacker(TapeContent tape, long weightBase, BitAppender body) {
    this.tape = tape;
    this.body = body;
    this.weightBase = weightBase;
    bag = tape.bagCursor();
    out = new Side(tape.outCursor());
    in = new Side(tape.inCursor());
  }

  /** Packs these vertices, and fills in their part of the header. */
  void pack(int from, int to, ByteBuffer header, ColumnAppender bagWords) throws IOException {
    boolean sameEnds = true;
    boolean sameWeights = true;
    out.clear();
    in.clear();
    for (int v = from; v < to; v++) {
      int outs = out.measure(v, v - from);
      int ins = in.measure(v, v - from);
      totals.add(out.arcs, outs);
      sameEnds &= outs == ins;
      for (int i = 0; sameEnds && i < outs; i++) {
        sameEnds = out.arcs.end(i) == in.arcs.end(i);
        sameWeights &= out.arcs.weight(i) == in.arcs.weight(i);
      }
      bagWords.put(bagWord(v, outs, ins), Integer.BYTES);
    }
    symmetric &= sameEnds && sameWeights;
    if (!sameEnds) {
      put(from, to, out, null, header, Strips.OUT);
      put(from, to, in, null, header, Strips.IN);
    } else if (!sameWeights) {
      put(from, to, out, in, header, Strips.OUT);
    } else {
      put(from, to, out, null, header, Strips.OUT);
      header.put(Strips.IN, header, Strips.OUT, Strips.IN - Strips.OUT);
    }
  }

  private int bagWord(int v, int outs, int ins) {
    int word =
        tape.bagWord(v)
            & ~(BagWord.LOOP | BagWord.masks(0, BagWord.ALL_HIGHER, BagWord.ALL_HIGHER, 0));
    int members = (word & BagWord.WIDE) == 0 ? bag.moveTo(v) : 0;
    word |= BagWord.masks(0, out.mask(v, outs, members), in.mask(v, ins, members), 0);
    return out.loop ? word | BagWord.LOOP : word;
  }

  /**
   * Writes the records of one direction. If {@code incoming} is given, the records serve both
   * directions, and each also holds the weight of the incoming arc.
   */
  private void put(
      int from, int to, Side side, @Nullable Side incoming, ByteBuffer header, int part)
      throws IOException {
    int endBase = ArcLayout.endBase(from >>> Strips.SHIFT);
    int farthest = Math.max(0, Math.max(side.mostEnd - endBase, endBase - 1 - side.leastEnd));
    long weights = side.weights | (incoming == null ? 0 : incoming.weights);
    int weightBits = Math.min(Long.SIZE - 1, BitAppender.width(weights));
    boolean aligned = weightBits > Strips.MAX_UNALIGNED_BITS;
    int endBits = aligned ? Integer.SIZE : BitAppender.width(farthest) + 1;
    int weightRoom = aligned ? Long.SIZE : weightBits;
    int stride = endBits + (incoming == null ? 1 : 2) * weightRoom;

    int offsetBits = putOffsets(side.offsets, to - from);
    long bit = body.align() * Byte.SIZE;
    if (bit / Byte.SIZE + 2 * Long.BYTES >= ArcLayout.MAX_BYTES) {
      throw new BadInputException("a tape cannot pass 4 TiB; split the graph");
    }
    long ends = ArcLayout.word(bit, offsetBits, stride, endBits);
    header.putLong(part, ends);
    header.putLong(part + Long.BYTES, ArcLayout.word(bit + endBits, 0, stride, weightBits));
    if (incoming != null) {
      long second = bit + endBits + weightRoom;
      header.putLong(Strips.IN, ends);
      header.putLong(Strips.IN + Long.BYTES, ArcLayout.word(second, 0, stride, weightBits));
    }

    for (int v = from; v < to; v++) {
      int count = side.arcs.moveTo(v);
      if (incoming != null) {
        incoming.arcs.moveTo(v);
      }
      for (int i = 0; i < count; i++) {
        body.put(Strips.lowBits(side.arcs.end(i) - endBase, endBits), endBits);
        body.put(side.arcs.weight(i) - weightBase, weightRoom);
        if (incoming != null) {
          body.put(incoming.arcs.weight(i) - weightBase, weightRoom);
        }
      }
    }
  }

  /**
   * Writes the offsets, padded in front so that they end on a byte boundary, and returns their
   * width.
   */
  private int putOffsets(int[] offsets, int vertices) throws IOException {
    int width = BitAppender.width(offsets[vertices]);
    body.align();
    body.put(0, -offsets.length * width & 7);
    for (int i = 0; i < offsets.length; i++) {
      body.put(offsets[Math.min(i, vertices)], width);
    }
    return width;
  }

  ArcTotals totals() {
    return totals;
  }

  boolean symmetric() {
    return symmetric;
  }
}
