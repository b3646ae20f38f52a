package dev.thimble.decompose.dissect;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.BitSet;

/**
 * Minimum degree on a few vertices. Their <em>halo</em>, the neighbours that will leave later,
 * counts in the degrees.
 */
final class HaloMinimumDegree {
  private HaloMinimumDegree() {}

  /** Reorders the {@code count} vertices that {@code order} has from {@code first} on. */
  static void reorder(Skeleton graph, Ints order, int first, int count) {
    int[] vertices = new int[count];
    Int2IntOpenHashMap columns = new Int2IntOpenHashMap();
    for (int i = 0; i < count; i++) {
      vertices[i] = order.get((long) first + i);
      columns.put(vertices[i], i);
    }
    BitSet[] rows = new BitSet[count];
    for (int i = 0; i < count; i++) {
      rows[i] = new BitSet();
      for (long at = graph.start(vertices[i]); at < graph.start(vertices[i] + 1); at++) {
        columns.putIfAbsent(graph.neighbour(at), columns.size());
        rows[i].set(columns.get(graph.neighbour(at)));
      }
    }
    boolean[] gone = new boolean[count];
    for (int place = first; place < first + count; place++) {
      int least = Integer.MAX_VALUE;
      int winner = 0;
      for (int i = 0; i < count; i++) {
        if (!gone[i] && rows[i].cardinality() < least) {
          least = rows[i].cardinality();
          winner = i;
        }
      }
      gone[winner] = true;
      order.set(place, vertices[winner]);
      BitSet clique = rows[winner];
      for (int i = clique.nextSetBit(0); i >= 0 && i < count; i = clique.nextSetBit(i + 1)) {
        rows[i].or(clique);
        rows[i].clear(i);
        rows[i].clear(winner);
      }
    }
  }
}
