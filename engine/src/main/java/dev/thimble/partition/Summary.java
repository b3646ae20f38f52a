package dev.thimble.partition;

import dev.thimble.counted.WeightArray;
import dev.thimble.partition.shortcuts.ClimbIndex;
import dev.thimble.partition.shortcuts.Climber;
import dev.thimble.space.Account;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;

/**
 * The index of the engines {@code summary}, {@code lowspdis} and {@code shortcuts}: a summary tree,
 * its matrices of exact distances, and the shortcuts for climbing it. It is immutable.
 */
public record Summary(
    Tape tape,
    Problem problem,
    PartitionTotals totals,
    SummaryTree tree,
    WeightArray entries,
    ClimbIndex climbIndex) {

  /** A view of the components for one thread. */
  public Component component(Account account) {
    return new Component(tape, tree, totals.widest(), account);
  }

  /** Makes a climber's distances at a node exact, given those of the paths that first reach it. */
  public void settle(Climber climber, int node) {
    climber.multiply(tree.own(node), tree.size(node), tree.size(node));
  }
}
