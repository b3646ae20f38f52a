package dev.thimble.generate;

import dev.thimble.tape.ArcCursor;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** The arcs of one direction at a range of vertices, grouped and sorted on the heap. */
final class ArcWindow {
  private final int[] starts;
  private int[] ends = {};
  private int[] weights = {};
  private int low;

  /** An empty window for ranges of this many vertices. */
  ArcWindow(int vertices) {
    starts = new int[vertices + 2];
  }

  /**
   * Replaces the content with those of the {@code count} arcs whose {@code ownEnd} is in the range
   * that starts at {@code low}. Sorting is quickest if each vertex's arcs come in descending order.
   */
  void fill(int low, int count, int[] ownEnd, int[] otherEnd, int[] weight) {
    this.low = low;
    int vertices = starts.length - 2;
    ends = IntArrays.grow(ends, count + 1);
    weights = IntArrays.grow(weights, count + 1);
    // A counting sort. The count of vertex i is stored at i + 2, so after summing, entry i + 1 is
    // the start of i. Placing the arcs advances that entry until it is the start of i + 1.
    Arrays.fill(starts, 0);
    for (int a = 0; a < count; a++) {
      if (Integer.compareUnsigned(ownEnd[a] - low, vertices) < 0) {
        starts[ownEnd[a] - low + 2]++;
      }
    }
    for (int i = 2; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    for (int a = count - 1; a >= 0; a--) {
      if (Integer.compareUnsigned(ownEnd[a] - low, vertices) < 0) {
        int at = starts[ownEnd[a] - low + 1]++;
        ends[at] = otherEnd[a];
        weights[at] = weight[a];
      }
    }
    for (int i = 0; i < vertices; i++) {
      sort(starts[i], starts[i + 1]);
    }
  }

  private void sort(int from, int to) {
    for (int next = from + 1; next < to; next++) {
      int end = ends[next];
      int weight = weights[next];
      int at = next;
      for (; at > from && ends[at - 1] > end; at--) {
        ends[at] = ends[at - 1];
        weights[at] = weights[at - 1];
      }
      ends[at] = end;
      weights[at] = weight;
    }
  }

  /**
   * A cursor that calls {@code beforeMove} with each vertex before it moves there, so that the
   * owner can refill the window.
   */
  ArcCursor cursor(IntConsumer beforeMove) {
    return new ArcCursor() {
      private int first;

      @Override
      public int moveTo(int v) {
        beforeMove.accept(v);
        first = starts[v - low];
        return starts[v - low + 1] - first;
      }

      @Override
      public void moveToLast(int v, int count) {
        int skipped = moveTo(v) - count;
        first += skipped;
      }

      @Override
      public int end(int i) {
        return ends[first + i];
      }

      @Override
      public long weight(int i) {
        return weights[first + i];
      }
    };
  }
}
