package dev.thimble.experiments.bench;

import dev.thimble.error.BadInputException;
import dev.thimble.tape.Tape;
import java.util.SplittableRandom;

/** A fixed list of pairs of tape vertices. */
public final class Pairs {
  private final int[] ends;

  private Pairs(int... ends) {
    this.ends = ends;
  }

  /**
   * Draws uniform pairs by the source file's ids, so every order of a graph gets the same pairs.
   */
  public static Pairs random(Tape tape, int count, long seed) {
    requireVertices(tape);
    return new Pairs(
        new SplittableRandom(seed)
            .ints(2L * count, 0, tape.vertices())
            .map(tape::tapeId)
            .toArray());
  }

  /**
   * The pair that a fold takes longest to answer: the tape's first vertex, and the root above it.
   */
  public static Pairs farthest(Tape tape) {
    requireVertices(tape);
    int root = 0;
    while (tape.parent(root) < tape.vertices()) {
      root = tape.parent(root);
    }
    return new Pairs(0, root);
  }

  private static void requireVertices(Tape tape) {
    if (tape.vertices() == 0) {
      throw new BadInputException("the graph has no vertices, and so no pairs to ask about");
    }
  }

  /** The number of pairs. */
  public int size() {
    return ends.length / 2;
  }

  /** Where a pair starts. */
  public int from(int pair) {
    return ends[2 * pair];
  }

  /** Where a pair ends. */
  public int to(int pair) {
    return ends[2 * pair + 1];
  }
}
