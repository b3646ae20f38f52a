package dev.thimble.tape.format;

import dev.thimble.store.CheckedColumn;
import dev.thimble.store.ColumnFile;
import dev.thimble.store.Mapping;

/**
 * The packed part of one tree of a tape. A <em>strip</em> holds all the data of {@link #VERTICES}
 * consecutive vertices except their bag words. Its numbers have fixed widths, which its header
 * gives, so reading any of them takes one load and a shift. {@code docs/internals/file-formats.md}
 * has the layout.
 *
 * <p>The reading methods do not check for damage, so call {@link #require} before reading a vertex.
 */
final class Strips {
  static final int SHIFT = 6;
  static final int VERTICES = 1 << SHIFT;

  // The byte offsets of the parts of a header.
  static final int OUT = 0;
  static final int IN = 16;
  static final int START = 32;
  static final int WIDTHS = 40;
  static final int FIRST_BASE = 48;
  static final int SOURCE_ID_BASE = 52;
  static final int TAPE_ID_BASE = 56;
  static final int HEADER_BYTES = 64;

  // The fields, each an array with an entry for every vertex. The bags' members follow them.
  static final int SUBTREE = 0;
  static final int PARENT = 1;
  static final int HIGHER = 2;
  static final int BAG_START = 3;
  static final int BAG_BACK = 4;
  static final int SOURCE_ID = 5;
  static final int TAPE_ID = 6;
  static final int FIELDS = 7;

  /**
   * The strips of 2^GROUP_SHIFT consecutive vertices form a <em>group</em>. A group stores the
   * fields of all its strips and then the arcs of all its strips, and is checked for damage as a
   * whole.
   */
  static final int GROUP_SHIFT = 10;

  /**
   * One load yields at least this many bits from any bit position. A wider number must start on a
   * byte boundary.
   */
  static final int MAX_UNALIGNED_BITS = 57;

  private final Mapping file;
  private final CheckedColumn headers;
  private final CheckedColumn bodies;
  private final int count;

  /** The file offset of the first header. Those of a second tree follow those of the first. */
  private final long firstHeader;

  /**
   * A bit for each group, set once it has been checked. Threads set bits without a lock: if an
   * update is lost, the group is merely checked again.
   */
  private final long[] checked;

  Strips(Mapping file, CheckedColumn headers, CheckedColumn bodies, int vertices, int tree) {
    this.file = file;
    this.headers = headers;
    this.bodies = bodies;
    count = count(vertices);
    firstHeader = ColumnFile.HEADER_BYTES + (long) tree * count * HEADER_BYTES;
    checked = new long[(vertices >>> GROUP_SHIFT) / Long.SIZE + 1];
  }

  /** The number of strips for this many vertices. */
  static int count(int vertices) {
    return (int) ((vertices + (VERTICES - 1L)) >>> SHIFT);
  }

  /** Throws if the strip of v is damaged, and otherwise returns the strip's number. */
  int require(int v) {
    int group = v >>> GROUP_SHIFT;
    if ((checked[group >>> 6] >>> group & 1) == 0) {
      check(group);
    }
    return v >>> SHIFT;
  }

  private void check(int group) {
    int from = group << (GROUP_SHIFT - SHIFT);
    int to = Math.min(count, from + (1 << (GROUP_SHIFT - SHIFT)));
    boolean last = headerAt(to) == headers.end();
    headers.require(headerAt(from), headerAt(last ? to : to + 1));
    bodies.require(header(from, START), last ? bodies.end() : header(to, START));
    checked[group >>> 6] |= 1L << group;
  }

  /** The file offset of a strip's header. The headers are the file's first column. */
  private long headerAt(int strip) {
    return firstHeader + Integer.toUnsignedLong(strip) * HEADER_BYTES;
  }

  /** The index in the file of the word that holds a part of the first strip's header. */
  int firstWord(int part) {
    return (int) ((firstHeader + part) / Long.BYTES);
  }

  /** A word of a strip's header. */
  long header(int strip, int part) {
    return file.getLong(headerAt(strip) + part);
  }

  /**
   * The bits of the file from this position on. At least {@link #MAX_UNALIGNED_BITS} of them are
   * valid.
   */
  static long bitsFrom(Mapping file, long bit) {
    return file.getLong(bit >>> 3) >>> (bit & 7);
  }

  /** The lowest {@code width} bits, for a width from 0 to 63. */
  static long lowBits(long bits, int width) {
    return bits & ~(-1L << width);
  }

  private long bits(long bit, int width) {
    return lowBits(bitsFrom(file, bit), width);
  }

  /** A field of v. */
  int field(int v, int field) {
    int strip = v >>> SHIFT;
    // Byte f of the header's widths is the sum of the widths of fields 0 to f.
    int totals = (int) (header(strip, WIDTHS) << Byte.SIZE >>> (Byte.SIZE * field));
    int before = totals & 0xFF;
    int width = (totals >>> Byte.SIZE & 0xFF) - before;
    int bit = before * VERTICES + (v & (VERTICES - 1)) * width;
    return (int) bits(header(strip, START) * Byte.SIZE + bit, width);
  }

  /**
   * The strip that lists the higher members of v. If it is an earlier strip, it is checked for
   * damage here.
   */
  int bagStrip(int v) {
    int back = field(v, BAG_BACK);
    return back == 0 ? v >>> SHIFT : require(v - (back << SHIFT));
  }

  /** One of the members that a strip lists. */
  int member(int strip, int index) {
    long widths = header(strip, WIDTHS);
    int before = (int) (widths >>> (Byte.SIZE * (FIELDS - 1))) & 0xFF;
    int width = (int) (widths >>> (Byte.SIZE * FIELDS));
    long list = header(strip, START) * Byte.SIZE + (long) before * VERTICES;
    return (strip << SHIFT) + (int) bits(list + (long) index * width, width);
  }
}
