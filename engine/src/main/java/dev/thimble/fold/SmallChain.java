package dev.thimble.fold;

import static dev.thimble.fold.SmallFrames.pick;
import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.error.NegativeCycleException;
import dev.thimble.space.Account;
import dev.thimble.spi.MinPlus;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * The fold over distances along a chain of only children that have {@link SmallFrames}. It is about
 * twice as fast as pushing and popping a frame for each vertex.
 *
 * <p>Between two vertices of the chain, the state is a 4 x 4 matrix and the pair's two vectors.
 * Nothing in it is moved: each member has a <em>seat</em>, which is its row and column, and the
 * member that enters the bag takes the seat of the one that is eliminated.
 */
final class SmallChain {
  private static final int SEATS = 4;

  // Where the vectors lie, after the matrix.
  private static final int FORWARD = SEATS * SEATS;
  private static final int BACKWARD = FORWARD + SEATS;
  private static final int ENTRIES = BACKWARD + SEATS;

  /** The seating in which member j has seat j. */
  private static final int IN_ORDER = 0b11_10_01_00;

  private static final int EACH_BYTE = 0x01010101;

  /**
   * The seats of a vertex's higher members. The index is the 8 bits of its child's seats, followed
   * by bits 1 to 4 of that child's {@link BagWord#places}.
   */
  private static final byte[] NEXT_SEATS = nextSeatsTable();

  private final Tape tape;
  private final ArcCursor out;
  private final ArcCursor in;
  private final long[] entries;

  /** The seats of the higher members of the vertex that was eliminated last, two bits each. */
  private int seats;

  private long best;

  /**
   * Borrows the fold's cursors. The fold's count of variables covers this class's loop too, so none
   * are charged here.
   */
  SmallChain(Tape tape, ArcCursor out, ArcCursor in, Account account) {
    this.tape = tape;
    this.out = out;
    this.in = in;
    account.count(this);
    entries = account.longs(ENTRIES);
  }

  /**
   * Whether a vertex can be part of a chain. If two consecutive vertices can, the second is the
   * parent of the first.
   */
  static boolean continuesChain(int word) {
    return (word & (BagWord.FIRST | BagWord.LEAF)) == BagWord.FIRST && SmallFrames.fits(word);
  }

  private static byte[] nextSeatsTable() {
    byte[] table = new byte[1 << 12];
    for (int i = 0; i < table.length; i++) {
      long places = SmallFrames.places(i << 1 | 1);
      int seats = i >> 4;
      int next = seat(seats, 0) << (2 * (SmallFrames.place(places, SEATS) - 1));
      for (int j = 1; j < SEATS; j++) {
        next |= seat(seats, j) << (2 * (SmallFrames.place(places, j) - 1));
      }
      table[i] = (byte) next;
    }
    return table;
  }

  /** Widens the four seats from two bits each to a byte each. */
  private static int widenToBytes(int seats) {
    int pairs = ((seats & 0xFF) | (seats << 12)) & 0x000F000F;
    return (pairs | (pairs << 6)) & (3 * EACH_BYTE);
  }

  private static int seat(int seats, int member) {
    return seats >> (2 * member) & 3;
  }

  /** Copies in the frame that the vertex with this word has just made, and the pair's vectors. */
  void load(long[] frames, int frame, long[] vectors, int side, int word) {
    long places = SmallFrames.places(word);
    for (int i = 0; i < SEATS; i++) {
      int slot = SmallFrames.place(places, i);
      for (int j = 0; j < SEATS; j++) {
        entries[SEATS * i + j] =
            i == j
                ? INFINITY
                : frames[frame + SmallFrames.SIDE * slot + SmallFrames.place(places, j)];
      }
      entries[FORWARD + i] = vectors[Fold.FORWARD * side + slot];
      entries[BACKWARD + i] = vectors[Fold.BACKWARD * side + slot];
    }
    seats = IN_ORDER;
    best = INFINITY;
  }

