package dev.thimble.generate;

import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;
import java.util.SplittableRandom;

/**
 * Builds a series-parallel graph from the top down. Three compositions in four are in series, and
 * each divides its vertices at a uniformly random place. The recursion is therefore only as deep as
 * a random search tree, and about three random pairs in eight have a path.
 */
final class SeriesParallel {
  private final Edges edges;
  private final SplittableRandom random;
  private final Ints rank;
  private int ranked;

  private SeriesParallel(Recipe recipe, Edges edges, Scratch scratch) {
    this.edges = edges;
    random = new SplittableRandom(recipe.seed());
    rank = scratch.ints(recipe.vertices());
  }

  /** Adds the edges and returns an elimination order of width 2. */
  static Ints generate(Recipe recipe, Edges edges, Scratch scratch) {
    SeriesParallel graph = new SeriesParallel(recipe, edges, scratch);
    int sink = recipe.vertices() - 1;
    if (sink > 0) {
      graph.compose(0, sink, 1, sink, true);
      graph.take(0);
    }
    if (sink >= 0) {
      graph.take(sink);
    }
    return graph.rank;
  }

  /**
   * Builds a graph between two terminals, whose inner vertices are those from {@code from} up to
   * {@code to}. If {@code mayBridge}, it may also join the terminals directly.
   */
  private void compose(int source, int sink, int from, int to, boolean mayBridge) {
    if (from == to || (mayBridge && random.nextBoolean())) {
      edges.add(source, sink);
    }
    if (to - from > 1 && random.nextInt(4) == 0) {
      int cut = random.nextInt(from + 1, to);
      compose(source, sink, from, cut, false);
      compose(source, sink, cut, to, false);
    } else if (from < to) {
      int joint = random.nextInt(from, to);
      compose(source, joint, from, joint, true);
      compose(joint, sink, joint + 1, to, true);
      take(joint);
    }
  }

  private void take(int v) {
    rank.set(v, ranked++);
    edges.finishVertex();
  }
}
