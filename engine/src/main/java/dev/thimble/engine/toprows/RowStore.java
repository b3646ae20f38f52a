package dev.thimble.engine.toprows;

import dev.thimble.space.Account;

/** The top's rows in one direction. Weights are as in {@link dev.thimble.spi.MinPlus}. */
interface RowStore {
  /** Where a node's row lies in this store. */
  int row(TopTree tree, int node);

  /** The entry of a row for the member at this depth. */
  long get(int row, int depth);

  /** A climb along these rows, with room for a bag of so many members. */
  Climb climb(TopTree tree, int members, Account account);

  /** Rows that lie end to end, and whose entries all have the same number of bits. */
  interface Even extends RowStore {
    @Override
    default int row(TopTree tree, int node) {
      return tree.row(node);
    }

    /** Stores the weight of any path of the tape, or infinity. */
    void set(int entry, long weight);
  }
}
