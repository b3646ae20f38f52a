package dev.thimble.decompose;

import dev.thimble.decompose.dissect.NestedDissection;
import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.Shape;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Replaces minimum degree's order with one that is asked for, or with one that is better. {@link
 * Order#AUTO} takes no order that {@link #needsNoMore needs more} memory than minimum degree's.
 */
final class OrderChooser {
  /** On a smaller graph every engine is quick in any order. */
  static final int LEAST_VERTICES = 1 << 13;

  /** Below this width, dissection's bags of two separators are wider than minimum degree's. */
  private static final int LEAST_DISSECTED = 16;

  /** How many seeds are tried while dissection only just needs too much space. */
  private static final int SEEDS = 3;

  /** All bags together may grow by one part in so many. */
  private static final int ROW_SLACK = 32;

  // The fold's frames: no distance frame is smaller than 5 x 5, and one word holds 8 x 8 bits.
  private static final int LEAST_SIDE = 5;
  private static final int WORD_SIDE = 8;

  /** A shorter mean climb is quick enough, and so gets no second tree. */
  private static final int LONG_CLIMB = 1000;

  /** A second tree doubles the tape, so it must shorten the mean climb this many times. */
  private static final int LEAST_SHORTENING = 4;

  /** An order's kind and its tree, and perhaps a lower tree to keep beside it. */
  record Taken(Order kind, Elimination tree, @Nullable Elimination low) {
    Taken(Order kind, Elimination tree) {
      this(kind, tree, null);
    }
  }

  private final Skeleton graph;
  private final Elimination degree;
  private final int effort;
  private final int threads;
  private final Scratch scratch;
  private final Progress progress;

  /** The last dissection that was tried, if any. */
  private @Nullable Elimination dissected;

  /** For a graph that is numbered by minimum degree's tree. */
  OrderChooser(
      Skeleton graph,
      Elimination degree,
      int effort,
      int threads,
      Scratch scratch,
      Progress progress) {
    this.graph = graph;
    this.degree = degree;
    this.effort = effort;
    this.threads = threads;
    this.scratch = scratch;
    this.progress = progress;
  }

  Taken take(Order wanted) {
    if (wanted != Order.AUTO) {
      return new Taken(wanted, wanted == Order.PATH ? path() : dissection(0));
    }
    return betterDissection()
        .or(this::betterPath)
        .orElseGet(() -> new Taken(Order.DEGREE, degree, lowTree()));
  }

  private Optional<Taken> betterDissection() {
    boolean promising = degree.shape().width() >= LEAST_DISSECTED;
    for (int seed = 0; seed < SEEDS && promising; seed++) {
      Elimination tree = dissection(seed);
      promising =
          tree.meanClimb() < degree.meanClimb()
              && tree.shape().width() <= degree.shape().width() * 9L / 8;
      if (promising && needsNoMore(tree.shape(), degree.shape())) {
        return Optional.of(new Taken(Order.DISSECTION, tree));
      }
    }
    return Optional.empty();
  }

  /** A dissection that needs too much memory to be the only tree may still serve an index. */
  private @Nullable Elimination lowTree() {
    if (degree.meanClimb() < LONG_CLIMB) {
      return null;
    }
    Elimination tree = dissected == null ? dissection(0) : dissected;
    return LEAST_SHORTENING * tree.meanClimb() <= degree.meanClimb() ? tree : null;
  }

  private Optional<Taken> betterPath() {
    if (Spine.mayBeLong(degree)) {
      Elimination tree = path();
      if (Spine.isStraighter(tree, degree) && needsNoMore(tree.shape(), degree.shape())) {
        return Optional.of(new Taken(Order.PATH, tree));
      }
      tree.close();
    }
    return Optional.empty();
  }

  private Elimination dissection(int seed) {
    if (dissected != null) {
      dissected.close();
    }
    Ints rank = scratch.ints(graph.vertices());
    NestedDissection.Settings settings =
        new NestedDissection.Settings(degree.shape().width() + 1, 1 + effort + seed, seed, threads);
    NestedDissection.rank(graph, settings, rank, scratch, progress);
    dissected = new Elimination(graph, rank, scratch, progress);
    return dissected;
  }

  /** Sweeps the graph into one spine if it can, and else looks for a spine with short branches. */
  private Elimination path() {
    int n = graph.vertices();
    int width = degree.shape().width();
    try (Ints line = Line.of(graph, degree, scratch, progress)) {
      Ints rank = scratch.ints(n);
      FrontSweep.rank(graph, degree, line, rank, scratch, progress);
      Elimination swept = new Elimination(graph, rank, scratch, progress);
      if (swept.shape().height() > n / 2 || width > WindowedDegree.MAX_WIDTH) {
        return swept;
      }
      try (Ints again = scratch.ints(n)) {
        if (!WindowedDegree.rank(graph, line, width, again, scratch, progress)) {
          return swept;
        }
        Elimination windowed = new Elimination(graph, again, scratch, progress);
        boolean better =
            Spine.isStraighter(windowed, swept) && needsNoMore(windowed.shape(), degree.shape());
        (better ? swept : windowed).close();
        return better ? windowed : swept;
      }
    }
  }

  /**
   * Whether the least budgets are no higher: separator recursion's, which follows the width, and
   * the fold's for distances and for reachability. A search's does not depend on the order. An
   * engine that keeps every bag's row may need a little more, or few long graphs would get a spine.
   */
  static boolean needsNoMore(Shape shape, Shape than) {
    return shape.width() <= than.width()
        && distanceStack(shape) <= distanceStack(than)
        && reachStack(shape) <= reachStack(than)
        && allRows(shape) <= allRows(than) + allRows(than) / ROW_SLACK;
  }

  private static long allRows(Shape shape) {
    return shape.fill() + shape.stackEntries() / 2;
  }

  private static long distanceStack(Shape shape) {
    return (long) LEAST_SIDE * LEAST_SIDE * shape.stackFrames()
        + (shape.width() < LEAST_SIDE ? 0 : shape.stackPairs());
  }

  private static long reachStack(Shape shape) {
    return shape.width() < WORD_SIDE
        ? shape.stackFrames()
        : shape.stackRows() + (shape.width() < Long.SIZE ? 0 : shape.stackEntries() / Long.SIZE);
  }
}
