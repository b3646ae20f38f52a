package dev.thimble.decompose;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;

/**
 * Lists the vertices of a long graph from one end to the other. A breadth-first search from any
 * vertex finishes at an end, so a second search from there gives the list.
 */
final class Line {
  private final Skeleton graph;
  private final Progress progress;
  private final Ints queue;

  /** How many of the two searches have reached each vertex. */
  private final Ints visits;

  private long searched;

  private Line(Skeleton graph, Ints queue, Ints visits, Progress progress) {
    this.graph = graph;
    this.queue = queue;
    this.visits = visits;
    this.progress = progress;
  }

  /**
   * The graph must be numbered by the tree. Each component then has a range of numbers, and it
   * takes the same range of places in the list.
   */
  static Ints of(Skeleton graph, Elimination tree, Scratch scratch, Progress progress) {
    int n = graph.vertices();
    try (Ints visits = scratch.ints(n)) {
      Line line = new Line(graph, scratch.ints(n), visits, progress);
      for (int root = n - 1; root >= 0; root = tree.first(root) - 1) {
        int start = tree.first(root);
        line.search(start, start);
        line.search(line.queue.get(root), start);
      }
      return line.queue;
    }
  }

  /** Writes the source's component into the queue, from the place {@code start} on. */
  private void search(int source, int start) {
    int unseen = visits.getAndAdd(source, 1);
    queue.set(start, source);
    for (int head = start, tail = start + 1; head < tail; head++) {
      progress.every("finding the ends", searched++, 2L * graph.vertices());
      int v = queue.get(head);
      for (long at = graph.start(v), stop = graph.start(v + 1); at < stop; at++) {
        int neighbour = graph.neighbour(at);
        if (visits.get(neighbour) == unseen) {
          visits.set(neighbour, unseen + 1);
          queue.set(tail++, neighbour);
        }
      }
    }
  }
}
