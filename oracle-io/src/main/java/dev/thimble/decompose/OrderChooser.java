package dev.thimble.decompose;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.Shape;
import java.util.Optional;

/**
 * Replaces minimum degree's order with one that is asked for, or with one that is better. {@link
 * Order#AUTO} takes no order that {@link #needsNoMore needs more} memory than minimum degree's.
 */
final class OrderChooser {
  /** On a smaller graph every engine is quick in any order. */
  static final int LEAST_VERTICES = 1 << 13;

  /** Below this width, dissection's bags of two separators are wider than minimum degree's. */
  private static final int LEAST_DISSECTED = 16;

  /** A graph is long if its tree's height is at least this part of its vertices. */
  private static final int LONG = 64;

  /** How many seeds are tried while dissection only just needs too much space. */
  private static final int SEEDS = 3;

  /** All bags together may grow by one part in so many. */
  private static final int ROW_SLACK = 32;

  // The fold's frames: no distance frame is smaller than 5 x 5, and one word holds 8 x 8 bits.
  private static final int LEAST_SIDE = 5;
  private static final int WORD_SIDE = 8;

  /** An order's kind and its tree. */
  record Taken(Order kind, Elimination tree) {}

  private final Skeleton graph;
  private final Elimination degree;
  private final int effort;
  private final Scratch scratch;
  private final Progress progress;

  /** For a graph that is numbered by minimum degree's tree. */
  OrderChooser(Skeleton graph, Elimination degree, int effort, Scratch scratch, Progress progress) {
    this.graph = graph;
    this.degree = degree;
    this.effort = effort;
    this.scratch = scratch;
    this.progress = progress;
  }

  /** Empty if minimum degree's order stays. */
  Optional<Taken> take(Order wanted) {
    if (wanted != Order.AUTO) {
      return Optional.of(new Taken(wanted, wanted == Order.PATH ? path() : dissection(0)));
    }
    return betterDissection().or(this::betterPath);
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
      tree.close();
    }
    return Optional.empty();
  }

  private Optional<Taken> betterPath() {
    if (degree.shape().height() >= graph.vertices() / LONG) {
      Elimination tree = path();
      // A pass over a tree that is mostly spine can start late and stop early.
      if (tree.shape().height() > Math.max(degree.shape().height(), graph.vertices() / 2)
          && needsNoMore(tree.shape(), degree.shape())) {
        return Optional.of(new Taken(Order.PATH, tree));
      }
      tree.close();
    }
    return Optional.empty();
  }

  private Elimination dissection(int seed) {
    Ints rank = scratch.ints(graph.vertices());
    NestedDissection.rank(graph, degree.shape(), effort + seed, seed, rank, scratch, progress);
    return new Elimination(graph, rank, scratch, progress);
  }

  private Elimination path() {
    Ints rank = scratch.ints(graph.vertices());
    FrontSweep.rank(graph, degree, rank, scratch, progress);
    return new Elimination(graph, rank, scratch, progress);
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
        + (shape.width() < LEAST_SIDE ? 0 : shape.stackEntries());
  }

  private static long reachStack(Shape shape) {
    return shape.width() < WORD_SIDE
        ? shape.stackFrames()
        : shape.stackRows() + (shape.width() < Long.SIZE ? 0 : shape.stackEntries() / Long.SIZE);
  }
}
