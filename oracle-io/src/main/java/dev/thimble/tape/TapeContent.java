package dev.thimble.tape;

/**
 * What a tape is written from: the graph and the decomposition that {@link Tape} describes, with no
 * file and no names. A writer goes through the vertices in ascending order, in groups of 1,024, and
 * reads each group a few times before it moves to the next.
 */
public interface TapeContent {
  /** The number of vertices, and of bags. */
  int vertices();

  /** The decomposition's totals. A writer asks for them last. */
  Shape shape();

  /**
   * False if import made no decomposition. All vertices are then one core, in the source's order.
   */
  default boolean decomposed() {
    return true;
  }

  /** The number of vertices in the core bag; zero if elimination ran to its end. */
  int coreSize();

  /** The lowest vertex of the core, whose bag is the whole core. */
  int coreStart();

  /**
   * The lightest arc's weight; zero if there is no arc. For a writer, any lower bound is enough.
   */
  long leastWeight();

  /** A weight of 1 stands for 10^-decimals. */
  int decimals();

  /**
   * The {@link BagWord} of v. A writer ignores its bits for arcs and loops, and works them out from
   * the arcs.
   */
  int bagWord(int v);

  /** The parent of v, which is the lowest of its higher members; n for a root. */
  int parent(int v);

  /** The lowest vertex in the subtree of v. */
  int first(int v);

  /** How many members the bag of v has besides v. */
  int higher(int v);

  /** The place of v in the source's order of vertices, from 0. */
  int sourceId(int v);

  /** The vertex at this place in the source's order. */
  int tapeId(int sourceId);

  /** A new cursor over bags. */
  BagCursor bagCursor();

  /** A new cursor over the arcs that leave a vertex. */
  ArcCursor outCursor();

  /** A new cursor over the arcs that enter a vertex. */
  ArcCursor inCursor();
}
