package dev.thimble.tape;

/** One thread's view of one bag's higher members, which ascend. Member j holds slot j + 1. */
public interface BagCursor {
  /** Moves to the bag of v, and returns how many higher members it has. */
  int moveTo(int v);

  /** Higher member j, from 0. */
  int member(int j);

  /** The index j of a vertex, which must be one of the bag's {@code count} higher members. */
  default int indexOf(int vertex, int count) {
    int low = 0;
    for (; count > 1; count -= count >>> 1) {
      // A binary search without a branch, because the processor could not predict this one.
      low += count >>> 1 & (member(low + (count >>> 1)) - vertex - 1) >> 31;
    }
    return low;
  }
}
