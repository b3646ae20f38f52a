package dev.thimble.decompose.dissect;

import dev.thimble.graph.Skeleton;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Consumer;

/** One thread's work on the parts that fit the heap. */
final class SmallParts {
  /** A larger part would still fit, but coarsening cuts it as well and in less time. */
  static final int MAX_VERTICES = 12_000;

  private final Arrangement whole;

  /** The part at hand. Its vertices are numbered by their places. */
  private final HeapGraph graph;

  private final int[] queue;
  private final boolean[] seen;

  SmallParts(Arrangement whole, HeapGraph graph) {
    this.whole = whole;
    this.graph = graph;
    queue = new int[graph.weights.length];
    seen = new boolean[graph.weights.length];
  }

  /** Copies a part to the heap, or returns false if it does not fit. */
  boolean load(Part part) {
    if (part.count() > MAX_VERTICES) {
      return false;
    }
    graph.clear();
    Skeleton all = whole.graph();
    for (int i = 0; i < part.count(); i++) {
      int v = whole.order().get(part.first() + i);
      for (long at = all.start(v), stop = all.start(v + 1); at < stop; at++) {
        int place = whole.places().get(all.neighbour(at)) - part.first();
        if (place < part.count()) {
          if (graph.size == graph.ends.length) {
            return false;
          }
          graph.add(place);
        }
      }
      graph.finishVertex(whole.weights().get(v));
    }
    return true;
  }

  /**
   * Moves a separator to the end of the part that is loaded, and passes on each component of the
   * rest. A component gets the order of a breadth-first search, which suits the cache.
   */
  void split(Part part, IntArrayList separator, double allowance, Consumer<Part> parts) {
    int count = part.count();
    Arrays.fill(seen, 0, count, false);
    for (int i = 0; i < separator.size(); i++) {
      seen[separator.getInt(i)] = true;
      queue[count - separator.size() + i] = separator.getInt(i);
    }
    for (int root = 0, tail = 0; root < count; root++) {
      if (!seen[root]) {
        int start = tail;
        tail = search(root, tail);
        parts.accept(new Part(part.first() + start, tail - start, true, allowance));
      }
    }
    for (int i = 0; i < count; i++) {
      queue[i] = whole.order().get(part.first() + queue[i]);
    }
    for (int i = 0; i < count; i++) {
      whole.put(part.first() + i, queue[i]);
    }
  }

  /** Appends a component to the queue, and returns where the queue then ends. */
  private int search(int root, int tail) {
    seen[root] = true;
    queue[tail++] = root;
    for (int head = tail - 1; head < tail; head++) {
      int v = queue[head];
      for (int at = graph.starts[v]; at < graph.starts[v + 1]; at++) {
        if (!seen[graph.ends[at]]) {
          seen[graph.ends[at]] = true;
          queue[tail++] = graph.ends[at];
        }
      }
    }
    return tail;
  }
}
