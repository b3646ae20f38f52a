package dev.thimble.graph;

import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * The order in which vertices leave a tree decomposition. It fixes the decomposition: a vertex's
 * bag holds it and the later vertices that are its neighbours once the earlier ones are eliminated.
 *
 * @param rank each vertex's place in the order, from 0
 * @param core how many vertices at the end of the order share one bag, adjacent or not
 * @param decomposed false for the placeholder that {@link #none} gives a tape with no decomposition
 * @param forest the order's tree, or null if it has not been computed. If it is given, the ranks
 *     are the tree's post-order numbers and there is no core
 * @param low the order of a second, lower tree that the tape is to hold too, or null
 */
public record EliminationOrder(
    Ints rank,
    int core,
    boolean decomposed,
    @Nullable PostOrderTree forest,
    @Nullable EliminationOrder low) {
  /** An order that was computed or given. */
  public EliminationOrder(Ints rank, int core) {
    this(rank, core, true, null, null);
  }

  /**
   * The placeholder for a graph that is not decomposed. All vertices share one bag, which is valid
   * for any arcs and takes only linear space.
   */
  public static EliminationOrder none(int vertices, Scratch scratch) {
    return new EliminationOrder(Ints.identity(vertices, scratch), vertices, false, null, null);
  }
}
