package dev.thimble.join.graph;

import static dev.thimble.join.input.Condensation.NONE;

import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;
import dev.thimble.space.HeapSort;
import dev.thimble.spi.Meter;
import java.util.Arrays;

/**
 * Theorem 1's smallest join graph without Steiner vertices: the transitive reduction of the
 * intersection of two closures. For s subcomponents it takes about s² / 2 bits, 2 s / 64 passes
 * over a graph, and s / 64 operations for each arc that it emits.
 */
final class ClosureReduction {
  private final Subcomponents leaders;
  private final Meter meter;

  /**
   * The leaders, sorted by their component in the first graph and then by that in the second, which
   * is a topological order of the join. The leader is the low half of each entry.
   */
  private final long[] order;

  /** A row for each leader, with a bit for each earlier one that reaches it in both graphs. */
  private final long[] closure;

  /** For each component, which of the current 64 leaders reach it. */
  private final long[] masks;

  ClosureReduction(
      Condensation first,
      Condensation second,
      Subcomponents leaders,
      Account account,
      Meter meter) {
    this.leaders = leaders;
    this.meter = meter;
    account.count(this);
    account.variables(10, 4);
    order = account.longs(leaders.count());
    closure = account.longs(rowStart(leaders.count()));
    masks = account.longs(Math.max(first.count(), second.count()));
    account.unlessMeasuring(() -> findClosure(first, second));
  }

  private void findClosure(Condensation first, Condensation second) {
    sortLeaders(first);
    meter.begin("finding two closures", 0);
    Arrays.fill(closure, -1);
    intersect(first, true);
    intersect(second, false);
  }

  /** Where a row starts. Row b has the words 0 to b / 64. */
  private static long rowStart(int b) {
    long full = b / Long.SIZE;
    return Long.SIZE * (full * (full + 1) / 2) + (full + 1) * (b % Long.SIZE);
  }

  /**
   * Fills the order. Both keys and the leader would not fit in one word, so the leaders of each
   * component of the first graph are sorted separately, with the masks as scratch space.
   */
  private void sortLeaders(Condensation first) {
    for (int c = 0, placed = 0; c < first.count(); c++) {
      int count = 0;
      for (int i = 0; i < first.size(c); i++) {
        int v = first.member(c, i);
        if (leaders.second(v) != NONE) {
          masks[count++] = ((long) leaders.second(v) << 32) | v;
        }
      }
      HeapSort.sort(masks, count);
      System.arraycopy(masks, 0, order, placed, count);
      placed += count;
    }
  }

  private int component(Condensation dag, boolean isFirst, int index) {
    int v = (int) order[index];
    return isFirst ? dag.component(v) : leaders.second(v);
  }

  /** Clears the closure's bit for each pair that this graph does not connect, 64 sources a pass. */
  private void intersect(Condensation dag, boolean isFirst) {
    Condensation.Neighbours successors = dag.successors();
    for (int base = 0; base < order.length; base += Long.SIZE) {
      Arrays.fill(masks, 0);
      for (int a = base; a < Math.min(base + Long.SIZE, order.length); a++) {
        masks[component(dag, isFirst, a)] |= 1L << a;
      }
      for (int c = 0; c < dag.count(); c++) {
        if (masks[c] != 0) {
          for (int d = successors.first(c); d != NONE; d = successors.next()) {
            masks[d] |= masks[c];
          }
        }
      }
      for (int b = base; b < order.length; b++) {
        long earlier = b - base < Long.SIZE ? ~(-1L << b) : -1;
        closure[(int) rowStart(b) + base / Long.SIZE] &=
            masks[component(dag, isFirst, b)] & earlier;
      }
      meter.step(dag.count());
    }
  }

  /**
   * Emits the arcs between subcomponents. The latest predecessor that remains in a row needs an arc
   * of its own. That arc implies all of its own predecessors, so they are cleared from the row.
   * This destroys the row, so rows are taken from the last to the first: a row reads only earlier
   * ones.
   */
  void emit(ArcSink sink) {
    meter.begin("writing the join graph", order.length);
    for (int b = order.length - 1; b >= 0; b--) {
      int own = (int) rowStart(b);
      for (int word = b / Long.SIZE; word >= 0; word--) {
        while (closure[own + word] != 0) {
          int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(closure[own + word]);
          int a = word * Long.SIZE + bit;
          int from = (int) order[a];
          int to = (int) order[b];
          sink.arc(from, to);
          closure[own + word] ^= 1L << bit;
          for (int w = 0, implied = (int) rowStart(a); w <= word; w++) {
            closure[own + w] &= ~closure[implied + w];
          }
          meter.work(word + 1);
        }
      }
      meter.step(1);
    }
  }
}
