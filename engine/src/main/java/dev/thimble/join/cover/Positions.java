package dev.thimble.join.cover;

import static dev.thimble.join.input.Condensation.NONE;

import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;
import java.util.Arrays;

/**
 * Where each vertex stands on a {@link Cover}'s line, as linked lists that share their tails. The
 * list of v starts at cell v. A cell takes 2 words, or one if no vertex has a second.
 */
public final class Positions {
  private final int[] positions;
  private final int[] next;
  private final int length;
  private int free;

  /** For so many cells, on a line of this length. */
  Positions(Condensation dag, long cells, int length, Account account) {
    account.count(this);
    this.length = length;
    free = dag.tape().vertices();
    positions = account.ints(cells);
    next = account.ints(cells > free ? cells : 0);
    Arrays.fill(positions, NONE);
    Arrays.fill(next, NONE);
  }

  /** Gives a vertex its only position. */
  void set(int v, int position) {
    positions[v] = position;
  }

  /** Gives all of a component's vertices one more position. */
  void add(Condensation dag, int c, int position) {
    int first = dag.member(c, 0);
    if (positions[first] == NONE) {
      for (int i = 0; i < dag.size(c); i++) {
        positions[dag.member(c, i)] = position;
      }
      return;
    }
    positions[free] = position;
    next[free] = next[first];
    for (int i = 0; i < dag.size(c); i++) {
      next[dag.member(c, i)] = free;
    }
    free++;
  }

  /** The length of the line. */
  public int length() {
    return length;
  }

  /** Whether some vertex has several positions. */
  public boolean repeat() {
    return next.length > 0;
  }

  public int at(int cell) {
    return positions[cell];
  }

  /** The next cell of the list; negative at its end. */
  public int next(int cell) {
    return repeat() ? next[cell] : NONE;
  }
}
