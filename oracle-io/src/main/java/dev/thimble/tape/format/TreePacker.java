package dev.thimble.tape.format;

import dev.thimble.tape.BagCursor;
import dev.thimble.tape.TapeContent;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Writes the first part of each strip: the fields of its vertices, and their bags' members. */
final class TreePacker {
  /**
   * A list of members is shared with a bag in a later strip only if it is at least this long. A
   * shorter one is written again, which saves the reader a visit to another strip.
   */
  private static final int MIN_SHARED_ACROSS_STRIPS = 64;

  private static final long UNLISTED = -1;

  private final TapeContent tape;
  private final BagCursor bag;
  private final BitAppender body;
  private final int[][] fields = new int[Strips.FIELDS][Strips.VERTICES];

  /**
   * For each bag of this strip whose members are already in a child's list, that list's strip in
   * the high half and the position in the low half. The other bags have {@link #UNLISTED}.
   */
  private final long[] listed = new long[Strips.VERTICES];

  /**
   * Like {@link #listed}, for bags of later strips. Only open bags are here, so the map stays
   * small.
   */
  private final Int2LongOpenHashMap listedLater = new Int2LongOpenHashMap();

  TreePacker(TapeContent tape, BitAppender body) {
    this.tape = tape;
    this.body = body;
    bag = tape.bagCursor();
    listedLater.defaultReturnValue(UNLISTED);
  }

  /** Packs these vertices, and fills in their part of the header. */
  void pack(int from, int to, ByteBuffer header) throws IOException {
    header.putLong(Strips.START, body.align());
    header.putInt(Strips.FIRST_BASE, findTree(from, to));
    header.putInt(Strips.SOURCE_ID_BASE, findIds(from, to, tape::sourceId, Strips.SOURCE_ID));
    header.putInt(Strips.TAPE_ID_BASE, findIds(from, to, tape::tapeId, Strips.TAPE_ID));
    int memberBits = BitAppender.width(findBags(from, to) - from);
    int total = 0;
    for (int field = 0; field < Strips.FIELDS; field++) {
      Arrays.fill(fields[field], to - from, Strips.VERTICES, 0);
      total += put(fields[field]);
      header.put(Strips.WIDTHS + field, (byte) total);
    }
    header.put(Strips.WIDTHS + Strips.FIELDS, (byte) memberBits);
    for (int v = from; v < to; v++) {
      for (int j = 0, count = listed[v - from] == UNLISTED ? bag.moveTo(v) : 0; j < count; j++) {
        body.put(bag.member(j) - from, memberBits);
      }
    }
  }

  /**
   * Fills in the parent and subtree fields, and returns the lowest vertex in any of the strip's
   * subtrees. A subtree that starts at that vertex is stored as 0, which keeps the field narrow
   * along a long path of the tree.
   */
  private int findTree(int from, int to) {
    int[] subtrees = fields[Strips.SUBTREE];
    int base = from;
    for (int v = from; v < to; v++) {
      int parent = tape.parent(v);
      fields[Strips.PARENT][v - from] = parent == tape.vertices() ? 0 : parent - v;
      subtrees[v - from] = tape.first(v);
      base = Math.min(base, subtrees[v - from]);
    }
    for (int v = from; v < to; v++) {
      subtrees[v - from] = subtrees[v - from] == base ? 0 : v + 1 - subtrees[v - from];
    }
    return base;
  }

  /**
   * Fills in a field with the difference between each id and its index, less the smallest such
   * difference, which it returns.
   */
  private int findIds(int from, int to, IntUnaryOperator id, int field) {
    int[] entries = fields[field];
    int base = Integer.MAX_VALUE;
    for (int v = from; v < to; v++) {
      entries[v - from] = id.applyAsInt(v) - v;
      base = Math.min(base, entries[v - from]);
    }
    for (int i = 0; i < to - from; i++) {
      entries[i] -= base;
    }
    return base;
  }

  /**
   * Decides where each bag's list of members starts, and returns the highest member that this strip
   * must write. If a bag has just the higher members of one of its children, it shares the tail of
   * that child's list. The nested bags of a separator or of the core thus take linear space.
   */
  private int findBags(int from, int to) {
    int strip = from >>> Strips.SHIFT;
    Arrays.fill(listed, UNLISTED);
    int members = 0;
    int highest = from;
    for (int v = from; v < to; v++) {
      int higher = tape.higher(v);
      if (higher >= MIN_SHARED_ACROSS_STRIPS && listedLater.containsKey(v)) {
        listed[v - from] = listedLater.remove(v);
      }
      long place = listed[v - from];
      if (place == UNLISTED) {
        place = (long) strip << Integer.SIZE | members;
        members = Math.addExact(members, higher);
        highest = higher == 0 ? highest : Math.max(highest, bag.member(bag.moveTo(v) - 1));
      }
      fields[Strips.HIGHER][v - from] = higher;
      fields[Strips.BAG_START][v - from] = (int) place;
      fields[Strips.BAG_BACK][v - from] = strip - (int) (place >>> Integer.SIZE);
      int parent = tape.parent(v);
      if (higher > 0 && parent < to && tape.higher(parent) == higher - 1) {
        listed[parent - from] = place + 1;
      } else if (higher > MIN_SHARED_ACROSS_STRIPS && tape.higher(parent) == higher - 1) {
        listedLater.put(parent, place + 1);
      }
    }
    return highest;
  }

  /** Writes unsigned entries, and returns their width. */
  private int put(int[] entries) throws IOException {
    int all = 0;
    for (int entry : entries) {
      all |= entry;
    }
    int width = BitAppender.width(Integer.toUnsignedLong(all));
    for (int i = 0; width > 0 && i < entries.length; i++) {
      body.put(Integer.toUnsignedLong(entries[i]), width);
    }
    return width;
  }
}
