package dev.thimble.decompose.dissect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/**
 * The vertices of a large part that lie near a cut of its {@link CoarseGraph}, copied to the heap.
 * The best separator in that band is then found by flows, as Sanders and Schulz refine a cut.
 *
 * <p>The band grows outwards on both sides. The vertices at which it stops are its <em>rims</em>,
 * and they carry the weight of everything beyond them.
 */
final class Band {
  /** The band takes at most this part of each side's weight, which keeps its cuts balanced. */
  private static final double MOST_OF_A_SIDE = 0.8;

  /** It stops growing at this part of the heap's room, since its rims must still fit. */
  private static final double MOST_OF_THE_ROOM = 0.875;

  private final Arrangement whole;
  private final Part part;
  private final IntPredicate inFirstSide;

  /** The band's vertices, by their places in the part. {@link Arrangement#spare} leads back. */
  private final IntArrayList members = new IntArrayList();

  private final long[] sideWeights = new long[2];
  private final long[] takenWeights = new long[2];
  private final IntArrayList[] rims = {new IntArrayList(), new IntArrayList()};

  /** An upper bound on the band's edge ends. */
  private long ends;

  Band(Arrangement whole, Part part, IntPredicate inFirstSide) {
    this.whole = whole;
    this.part = part;
    this.inFirstSide = inFirstSide;
  }

  /** The best separator in the band, by places in the part. It is empty if there is none. */
  IntArrayList separator(HeapGraph graph, FlowCutter cutter) {
    IntArrayList separator = new IntArrayList();
    if (gather()) {
      load(graph);
      cutter.cutBetween(rims[0], rims[1]).forEach((int v) -> separator.add(members.getInt(v)));
    }
    return separator;
  }

  private int side(int v) {
    return inFirstSide.test(v) ? 0 : 1;
  }

  /** The number of a vertex in the band, or -1 if it is not in it. */
  private int number(int v) {
    return whole.spare().get(part.first() + v) - 1;
  }

  private void take(int v) {
    if (number(v) < 0) {
      members.add(v);
      whole.spare().set(part.first() + v, members.size());
      takenWeights[side(v)] += whole.weight(part, v);
      ends += whole.degree(part, v);
    }
  }

  private boolean isFull() {
    return members.size() > HeapGraph.MAX_VERTICES || ends > HeapGraph.MAX_ENDS;
  }

  /** Finds the members and the rims. It returns false if even the cut itself does not fit. */
  private boolean gather() {
    for (int v = 0; v < part.count(); v++) {
      whole.spare().set(part.first() + v, 0);
      sideWeights[side(v)] += whole.weight(part, v);
    }
    for (int v = 0; v < part.count() && !isFull(); v++) {
      int own = v;
      int side = side(v);
      whole.forEachNeighbour(
          part,
          v,
          other -> {
            if (side(other) != side) {
              take(own);
            }
          });
    }
    int onTheCut = members.size();
    for (int head = 0; head < members.size() && !isFull(); head++) {
      int v = members.getInt(head);
      boolean roomLeft =
          members.size() < MOST_OF_THE_ROOM * HeapGraph.MAX_VERTICES
              && ends < MOST_OF_THE_ROOM * HeapGraph.MAX_ENDS;
      // The two rims must not touch, so a vertex on the cut is never on one.
      if (head < onTheCut
          || (roomLeft && takenWeights[side(v)] < MOST_OF_A_SIDE * sideWeights[side(v)])) {
        whole.forEachNeighbour(
            part,
            v,
            other -> {
              if (!isFull()) {
                take(other);
              }
            });
      } else {
        rims[side(v)].add(head);
      }
    }
    return !isFull() && !rims[0].isEmpty() && !rims[1].isEmpty();
  }

  private void load(HeapGraph graph) {
    graph.clear();
    for (int i = 0; i < members.size(); i++) {
      int v = members.getInt(i);
      whole.forEachNeighbour(
          part,
          v,
          other -> {
            if (number(other) >= 0) {
              graph.add(number(other));
            }
          });
      int side = side(v);
      long beyond = i == rims[side].getInt(0) ? sideWeights[side] - takenWeights[side] : 0;
      graph.finishVertex((int) (whole.weight(part, v) + beyond));
    }
  }
}
