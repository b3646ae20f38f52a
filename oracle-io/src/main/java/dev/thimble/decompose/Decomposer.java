package dev.thimble.decompose;

import dev.thimble.graph.Clusters;
import dev.thimble.graph.EliminationOrder;
import dev.thimble.graph.Skeleton;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.DistributionSort;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes elimination orders. An order depends only on which vertices are adjacent. */
public final class Decomposer {
  /** The most effort that may be asked for. */
  public static final int MAX_EFFORT = 1000;

  /** One thread for each processor. */
  public static final int ALL_THREADS = Runtime.getRuntime().availableProcessors();

  private static final String GROUPING = "grouping vertices";
  private static final String RENUMBERING = "renumbering";

  // What one unit of effort buys, whichever runs out first.
  private static final int ATTEMPTS = 32;
  private static final long STEPS = 1L << 29;

  /** An order and its kind, which is never {@link Order#AUTO}. */
  public record Choice(Order kind, EliminationOrder order) {}

  private Decomposer() {}

  /**
   * Computes an order of the kind that is wanted. Every kind starts from minimum degree's, and a
   * graph that needs a core keeps that one.
   */
  public static Choice choose(
      SourceGraph graph,
      Order wanted,
      int effort,
      int threads,
      Scratch scratch,
      Progress progress) {
    if (wanted == Order.NONE) {
      return new Choice(wanted, EliminationOrder.none(graph.vertices(), scratch));
    }
    try (Scratch own = scratch.child()) {
      Numbered given = nearby(Skeleton.of(graph, own, progress), own, progress);
      Ints rank = own.ints(graph.vertices());
      int core = rankByDegree(given.graph, rank, effort, own, progress);
      if (wanted == Order.DEGREE
          || core > 0
          || (wanted == Order.AUTO && graph.vertices() < OrderChooser.LEAST_VERTICES)) {
        return new Choice(Order.DEGREE, new EliminationOrder(given.bySource(rank, scratch), core));
      }
      Elimination degree = new Elimination(given.graph, rank, own, progress);
      Numbered numbered =
          new Numbered(
              degree.renumber(given.graph, own, progress), given.bySource(degree.numbers(), own));
      given.close();
      degree.numbers().close();
      OrderChooser.Taken taken =
          new OrderChooser(numbered.graph, degree, effort, threads, own, progress).take(wanted);
      numbered.graph.close();
      EliminationOrder low =
          taken.low() == null
              ? null
              : keep(taken.low(), numbered.bySource(taken.low().numbers(), own), null, scratch);
      Ints ranks =
          taken.kind() == Order.DEGREE
              ? numbered.numbers
              : numbered.bySource(taken.tree().numbers(), own);
      return new Choice(taken.kind(), keep(taken.tree(), ranks, low, scratch));
    }
  }

  /** An order whose arrays now belong to {@code scratch}. */
  private static EliminationOrder keep(
      Elimination tree, Ints ranks, @Nullable EliminationOrder low, Scratch scratch) {
    List.of(ranks, tree.forest().parents(), tree.forest().sizes()).forEach(scratch::adopt);
    return new EliminationOrder(ranks, 0, true, tree.forest(), low);
  }

  /**
   * The minimum-degree order or, with {@code effort} above zero, a narrower one if restarts of
   * minimum fill find it. A graph that needs a core gets no restarts.
   */
  public static EliminationOrder order(
      SourceGraph graph, int effort, Scratch scratch, Progress progress) {
    return choose(graph, Order.DEGREE, effort, 1, scratch, progress).order();
  }

  /** A graph, and the number in it of each of the source's vertices; none if they keep theirs. */
  private record Numbered(Skeleton graph, Ints numbers) {
    /** A copy of one value for each of the graph's vertices, in the source's order. */
    Ints bySource(Ints values, Scratch scratch) {
      return numbers.size() == 0 ? values.copy(scratch) : values.gather(numbers, scratch);
    }

