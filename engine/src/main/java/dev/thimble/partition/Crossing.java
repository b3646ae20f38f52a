package dev.thimble.partition;

import dev.thimble.fold.Fold;
import dev.thimble.partition.shortcuts.Climber;

/**
 * How an engine solves a query inside one component. The rest of a pair's query is the same for all
 * engines that keep a summary.
 */
public interface Crossing {
  /** An end that has no part in this component. */
  int ABSENT = Fold.NOWHERE;

  /** An end below the component; its climber holds its exact distances at the lower boundary. */
  int BELOW = -2;

  /**
   * Returns the lightest path between the ends that stays below the upper boundary, or any lighter
   * path. Leaves in the climber of each end that is not absent its distances at that boundary, over
   * such paths at least.
   */
  long cross(int component, int from, int to, Climber forward, Climber backward);
}
