package dev.thimble.fold;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Shape;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * The fold over reachability. The frame of a narrow bag is one {@link BitSquare}, so eliminating a
 * vertex takes a few word operations if its bag and its parent's are both narrow. In a wider frame
 * each row starts a new word.
 */
final class BitFold extends Fold {
  /** The heads of the pair's vectors, when those are rows 0 and 1 of a {@link BitSquare}. */
  private static final long BOTH_HEADS = 1 << BitSquare.SIDE | 1;

  private static final int NOT_NARROW = -1;

  /** The meter is told of one unit of work for this many words of a wide frame. */
  private static final int WORDS_PER_WORK = 4;

  private final long[] frames;
  private final long[] vectors;

  // The links from and to the vertex that was eliminated last, a bit for each higher member.
  private final long[] row;
  private final long[] column;

  private final long[] spare;

  /**
   * Higher members that have consecutive slots in the parent's bag form a run, whose bits can be
   * copied together. This lists where each run ends.
   */
  private final int[] runEnds;

  private final int vectorWords;
  private int runs;

  /** The {@link BagWord#places} of the vertex that was eliminated last, or {@link #NOT_NARROW}. */
  private int keptPlaces;

  BitFold(Tape tape, long vectorCount, Account account, Meter meter) {
    super(tape, account, meter, stackLength(tape));
    account.variables(8, 5);
    vectorWords = words(tape.shape().width() + 1);
    frames = account.longs(2 * stackLength(tape));
    vectors = account.longs(vectorCount * vectorWords);
    row = account.longs(vectorWords);
    column = account.longs(vectorWords);
    spare = account.longs(vectorWords);
    runEnds = account.ints(mostRuns(tape));
  }

  private static long mostRuns(Tape tape) {
    return tape.shape().width() < BitSquare.SIDE ? 0 : tape.shape().width() / 2 + 1;
  }

  private static long stackLength(Tape tape) {
    Shape shape = tape.shape();
    if (shape.width() < BitSquare.SIDE) {
      return shape.stackFrames();
    }
    return shape.stackRows() + (shape.width() < Long.SIZE ? 0 : shape.stackEntries() / Long.SIZE);
  }

  private static int words(int bits) {
    return (bits + Long.SIZE - 1) >>> 6;
  }

  private static int frameWords(int size) {
    return size <= BitSquare.SIDE ? 1 : size * words(size);
  }

  /** The address, in bits, of a row of the frame that starts at word {@code frame}. */
  private static long rowStart(int frame, int size, int slot) {
    long stride = size <= BitSquare.SIDE ? BitSquare.SIDE : (long) Long.SIZE * words(size);
    return (long) Long.SIZE * frame + slot * stride;
  }

  @Override
  void eliminateAll(int from, int to) {
    for (int v = from; v < to; ) {
      eliminateAndKeep(v, tape.bagWord(v));
      if (mayStartChain(++v, to) && continuesChain(tape.bagWord(v))) {
        v = followChain(v, chainLimit(v, to));
      }
    }
  }

  /**
   * Whether a vertex continues a chain: it is a first child with a narrow bag, and neither a leaf
   * nor a root. So its frame is the one that the vertex before it just made.
   */
  private static boolean continuesChain(int word) {
    return (word & (BagWord.FIRST | BagWord.LEAF | BagWord.WIDE)) == BagWord.FIRST
        && BagWord.places(word) != 0;
  }

  /**
   * Eliminates vertices for as long as they continue the chain, and returns the first that is left.
   * The frame stays in a register, and the pair's vectors in two rows of another.
   */
  private int followChain(int v, int limit) {
    int start = v;
    long square = frames[--parentTop];
    long pair = v == forwardAt ? vectors[FORWARD * vectorWords] : 0;
    pair |= v == backwardAt ? vectors[BACKWARD * vectorWords] << BitSquare.SIDE : 0;
    for (; v < limit; v++) {
      int word = tape.bagWord(v);
      if (!continuesChain(word)) {
        break;
      }
      int out = BitSquare.firstRow(square) | BagWord.out(word);
      long in = BitSquare.firstColumn(square) | BitSquare.toColumn(BagWord.in(word));
      square = BitSquare.spread(BitSquare.rest(square) | in * out, BagWord.places(word));
      long heads = pair & BOTH_HEADS;
      if (heads == BOTH_HEADS) {
        best = 0;
      }
      long through =
          (out | BitSquare.fromColumn(in) << BitSquare.SIDE) & (heads * BitSquare.FULL_ROW);
      pair = BitSquare.spreadColumns((pair ^ heads) >>> 1 | through, BagWord.places(word));
    }
    selectStacks(tape.bagWord(v - 1));
    frames[parentTop++] = square;
    if (start == forwardAt) {
      vectors[FORWARD * vectorWords] = pair & BitSquare.FULL_ROW;
      forwardAt = tape.parent(v - 1);
    }
    if (start == backwardAt) {
      vectors[BACKWARD * vectorWords] = pair >>> BitSquare.SIDE;
      backwardAt = tape.parent(v - 1);
    }
    return v;
  }

  @Override
  void eliminateAndKeep(int v, int word) {
    selectStacks(word);
    if ((word & BagWord.WIDE) != 0) {
      eliminateWide(v, word);
      carryPair(v);
      return;
    }
    long square = (word & BagWord.LEAF) != 0 ? 0 : frames[--top];
    int places = BagWord.places(word);
    int out = BitSquare.firstRow(square) | BagWord.out(word);
    long in = BitSquare.firstColumn(square) | BitSquare.toColumn(BagWord.in(word));
    if (places != 0) {
      long result = BitSquare.spread(BitSquare.rest(square) | in * out, places);
      if ((word & BagWord.FIRST) != 0) {
        frames[parentTop++] = result;
      } else {
        frames[parentTop - 1] |= result;
      }
    }
    keptPlaces = places;
    row[0] = out;
    column[0] = BitSquare.fromColumn(in);
    if (v == forwardAt || v == backwardAt) {
      carryPair(v);
    }
  }

