package dev.thimble.engine.jaintewari;

import static dev.thimble.engine.jaintewari.SeparatorMarks.LEFT;
import static dev.thimble.engine.jaintewari.SeparatorMarks.RIGHT;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * Saturates a piece, which means following every path within it from the marks on its boundary. It
 * does so by a plain search, in linear time and 2.5 bits a vertex.
 *
 * <p>Each block of 64 vertices has one word for the vertices that were seen, and one for those that
 * are still to be scanned. A stack holds the blocks that have any to scan. All this borrows the end
 * of the array whose start holds the {@link SeparatorMarks}, so the fewer marks lie above a piece,
 * the larger it may be.
 */
final class PieceSearch {
  /** In a result: the lower separator gained a mark. */
  static final int GAINED_LOWER = 1;

  /** In a result: the upper separator gained a mark. */
  static final int GAINED_UPPER = 2;

  /** In a result: the target was reached. */
  static final int FOUND = 4;

  /** Passed as the source if the piece does not hold it, or has already been searched from it. */
  static final int NO_SOURCE = -1;

  /** A block takes two words of bits, and half a word on the stack. */
  static final int HALF_WORDS_PER_BLOCK = 5;

  /** The meter is told of one unit of work for this many words that are cleared. */
  private static final long CLEARED_WORDS_PER_WORK = 16;

  private final ArcCursor arcs;
  private final long[] words;
  private final SeparatorMarks marks;
  private final Meter meter;
  private int from;
  private int to;
  private int target;

  /** The word where the blocks start. The stack grows down from it, two blocks to a word. */
  private int blocks;

  private int stacked;
  private int result;
  private int scanned;

  PieceSearch(Tape tape, long[] words, SeparatorMarks marks, Account account, Meter meter) {
    account.count(this);
    arcs = account.count(tape.outCursor());
    this.words = words;
    this.marks = marks;
    this.meter = meter;
  }

  /** The words that a piece of this size borrows. */
  static long words(long vertices) {
    return (HALF_WORDS_PER_BLOCK * BitRuns.words(vertices) + 1) / 2;
  }

  /** Whether a piece of this size fits beside so many bits of marks. */
  boolean fits(int vertices, int address) {
    return BitRuns.words(address) + words(vertices) <= words.length;
  }

  void setTarget(int vertex) {
    target = vertex;
  }

  int target() {
    return target;
  }

  /** The number of vertices that the last search scanned. */
  int scanned() {
    return scanned;
  }

  /**
   * Searches a range from the news on its boundary, and from the source.
   *
   * @return a combination of {@link #GAINED_LOWER}, {@link #GAINED_UPPER} and {@link #FOUND}
   */
  int saturate(int first, int end, Separator lower, Separator upper, int source) {
    from = first;
    to = end;
    blocks = words.length - 2 * (int) BitRuns.words(to - from);
    stacked = 0;
    scanned = 0;
    Arrays.fill(words, blocks, words.length, 0);
    meter.work(lower.size() + (words.length - blocks) / CLEARED_WORDS_PER_WORK);
    readLowerMarks(lower);
    result = marks.passUp(lower, upper) ? GAINED_UPPER : 0;
    if (source != NO_SOURCE) {
      reach(source);
    }
    do {
      scanNews(upper);
      while (stacked > 0 && result < FOUND) {
        scanBlock(pop(), upper);
      }
    } while (result < FOUND && marks.hasNews(upper, LEFT));
    writeLowerMarks(lower);
    return marks.passDown(lower, upper) ? result | GAINED_LOWER : result;
  }

  /**
   * Starts the search from the lower separator's news. Its older marks count as already seen, so
   * that the search stops at them.
   */
  private void readLowerMarks(Separator lower) {
    int inside = lower.seek(0, to);
    for (int i = marks.nextMarked(lower, 0); i < inside; i = marks.nextMarked(lower, i + 1)) {
      if (marks.isNews(lower, RIGHT, i)) {
        reach(lower.member(i));
      } else {
        words[seenWord(lower.member(i))] |= bit(lower.member(i));
      }
    }
  }

  private void writeLowerMarks(Separator lower) {
    int inside = lower.seek(0, to);
    for (int i = marks.nextUnmarked(lower, 0); i < inside; i = marks.nextUnmarked(lower, i + 1)) {
      if ((words[seenWord(lower.member(i))] & bit(lower.member(i))) != 0) {
        marks.markFor(lower, LEFT, i);
        result |= GAINED_LOWER;
      }
    }
  }

  /** Follows the arcs that lead into the range from the upper separator's news. */
  private void scanNews(Separator upper) {
    for (int i = marks.nextNews(upper, LEFT, 0);
        i < upper.size();
        i = marks.nextNews(upper, LEFT, i + 1)) {
      marks.dropNews(upper, LEFT, i);
      int u = upper.member(i);
      for (int a = 0, degree = arcs.moveTo(u, from); a < degree && arcs.end(a) < to; a++) {
        reach(arcs.end(a));
      }
      scanned++;
      meter.step(1);
    }
  }

  private void scanBlock(int block, Separator upper) {
    int waiting = blocks + 2 * block + 1;
    int count = 0;
    // A vertex keeps its bit while it is scanned, so that its own block is not stacked again.
    for (; words[waiting] != 0; count++) {
      int u = from + block * Long.SIZE + Long.numberOfTrailingZeros(words[waiting]);
      for (int a = 0, degree = arcs.moveTo(u); a < degree; a++) {
        int v = arcs.end(a);
        if (v >= to) {
          reachAbove(v, upper);
        } else if (v >= from) {
          reach(v);
        }
      }
      words[waiting] &= ~bit(u);
    }
    scanned += count;
    meter.step(count);
  }

  private void reach(int v) {
    int seen = seenWord(v);
    if ((words[seen] & bit(v)) == 0) {
      words[seen] |= bit(v);
      if (words[seen + 1] == 0) {
        push((v - from) >>> 6);
      }
      words[seen + 1] |= bit(v);
      if (v == target) {
        result |= FOUND;
      }
    }
  }

  private void reachAbove(int v, Separator upper) {
    if (marks.announce(upper, upper.slot(v))) {
      result |= v == target ? FOUND : GAINED_UPPER;
    }
  }

  private int seenWord(int v) {
    return blocks + 2 * ((v - from) >>> 6);
  }

  private long bit(int v) {
    return 1L << (v - from);
  }

  private void push(int block) {
    int word = blocks - 1 - (stacked++ >>> 1);
    words[word] = words[word] << Integer.SIZE | block;
  }

  private int pop() {
    int word = blocks - 1 - (--stacked >>> 1);
    int block = (int) words[word];
    words[word] >>>= Integer.SIZE;
    return block;
  }
}
