package dev.thimble.join.cover;

import static dev.thimble.join.input.Condensation.NONE;

import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;
import java.util.Arrays;

/**
 * The positions of each vertex on a {@link Cover}'s line, as a linked list. The list of v starts at
 * entry v, and the vertices of one component share the rest of their lists. An entry takes 2 words,
 * or one if no vertex has a second position.
 */
public final class Positions {
  private final int[] positions;
  private final int[] next;
  private final int length;
  private int free;

  /** With room for this many entries, on a line of this length. */
  Positions(Condensation dag, long entries, int length, Account account) {
    account.count(this);
    this.length = length;
    free = dag.tape().vertices();
    positions = account.ints(entries);
    next = account.ints(entries > free ? entries : 0);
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
  public boolean repeats() {
    return next.length > 0;
  }

  /** The position that an entry holds. */
  public int at(int entry) {
    return positions[entry];
  }

  /** The next entry of the list; negative at its end. */
  public int next(int entry) {
    return repeats() ? next[entry] : NONE;
  }
}