  private void eliminateWide(int v, int word) {
    keptPlaces = NOT_NARROW;
    decoder.decode(v);
    int higher = decoder.higher();
    int words = words(higher);
    if ((word & BagWord.LEAF) != 0) {
      push(higher + 1);
    }
    top -= frameWords(higher + 1);
    runs = 0;
    Arrays.fill(column, 0, words, 0);
    for (int j = 0; j < higher; j++) {
      column[j >>> 6] |= bit(frames, rowStart(top, higher + 1, j + 1)) << j;
      if (j + 1 == higher || decoder.place(j + 1) != decoder.place(j) + 1) {
        runEnds[runs++] = j + 1;
      }
    }
    read(frames, rowStart(top, higher + 1, 0) + 1, higher, row);
    addArcs(true, row);
    addArcs(false, column);

    int parentSize = decoder.parentSize();
    if ((word & BagWord.FIRST) != 0) {
      Arrays.fill(frames, parentTop, parentTop + frameWords(parentSize), 0);
      parentTop += frameWords(parentSize);
    }
    int parent = parentTop - frameWords(parentSize);
    for (int i = 0; i < higher; i++) {
      read(frames, rowStart(top, higher + 1, i + 1) + 1, higher, spare);
      extend(bit(column, i), row, words);
      scatter(frames, rowStart(parent, parentSize, decoder.place(i)));
    }
    meter.work((long) higher * words / WORDS_PER_WORK);
  }

  private void addArcs(boolean outgoing, long[] into) {
    for (int i = 0, count = decoder.findArcs(outgoing); i < count; i++) {
      int j = decoder.neighbour(outgoing, i);
      into[j >>> 6] |= 1L << j;
    }
  }

  /** Adds {@code through} to the spare row if {@code reached} is 1. */
  private void extend(long reached, long[] through, int words) {
    for (int w = 0; w < words; w++) {
      spare[w] |= through[w] & -reached;
    }
  }

  /**
   * Adds the spare row, which has a bit for each higher member, to a row that has one for each slot
   * of the parent's bag.
   */
  private void scatter(long[] into, long start) {
    for (int run = 0, j = 0; run < runs; run++) {
      long to = start + decoder.place(j);
      while (j < runEnds[run]) {
        int count = Math.min(runEnds[run] - j, Long.SIZE - (int) (to & 63));
        into[(int) (to >>> 6)] |= fetch(spare, j, count) << to;
        j += count;
        to += count;
      }
    }
  }

  private static void read(long[] from, long start, int count, long[] into) {
    for (int j = 0; j < count; j += Long.SIZE) {
      into[j >>> 6] = fetch(from, start + j, Math.min(Long.SIZE, count - j));
    }
  }

  /** Reads between 1 and 64 bits that start at any bit address. */
  private static long fetch(long[] from, long start, int count) {
    int word = (int) (start >>> 6);
    long bits = from[word] >>> start;
    if ((start & 63) + count > Long.SIZE) {
      bits |= from[word + 1] << -start;
    }
    return bits & (-1L >>> -count);
  }

  private static long bit(long[] from, long address) {
    return from[(int) (address >>> 6)] >>> address & 1;
  }

  /** The distance that a bit stands for: zero if it is set, and infinity if not. */
  private static long value(long bit) {
    return INFINITY & (bit - 1);
  }

  private static void set(long[] into, long address, long value) {
    if (MinPlus.finite(value)) {
      into[(int) (address >>> 6)] |= 1L << address;
    }
  }

  @Override
  public long carry(int vector, boolean forward) {
    int at = vector * vectorWords;
    long[] through = forward ? row : column;
    long head = vectors[at] & 1;
    if (keptPlaces >= 0) {
      vectors[at] = BitSquare.spreadColumns(vectors[at] >>> 1 | (through[0] & -head), keptPlaces);
    } else {
      read(vectors, (long) Long.SIZE * at + 1, decoder.higher(), spare);
      extend(head, through, words(decoder.higher()));
      clear(vector);
      scatter(vectors, (long) Long.SIZE * at);
    }
    return value(head);
  }

  @Override
  public boolean monotone() {
    return true;
  }

  @Override
  void push(int size) {
    Arrays.fill(frames, top, top + frameWords(size), 0);
    top += frameWords(size);
  }

  @Override
  public void preload(int size, int fromSlot, int toSlot, long value) {
    set(frames, rowStart(top - frameWords(size), size, fromSlot) + toSlot, value);
  }

  @Override
  public long result(int parentSize, int fromSlot, int toSlot) {
    int frame = parentTop - frameWords(parentSize);
    return value(bit(frames, rowStart(frame, parentSize, fromSlot) + toSlot));
  }

  @Override
  public long link(int j, boolean forward) {
    return value(bit(forward ? row : column, j));
  }

  @Override
  public void clear(int vector) {
    Arrays.fill(vectors, vector * vectorWords, (vector + 1) * vectorWords, 0);
  }

  @Override
  public void lower(int vector, int slot, long value) {
    set(vectors, (long) Long.SIZE * vector * vectorWords + slot, value);
  }

  @Override
  public long get(int vector, int slot) {
    return value(bit(vectors, (long) Long.SIZE * vector * vectorWords + slot));
  }
}
