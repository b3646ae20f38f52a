package dev.thimble.partition;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Tape;
import java.util.function.IntConsumer;

/**
 * LowSpTreePart (Lemma 14 of the 2016 paper, Lemma 11 of the 2014 report): cuts the decomposition
 * into O(total / grain) connected components, each lighter than twice the grain plus one bag. It is
 * one pass, with a few words for each open bag.
 *
 * <p>A component is a <em>range</em> of the tape, and everything cut off below it hangs from one
 * bag, so its boundary is two bags where the papers' is five. For that, a later child with a cut
 * inside it is also cut off from its siblings, on both sides. Each such child holds a whole
 * component, which bounds their number.
 *
 * <p>When the weight above the last cut reaches the grain, the cut goes to the narrowest place
 * since it reached half the grain.
 */
final class LowSpTreePart {

  private static final int NONE = -1;

  // The stack has an entry for each bag whose children are not all done. These are an
  // entry's fields.
  private static final int WEIGHT = 0;
  private static final int LAST_CHILD = 1;
  private static final int HAS_CUT = 2;
  private static final int CANDIDATE = 3;
  private static final int CANDIDATE_SIZE = 4;
  private static final int CANDIDATE_WEIGHT = 5;
  private static final int ENTRY = 6;

  private final Tape tape;
  private final BagWeight bagWeight;
  private final Meter meter;
  private final long[] stack;
  private int lastCut;

  LowSpTreePart(Tape tape, BagWeight bagWeight, Account account, Meter meter) {
    this.tape = tape;
    this.bagWeight = bagWeight;
    this.meter = meter;
    account.count(this);
    account.variables(6, 3);
    stack = account.longs(ENTRY * (2L * tape.shape().stackFrames() + 1));
  }

  /** Reports the last bag of each component, in order; nothing in a dry run. */
  void run(long grain, IntConsumer ends) {
    if (stack.length == 0) {
      return;
    }
    int n = tape.vertices();
    meter.begin("partitioning", 0);
    lastCut = NONE;
    int top = 0;
    open(top);
    for (int v = 0; v < n; v++) {
      int word = tape.bagWord(v);
      int higher = BagWord.higher(tape, v, word);
      if ((word & BagWord.LEAF) != 0) {
        open(top += ENTRY);
      }
      stack[top + WEIGHT] += bagWeight.of(higher + 1L);
      // A first child's entry becomes its parent's; a later child's joins it.
      boolean first = (word & BagWord.FIRST) != 0;
      if (!first) {
        top -= ENTRY;
        stack[top + WEIGHT] += stack[top + ENTRY + WEIGHT];
      }
      stack[top + LAST_CHILD] = v;
      if (!first && stack[top + ENTRY + HAS_CUT] != 0) {
        cut(top, v, stack[top + WEIGHT], ends);
      } else if (2 * stack[top + WEIGHT] >= grain) {
        consider(top, v, first || higher == 0 ? higher : parentSize(v, word));
        while (stack[top + WEIGHT] >= grain) {
          cut(top, (int) stack[top + CANDIDATE], stack[top + CANDIDATE_WEIGHT], ends);
          stack[top + CANDIDATE] = stack[top + WEIGHT] < grain ? NONE : v;
          stack[top + CANDIDATE_WEIGHT] = stack[top + WEIGHT];
        }
      }
      if ((v & 1023) == 0) {
        meter.work(256);
      }
    }
    if (lastCut < n - 1) {
      ends.accept(n - 1);
    }
  }

  private void open(int entry) {
    stack[entry + WEIGHT] = 0;
    stack[entry + LAST_CHILD] = NONE;
    stack[entry + HAS_CUT] = 0;
    stack[entry + CANDIDATE] = NONE;
  }

  private void consider(int entry, int v, int size) {
    if (stack[entry + CANDIDATE] == NONE || size <= stack[entry + CANDIDATE_SIZE]) {
      stack[entry + CANDIDATE] = v;
      stack[entry + CANDIDATE_SIZE] = size;
      stack[entry + CANDIDATE_WEIGHT] = stack[entry + WEIGHT];
    }
  }

  /**
   * Cuts after v. Each ancestor of v now has a cut below it, so its earlier children are cut off
   * first.
   */
  private void cut(int top, int v, long weight, IntConsumer ends) {
    for (int entry = 0; entry <= top; entry += ENTRY) {
      int end = entry < top ? (int) stack[entry + LAST_CHILD] : v;
      if (end > lastCut) {
        ends.accept(end);
        lastCut = end;
      }
      stack[entry + WEIGHT] = entry < top ? 0 : stack[entry + WEIGHT] - weight;
      stack[entry + HAS_CUT] = 1;
      stack[entry + CANDIDATE] = NONE;
    }
  }

  private int parentSize(int v, int word) {
    return (word & BagWord.WIDE) == 0 ? BagWord.parentSize(word) : tape.higher(tape.parent(v)) + 1;
  }
}
