package dev.thimble.join.input;

import dev.thimble.tape.Tape;

/** Two tapes whose vertices are matched by name. */
public record MatchedTapes(Tape first, Tape second) {
  /** The same tapes in the other order. */
  public MatchedTapes swapped() {
    return new MatchedTapes(second, first);
  }

  /**
   * The vertex of the second tape that has the same name as vertex v of the first. It is negative
   * if there is none, or if v is negative, which stands for a vertex that the first tape lacks.
   */
  public int inSecond(int v) {
    return v < 0 ? v : second.namesake(first, v);
  }
}