  /** Writes out the frame that the last vertex of the chain leaves to its parent. */
  void store(long[] frames, int frame, int word) {
    long places = SmallFrames.places(word);
    Arrays.fill(frames, frame, frame + SmallFrames.ENTRIES, INFINITY);
    for (int i = 0; i < SEATS; i++) {
      for (int j = 0; j < SEATS; j++) {
        frames[
                frame
                    + SmallFrames.SIDE * SmallFrames.place(places, i)
                    + SmallFrames.place(places, j)] =
            entries[SEATS * seat(seats, i) + seat(seats, j)];
      }
    }
  }

  void storeVector(long[] vectors, int at, boolean forward, int word) {
    long places = SmallFrames.places(word);
    for (int i = 0; i < SEATS; i++) {
      vectors[at + SmallFrames.place(places, i)] =
          entries[(forward ? FORWARD : BACKWARD) + seat(seats, i)];
    }
    vectors[at + SmallFrames.place(places, SEATS)] = INFINITY;
  }

  /** The weight of the lightest path that was found for the pair along the chain. */
  long best() {
    return best;
  }

  /**
   * Eliminates vertices for as long as they continue the chain, and returns the first that is left.
   */
  int run(int from, int to, boolean forward, boolean backward) {
    long[] m = entries;
    boolean negative = tape.leastWeight() < 0;
    int before = tape.bagWord(from - 1);
    int seated = seats;
    int v = from;
    for (; v < to; v++) {
      int word = tape.bagWord(v);
      if (!continuesChain(word)) {
        break;
      }
      int x = seat(seated, 0);
      seated = NEXT_SEATS[(seated << 4 | (before >> 1 & 15)) & 0xFFF];
      before = word;
      int seatBytes = widenToBytes(seated);
      out.lowerByLast(v, BagWord.out(word), seatBytes + SEATS * x * EACH_BYTE, m);
      long r0 = m[SEATS * x];
      long r1 = m[SEATS * x + 1];
      long r2 = m[SEATS * x + 2];
      long r3 = m[SEATS * x + 3];
      // The row and the column of v share this entry. It has just been used for an arc to the
      // member that takes v's seat, so clear it for the arc from that member.
      m[SEATS * x + x] = INFINITY;
      in.lowerByLast(v, BagWord.in(word), SEATS * seatBytes + x * EACH_BYTE, m);
      long c0 = m[x];
      long c1 = m[x + 4];
      long c2 = m[x + 8];
      long c3 = m[x + 12];
      m[SEATS * x] = m[SEATS * x + 1] = m[SEATS * x + 2] = m[SEATS * x + 3] = INFINITY;
      m[x] = m[x + 4] = m[x + 8] = m[x + 12] = INFINITY;
      if (negative && ((c0 + r0) | (c1 + r1) | (c2 + r2) | (c3 + r3)) < 0) {
        throw new NegativeCycleException(tape.name(v));
      }
      m[1] = pick(m[1], c0 + r1);
      m[2] = pick(c0 + r2, m[2]);
      m[3] = pick(m[3], c0 + r3);
      m[4] = pick(c1 + r0, m[4]);
      m[6] = pick(m[6], c1 + r2);
      m[7] = pick(c1 + r3, m[7]);
      m[8] = pick(m[8], c2 + r0);
      m[9] = pick(c2 + r1, m[9]);
      m[11] = pick(m[11], c2 + r3);
      m[12] = pick(c3 + r0, m[12]);
      m[13] = pick(m[13], c3 + r1);
      m[14] = pick(c3 + r2, m[14]);
      long head = forward ? carry(m, FORWARD, x, r0, r1, r2, r3) : INFINITY;
      if (backward) {
        best = MinPlus.min(best, head + carry(m, BACKWARD, x, c0, c1, c2, c3));
      }
    }
    seats = seated;
    return v;
  }

  private static long carry(long[] m, int at, int x, long t0, long t1, long t2, long t3) {
    long head = m[at + x];
    m[at + x] = INFINITY;
    m[at] = pick(m[at], head + t0);
    m[at + 1] = pick(head + t1, m[at + 1]);
    m[at + 2] = pick(m[at + 2], head + t2);
    m[at + 3] = pick(head + t3, m[at + 3]);
    return head;
  }
}
