package dev.thimble.tape;

import dev.thimble.error.BadInputException;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * A graph and its tree decomposition, read-only: all that an engine may read. Threads share it.
 *
 * <p>There is one bag a vertex, and both are numbered 0 to n - 1 in post-order, larger subtrees
 * first. The bag of v holds v and its <em>higher</em> members, which are ancestors of v; v leaves
 * the decomposition there. So the subtree of v is the range {@code first(v)} to v, and an arc joins
 * its lower end to a higher member of that end's bag. A component's root has the parent n, which
 * stands for an empty bag above them all.
 *
 * <p>Lists are read through cursors. A cursor belongs to one thread and is working memory, so each
 * structure makes its own just once, with {@code account.count(tape.outCursor())}, and then reuses
 * it.
 */
public interface Tape extends TapeContent, Vocabulary, TapeFile {

  /** The number of arcs, with repeats counted once. */
  long arcs();

  /** The vertex of this name, or -1. */
  int vertex(String name);

  /** The vertex of this tape whose name is exactly that of v in another tape, or -1. */
  int namesake(Tape other, int v);

  @Override
  int sourceId(int v);

  @Override
  default int requireId(int id) {
    if (id < 0 || id >= vertices()) {
      throw new BadInputException(
          "no vertex has the id "
              + id
              + "; ids start at 0 and stay below "
              + vertices()
              + ", and Graph.id gives a name's");
    }
    return tapeId(id);
  }

  /** The heaviest arc's weight; zero if there is no arc. */
  long mostWeight();

  /** An upper bound on the magnitude of the weight of any simple path or cycle. */
  long pathBound();

  /**
   * Whether every arc has a reverse of equal weight. If the tape does not store that, the first
   * call compares its arcs, as far as the first difference.
   */
  boolean symmetric();

  /**
   * The same graph with a second, lower decomposition and other vertex numbers, if the file has
   * one. A long graph's own tree is tall, because that needs the least memory for a pass. An index
   * is quicker on a low one. It is closed together with this tape.
   */
  default Optional<Tape> lowTree() {
    return Optional.empty();
  }

  /** What a planner needs to know of the graph, to forecast how long some work will take. */
  GraphProfile profile();

  /**
   * The vertex in a slot of v's bag; slot 0 holds v. To read several slots, a cursor is quicker.
   */
  int member(int v, int slot);

  /** The slot of {@code vertex} in v's bag, or -1. */
  int slot(int v, int vertex);

  /** A weight or distance in the source's units, with no trailing zeros after the point. */
  default BigDecimal decimal(long weight) {
    BigDecimal value = BigDecimal.valueOf(weight, decimals()).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }
}
