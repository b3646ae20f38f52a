package dev.thimble.partition;

import dev.thimble.spi.Problem;
import dev.thimble.tape.Shape;
import dev.thimble.tape.Tape;

/**
 * The quantity that a partition shares out evenly among its components. Each bag adds a weight that
 * follows from its size.
 */
public enum BagWeight {
  /** Bags, as in the papers. */
  BAGS,
  /** The bags' members: what a solver stores for a component. */
  MEMBERS,
  /** The time of the fold over distances. */
  MIN_PLUS,
  /** The time of the fold over reachability. */
  BOOLEAN;

  /** The time of the fold for a problem. */
  public static BagWeight work(Problem problem) {
    return problem == Problem.REACH ? BOOLEAN : MIN_PLUS;
  }

  long of(long size) {
    return switch (this) {
      case BAGS -> 1;
      case MEMBERS -> size;
      case MIN_PLUS -> 32 + size * size;
      case BOOLEAN -> 32 + 8 * size + size * size / 16;
    };
  }

  /**
   * The <em>grain</em>, which is the weight of each component if the tape is to fall into this
   * many.
   */
  public long grain(Tape tape, double components) {
    return Math.max(1, (long) Math.ceil(total(tape) / Math.max(1, components)));
  }

  /** The weight of a whole tape, to within rounding. */
  long total(Tape tape) {
    Shape shape = tape.shape();
    return switch (this) {
      case BAGS -> tape.vertices();
      case MEMBERS -> shape.fill();
      case MIN_PLUS -> 32L * tape.vertices() + shape.work();
      case BOOLEAN -> 32L * tape.vertices() + 8 * shape.fill() + shape.work() / 16;
    };
  }
}
