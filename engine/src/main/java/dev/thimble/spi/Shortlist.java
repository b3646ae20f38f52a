package dev.thimble.spi;

import dev.thimble.graph.SourceGraph;
import dev.thimble.space.Account;

/** The nearest few of the targets that it is offered, in the order of distance and then label. */
public final class Shortlist {
  private final long[] distances;
  private final int[] labels;
  private int size;
  private long limit;

  /** Only a target that comes after this one is taken. */
  private long floorDistance;

  private int floorLabel;

  /** With so many places; at least 1. */
  public Shortlist(int places, Account account) {
    account.count(this);
    account.variables(2, 1);
    distances = account.longs(places);
    labels = account.ints(places);
  }

  /** Starts afresh, for targets that are no further than {@code most}. */
  public void clear(long most) {
    size = 0;
    limit = Math.min(most, SourceGraph.MAX_PATH_WEIGHT);
    floorDistance = Long.MIN_VALUE;
  }

  /** Starts on the targets that come after those of a full list. */
  void keepOnlyLater() {
    floorDistance = distances[size - 1];
    floorLabel = labels[size - 1];
    size = 0;
  }

  boolean full() {
    return size == labels.length;
  }

  /** A target that is further than this will not be taken. */
  public long bound() {
    return full() ? distances[size - 1] : limit;
  }

  /** Takes a target if it is among the nearest so far, and not listed already. */
  public void offer(int label, long distance) {
    if (distance > bound() || !precedes(floorDistance, floorLabel, distance, label)) {
      return;
    }
    int at = size;
    while (at > 0 && precedes(distance, label, distances[at - 1], labels[at - 1])) {
      at--;
    }
    if (at == labels.length
        || (at > 0 && labels[at - 1] == label && distances[at - 1] == distance)) {
      return;
    }
    size = Math.min(size + 1, labels.length);
    System.arraycopy(distances, at, distances, at + 1, size - 1 - at);
    System.arraycopy(labels, at, labels, at + 1, size - 1 - at);
    distances[at] = distance;
    labels[at] = label;
  }

  private static boolean precedes(long distance, int label, long otherDistance, int otherLabel) {
    return distance < otherDistance || (distance == otherDistance && label < otherLabel);
  }

  /** Visits the labels of at most so many targets, nearest first, and returns their number. */
  public int visit(int most, Visitor visitor) {
    int count = Math.min(most, size);
    for (int i = 0; i < count; i++) {
      visitor.visit(labels[i], distances[i]);
    }
    return count;
  }
}
