package dev.thimble.partition;

import dev.thimble.partition.shortcuts.Forest;
import dev.thimble.space.Account;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * The summary tree (Lemma 15 of the 2016 paper): a node for each component, in post-order.
 *
 * <p>A node holds its component's <em>lower boundary</em>: the vertices that it shares with those
 * below it, all in one bag, the <em>anchor</em>. The node of a leaf is empty. The upper boundary is
 * the parent's node, so the paper's summary bag is a node together with its parent. An empty node
 * with the number of components stands above all roots.
 */
public final class SummaryTree {
  private final Tape tape;
  private final int[] starts;
  private final int[] parents;
  private final int[] sizes;

  /** The distances among a node's own vertices come just before its link. */
  private final long[] links;

  private final int height;

  /**
   * @param count the number of components
   * @param starts the first bag of each component, followed by the number of bags
   * @param shapeIsSaved whether the parents and sizes are part of a saved index, which spares a
   *     read of the tape for each component when it is loaded
   */
  SummaryTree(Tape tape, int count, int[] starts, boolean shapeIsSaved, Account account) {
    this.tape = tape;
    this.starts = starts;
    account.count(this);

    parents = (shapeIsSaved ? account.column("parents") : account).ints(count);
    sizes = (shapeIsSaved ? account.column("sizes") : account).ints(count + 1L);
    links = account.longs(count + 1L);
    height = account.measuring() ? 0 : layOut(count, shapeIsSaved && account.loading());
  }

  /** Fills the arrays, and returns the height. */
  private int layOut(int count, boolean loaded) {
    int deepest = 0;
    for (int i = count - 1; i >= 0; i--) {
      if (!loaded) {
        parents[i] = componentOf(tape.parent(end(i)));
        sizes[i] = sizeBelow(tape, starts[i], end(i));
      }
      links[i] = links[parents[i]] + 1;
      deepest = Math.max(deepest, (int) links[i]);
    }

    long entry = 0;
    for (int i = 0; i < count; i++) {
      links[i] = entry + (long) sizes[i] * sizes[i];
      entry = links[i] + 2L * sizes[i] * sizes[parents[i]];
    }
    return deepest;
  }

  /**
   * The size of the lower boundary of the component from {@code start} to {@code end}. If only a
   * first child lies below it, the boundary is that child's higher members. Otherwise it is the
   * whole anchor.
   */
  static int sizeBelow(Tape tape, int start, int end) {
    if (start == 0 || tape.parent(start - 1) > end) {
      return 0;
    }
    boolean lone = (tape.bagWord(start - 1) & BagWord.FIRST) != 0;
    return lone ? tape.higher(start - 1) : tape.higher(tape.parent(start - 1)) + 1;
  }

  /** The number of components. */
  public int components() {
    return parents.length;
  }

  /** The component that holds the bag of v. */
  public int componentOf(int v) {
    int found = Arrays.binarySearch(starts, v);
    return found >= 0 ? found : -found - 2;
  }

  /** A component's first bag. */
  public int start(int node) {
    return starts[node];
  }

  /** A component's last bag. */
  public int end(int node) {
    return starts[node + 1] - 1;
  }

  /** The node above. */
  public int parent(int node) {
    return parents[node];
  }

  /** How many vertices a node holds. */
  public int size(int node) {
    return sizes[node];
  }

  /** The bag that holds the vertices of a node that is not empty. */
  public int anchor(int node) {
    return tape.parent(starts[node] - 1);
  }

  /** A node's vertices, which ascend. */
  public int member(int node, int index) {
    int below = starts[node] - 1;
    return sizes[node] == tape.higher(below)
        ? tape.member(below, index + 1)
        : tape.member(tape.parent(below), index);
  }

  /** The place of a vertex in a node, or a negative number. */
  public int indexOf(int node, int vertex) {
    if (sizes[node] == 0) {
      return -1;
    }
    int below = starts[node] - 1;
    return sizes[node] == tape.higher(below)
        ? tape.slot(below, vertex) - 1
        : tape.slot(tape.parent(below), vertex);
  }

  /** The first entry of the distances among a node's vertices. */
  public long own(int node) {
    return links[node] - (long) sizes[node] * sizes[node];
  }

  /** The first entry of a node's link to its parent, as {@link Forest} lays it out. */
  public long link(int node) {
    return links[node];
  }

  int height() {
    return height;
  }

  Forest forest() {
    return new Forest(parents, sizes, links);
  }
}
