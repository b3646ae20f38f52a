package dev.thimble.separator;

import dev.thimble.error.BadInputException;
import dev.thimble.space.Account;
import dev.thimble.tape.Tape;
import java.util.function.IntToLongFunction;

/**
 * Gilbert, Rose and Edenbrandt, "A Separator Theorem for Chordal Graphs": some clique leaves no
 * component with over half of the weight. A clique among m edges has at most √(2m) + 1 vertices.
 *
 * <p>While a component is too heavy, the clique drops the members that do not touch it, and takes
 * from it a vertex that is adjacent to all the others. A chordal graph always has one. The heavy
 * component loses a vertex each time, so this takes at most n passes of {@link Components}.
 */
public final class CliqueFinder {
  private final Tape tape;
  private final VertexTable removed;
  private final Components components;
  private final EdgeCursor edges;
  private final EdgeCursor probe;

  /** {@code components} must be those of the graph without the vertices in {@code removed}. */
  public CliqueFinder(Tape tape, VertexTable removed, Components components, Account account) {
    this.tape = tape;
    this.removed = removed;
    this.components = components;
    account.count(this);
    account.variables(7, 1);
    edges = new EdgeCursor(tape, account);
    probe = new EdgeCursor(tape, account);
  }

  /** The most vertices in a clique whose degrees sum to at most this. */
  public static int largest(long degrees) {
    return (int) Math.sqrt((double) degrees) + 1;
  }

  /**
   * Appends to the removed vertices a clique that cuts the component of {@code start} into parts
   * that weigh at most {@code half} each. On return, the components are those that remain without
   * the clique.
   *
   * @throws BadInputException if it meets proof that the graph is not chordal
   */
  public void cut(int start, IntToLongFunction weight, long half) {
    int first = removed.size();
    for (int newest = start; ; ) {
      removed.add(newest);
      components.find(weight);
      int heavy = heavyComponentBeside(newest, half);
      if (heavy < 0) {
        return;
      }
      // Drop the members that do not touch the heavy component. That does not change the component,
      // so it need not be found again.
      for (int i = removed.size() - 2; i >= first; i--) {
        if (!components.touches(removed.get(i), heavy, edges)) {
          removed.remove(i);
        }
      }
      newest = commonNeighbour(newest, first, heavy);
    }
  }

  private int heavyComponentBeside(int v, long half) {
    for (int i = edges.moveTo(v) - 1; i >= 0; i--) {
      if (components.weight(edges.end(i)) > half) {
        return components.top(edges.end(i));
      }
    }
    return -1;
  }

  private int commonNeighbour(int member, int first, int heavy) {
    for (int i = edges.moveTo(member) - 1; i >= 0; i--) {
      int v = edges.end(i);
      int other = first;
      while (other < removed.size() && probe.adjacent(v, removed.get(other))) {
        other++;
      }
      if (other == removed.size() && components.top(v) == heavy) {
        return v;
      }
    }
    throw new BadInputException(
        "the graph is not chordal: near "
            + tape.name(member)
            + " it has a cycle of four or more vertices with no chord; use --separators bags, on a"
            + " tape that has a decomposition");
  }
}
