package dev.thimble.tape.build;

import dev.thimble.graph.ArcList;
import dev.thimble.store.DistributionSort;
import dev.thimble.store.Ints;
import dev.thimble.store.NarrowLongs;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;

/** Arcs grouped by one end, in scratch: those of v run from {@code start[v]} to the next start. */
record Adjacency(int vertices, NarrowLongs start, Ints end, NarrowLongs weight)
    implements AutoCloseable {
  private static final String TASK = "sorting arcs";

  /**
   * Groups the arcs by their tails, after renumbering the vertices by {@code ids}. Each group is
   * sorted and has no repeats. It closes the list of arcs.
   */
  static Adjacency outgoing(Ints ids, ArcList arcs, Scratch scratch, Progress progress) {
    int n = (int) ids.size();
    long size = arcs.size();
    try (DistributionSort sort = new DistributionSort(n, size, scratch)) {
      try (arcs) {
        for (long a = 0; a < size; a++) {
          progress.every(TASK, a, size);
          sort.add(ids.get(arcs.from(a)), ids.get(arcs.to(a)), arcs.weight(a));
        }
      }
      Adjacency out =
          new Adjacency(
              n, new NarrowLongs(1, size, scratch), scratch.ints(0), new NarrowLongs(scratch));
      for (int v = 0; v < n; v++) {
        progress.every(TASK, v, n);
        for (int i = 0, count = sort.take(v); i < count; i++) {
          out.end.append(sort.value(i));
          out.weight.append(sort.weight(i));
        }
        out.start.append(out.arcs());
      }
      return out;
    }
  }

  /**
   * The same arcs grouped by their other end, each group sorted. No external sort is needed: in
   * post-order, nearly every arc joins close numbers or ends at one of a few ancestors, so the
   * writes touch only a few pages at a time.
   */
  Adjacency transposed(Scratch scratch, Progress progress) {
    // A counting sort. The count of v is stored at v + 2, so after summing, entry v + 1 is the
    // start of v. Placing the arcs advances that entry until it is the start of v + 1.
    Adjacency other =
        new Adjacency(
            vertices,
            new NarrowLongs(vertices + 2L, arcs(), scratch),
            scratch.ints(arcs()),
            new NarrowLongs(arcs(), weight.largest(), scratch));
    for (long a = 0; a < arcs(); a++) {
      other.start.getAndAdd(end.get(a) + 2L, 1);
    }
    for (long i = 1; i < other.start.size(); i++) {
      other.start.getAndAdd(i, other.start.get(i - 1));
    }
    long a = 0;
    for (int v = 0; v < vertices; v++) {
      progress.every(TASK, v, vertices);
      for (long stop = start.get(v + 1L); a < stop; a++) {
        other.place(end.get(a), v, weight.get(a));
      }
    }
    return other;
  }

  private void place(int v, int otherEnd, long arcWeight) {
    long at = start.getAndAdd(v + 1L, 1);
    end.set(at, otherEnd);
    weight.set(at, arcWeight);
  }

  long arcs() {
    return end.size();
  }

  /** The first arc of v whose other end is above v. */
  long firstHigher(int v) {
    long a = start.get(v + 1L);
    for (long first = start.get(v); a > first && end.get(a - 1) > v; ) {
      a--;
    }
    return a;
  }

  @Override
  public void close() {
    start.close();
    end.close();
    weight.close();
  }
}