    /** The same with the graph's vertices in this order. It closes the order and this. */
    Numbered inOrder(Ints order, Scratch scratch, Progress progress) {
      try (graph;
          numbers;
          order;
          Ints ranks = DistributionSort.inverse(order, scratch, progress.part(RENUMBERING, 0, 4))) {
        Skeleton moved = graph.renumbered(ranks, order, scratch, progress.part(RENUMBERING, 1, 2));
        return new Numbered(moved, bySource(ranks, scratch));
      }
    }

    void close() {
      graph.close();
      numbers.close();
    }
  }

  /**
   * A scattered graph is renumbered breadth first, and ties go by that order. All later stages then
   * sweep through their files instead of leaping about them.
   *
   * <p>A search would itself leap about a graph that is larger than the window, so such a graph is
   * first numbered by {@link Clusters}. That leaves the search of a connected graph unchanged. If
   * the graph has no local numbering, as a random one has none, the search is left out.
   */
  private static Numbered nearby(Skeleton graph, Scratch scratch, Progress progress) {
    Numbered given = new Numbered(graph, scratch.ints(0));
    if (!graph.isScattered()) {
      return given;
    }
    if (!graph.fitsWindow(scratch)) {
      Ints order = Clusters.order(graph, scratch, progress);
      given = given.inOrder(order, scratch, progress.part(GROUPING, 0, 2));
      if (!given.graph.isLocal(scratch, progress.part(GROUPING, 1, 2))) {
        return given;
      }
    }
    Ints order = given.graph.breadthFirst(scratch, progress.part(RENUMBERING, 0, 2));
    return given.inOrder(order, scratch, progress.part(RENUMBERING, 1, 2));
  }

  /** Returns the size of the core. */
  private static int rankByDegree(
      Skeleton graph, Ints rank, int effort, Scratch scratch, Progress progress) {
    int width;
    int core;
    try (Scratch own = scratch.child()) {
      MinimumDegree greedy = new MinimumDegree(graph, rank, own, progress);
      core = greedy.eliminateUpTo(MinimumDegree.MAX_DEGREE);
      width = greedy.width();
    }
    // Minimum degree is optimal up to width 2, so 3 is optimal too.
    if (effort > 0 && core == 0 && width > 3) {
      try (Scratch own = scratch.child()) {
        narrow(graph, rank, width, effort, own, progress);
      }
    }
    return core;
  }

  /** Vertices of a low degree do not decide the width, so the restarts share their elimination. */
  private static void narrow(
      Skeleton graph, Ints rank, int width, int effort, Scratch scratch, Progress progress) {
    Ints peeled = scratch.ints(graph.vertices());
    Skeleton kernel;
    int floor;
    try (Scratch own = scratch.child()) {
      MinimumDegree greedy = new MinimumDegree(graph, peeled, own, progress);
      int left = greedy.eliminateUpTo(Math.max(2, width / 16));
      kernel = Skeleton.of(greedy.remainder(left, own), scratch, Progress.NONE);
      floor = Math.max(greedy.width(), 3);
    }
    int first = graph.vertices() - kernel.vertices();
    Ints trial = scratch.ints(kernel.vertices());
    int attempts = effort * ATTEMPTS;
    long budget = effort * (STEPS + 32 * kernel.size());
    long spent = 0;
    int best = width;
    for (int seed = 0; seed < attempts && spent < budget && best > floor; seed++) {
      long before = spent;
      long least = budget / attempts * seed;
      Progress overall =
          (task, steps, most) -> progress.at("narrowing", Math.max(least, before + steps), budget);
      try (Scratch own = scratch.child()) {
        MinimumFill attempt = new MinimumFill(kernel, best - 1, seed, own);
        if (attempt.run(trial, budget - spent, overall)) {
          best = attempt.width();
          for (int v = 0; v < graph.vertices(); v++) {
            int place = peeled.get(v);
            rank.set(v, place < first ? place : first + trial.get(place - first));
          }
        }
        spent += attempt.steps();
      }
    }
  }
}
