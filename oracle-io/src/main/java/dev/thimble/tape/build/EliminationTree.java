package dev.thimble.tape.build;

import dev.thimble.graph.ArcList;
import dev.thimble.graph.EliminationOrder;
import dev.thimble.graph.PostOrderTree;
import dev.thimble.store.DistributionSort;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;

/**
 * The {@link PostOrderTree} of an order, with the new numbers that it gives the vertices. It
 * depends only on which vertices are adjacent, not on directions or weights.
 *
 * @param tapeId the new number of each source vertex
 * @param forest the tree, by new number
 * @param core the new numbers of the core's vertices, which ascend
 */
record EliminationTree(Ints tapeId, PostOrderTree forest, Ints core) {
  private static final String TASK = "building the tree";

  /** Builds the tree, and gives the ends of the arcs their new numbers. */
  static EliminationTree of(
      int n, ArcList arcs, EliminationOrder order, Scratch scratch, Progress progress) {
    Ints core = scratch.ints(order.core());
    arcs.renumber(order.rank(), scratch, progress.as("ranking arcs"));
    PostOrderTree known = order.forest();
    if (known != null) {
      return new EliminationTree(order.rank(), known, core);
    }
    try (Ints places = scratch.ints(0)) {
      PostOrderTree forest =
          buildForest(n, arcs, order.core(), places, scratch, progress.part(TASK, 0, 2));
      arcs.renumber(places, scratch, progress.part(TASK, 1, 2));
      for (int i = 0; i < order.core(); i++) {
        core.set(i, places.get(n - order.core() + i));
      }
      return new EliminationTree(places.gather(order.rank(), scratch), forest, core);
    }
  }

  /** The tree of arcs whose ends are ranks. */
  private static PostOrderTree buildForest(
      int n, ArcList arcs, int core, Ints places, Scratch scratch, Progress progress) {
    try (DistributionSort lower = new DistributionSort(n, arcs.size(), scratch)) {
      for (long a = 0; a < arcs.size(); a++) {
        progress.every(TASK, a, arcs.size() + n);
        int low = Math.min(arcs.from(a), arcs.to(a));
        // The core becomes a path below, whatever arcs it has.
        if (low < n - core) {
          lower.add(Math.max(arcs.from(a), arcs.to(a)), low, 0);
        }
      }
      PostOrderTree.Ranked graph =
          (rank, each) -> {
            progress.every(TASK, arcs.size() + rank, arcs.size() + n);
            for (int i = 0, count = lower.take(rank); i < count; i++) {
              each.accept(lower.value(i));
            }
            // Joining each vertex of the core to the one before makes the core a path in the tree.
            if (rank > n - core) {
              each.accept(rank - 1);
            }
            if (rank == n - 1) {
              lower.close();
            }
          };
      return PostOrderTree.of(n, graph, places, scratch);
    }
  }

  /** The lowest vertex in the subtree of v. */
  int first(int v) {
    return forest.first(v);
  }

  /** The parent of v, or n for a root. */
  int parent(int v) {
    return forest.parents().get(v);
  }
}
