package dev.thimble.balance;

import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** A binary decomposition that is not stored, and so is worked out anew by each walk. */
@FunctionalInterface
interface BagWalk {
  /**
   * Takes the bags in the order of their numbers. The root is bag 1, and its parent is given as 0.
   */
  @FunctionalInterface
  interface BagSink {
    /** Takes one bag. Calling {@code members} lists its vertices, which a sink may skip. */
    void accept(int number, int parent, Consumer<IntConsumer> members);
  }

  /** Visits every bag. */
  void walk(BagSink sink);
}
