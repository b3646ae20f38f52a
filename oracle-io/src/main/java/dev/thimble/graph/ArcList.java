package dev.thimble.graph;

import dev.thimble.store.Gather;
import dev.thimble.store.Ints;
import dev.thimble.store.NarrowLongs;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;

/** Weighted arcs between vertices 0, 1, ... in any order, loops and repeats included. */
public final class ArcList implements AutoCloseable {
  private final Ints ends;
  private final NarrowLongs weights;

  /** An empty list. */
  public ArcList(Scratch scratch) {
    ends = scratch.ints(0);
    weights = new NarrowLongs(scratch);
  }

  /** Appends an arc. */
  public void add(int from, int to, long weight) {
    ends.append(from);
    ends.append(to);
    weights.append(weight);
  }

  /** Copies the arcs into a new list. */
  public ArcList copy(Scratch scratch) {
    ArcList copy = new ArcList(scratch);
    for (long arc = 0; arc < size(); arc++) {
      copy.add(from(arc), to(arc), weight(arc));
    }
    return copy;
  }

  /** The number of arcs. */
  public long size() {
    return weights.size();
  }

  /** Where an arc starts. */
  public int from(long arc) {
    return ends.get(2 * arc);
  }

  /** Where an arc ends. */
  public int to(long arc) {
    return ends.get(2 * arc + 1);
  }

  /** The weight of an arc, in units of the graph's last decimal place. */
  public long weight(long arc) {
    return weights.get(arc);
  }

  /** Replaces both ends of an arc. */
  public void setEnds(long arc, int from, int to) {
    ends.set(2 * arc, from);
    ends.set(2 * arc + 1, to);
  }

  /** Changes the weight of an arc. */
  public void setWeight(long arc, long weight) {
    weights.set(arc, weight);
  }

  /** Gives every vertex v the number {@code ids[v]}. */
  public void renumber(Ints ids, Scratch scratch, Progress progress) {
    Gather.replace(ends, ids, scratch, progress);
  }

  @Override
  public void close() {
    ends.close();
    weights.close();
  }
}
