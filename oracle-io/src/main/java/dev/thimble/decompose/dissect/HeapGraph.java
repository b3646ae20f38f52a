package dev.thimble.decompose.dissect;

import dev.thimble.graph.Skeleton;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * An undirected graph that is small enough for the heap, with a weight on each vertex. It is filled
 * a vertex at a time, and can be cleared and filled again.
 */
final class HeapGraph {
  static final int MAX_VERTICES = 1 << 16;
  static final int MAX_ENDS = 8 * MAX_VERTICES;

  /** The neighbours of v are in {@link #ends}, from {@code starts[v]} up to the next start. */
  final int[] starts;

  final int[] ends;
  final int[] weights;
  int vertices;

  /** The number of edge ends, which is twice the number of edges. */
  int size;

  long totalWeight;

  /** With room for any graph that is no larger than {@code whole}, and within the limits. */
  HeapGraph(Skeleton whole) {
    weights = new int[Math.min(MAX_VERTICES, whole.vertices())];
    starts = new int[weights.length + 1];
    ends = new int[(int) Math.min(MAX_ENDS, whole.size())];
  }

  void clear() {
    vertices = 0;
    size = 0;
    totalWeight = 0;
  }

  /** Gives a neighbour to the vertex that is being filled. */
  void add(int neighbour) {
    ends[size++] = neighbour;
  }

  void finishVertex(int weight) {
    weights[vertices] = weight;
    starts[++vertices] = size;
    totalWeight += weight;
  }

  /**
   * Searches breadth first from the first {@code count} vertices of {@code queue}, and leaves all
   * that it reaches there. It sets each vertex's hops from them, or -1 if it is not reached.
   */
  void countHops(int[] queue, int count, int[] hops) {
    Arrays.fill(hops, 0, vertices, -1);
    for (int i = 0; i < count; i++) {
      hops[queue[i]] = 0;
    }
    for (int head = 0; head < count; head++) {
      int v = queue[head];
      for (int at = starts[v]; at < starts[v + 1]; at++) {
        if (hops[ends[at]] < 0) {
          hops[ends[at]] = hops[v] + 1;
          queue[count++] = ends[at];
        }
      }
    }
  }

  /** Counts the hops from v in a connected graph, and returns a random vertex that is far away. */
  int farFrom(int v, int[] queue, int[] hops, SplittableRandom random) {
    queue[0] = v;
    countHops(queue, 1, hops);
    return queue[vertices - 1 - random.nextInt(1 + vertices / 8)];
  }
}
