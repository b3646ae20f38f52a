package dev.thimble.tape.build;

import dev.thimble.graph.ArcList;
import dev.thimble.store.DistributionSort;
import dev.thimble.store.Ints;
import dev.thimble.store.NarrowLongs;
import dev.thimble.store.Progress;
import dev.thimble.store.Runs;
import dev.thimble.store.Scratch;

/** Arcs grouped by one end, in scratch: those of v run from {@code start[v]} to the next start. */
record Adjacency(int vertices, NarrowLongs start, Ints end, NarrowLongs weight)
    implements AutoCloseable {
  private static final String TASK = "sorting arcs";

  /**
   * Groups the arcs by their tails, and closes their list. Each group is sorted, with no repeats.
   */
  static Adjacency outgoing(int n, ArcList arcs, Scratch scratch, Progress progress) {
    long size = arcs.size();
    Progress dealing = progress.part(TASK, 0, 2);
    try (DistributionSort sort = new DistributionSort(n, size, scratch)) {
      try (arcs) {
        for (long a = 0; a < size; a++) {
          dealing.every(TASK, a, size);
          sort.add(arcs.from(a), arcs.to(a), arcs.weight(a));
        }
      }
      return of(sort, n, size, scratch, progress.part(TASK, 1, 2));
    }
  }

  private static Adjacency of(
      DistributionSort sort, int n, long size, Scratch scratch, Progress progress) {
    Adjacency groups =
        new Adjacency(
            n, new NarrowLongs(1, size, scratch), scratch.ints(0), new NarrowLongs(scratch));
    for (int v = 0; v < n; v++) {
      progress.every(TASK, v, n);
      for (int i = 0, count = sort.take(v); i < count; i++) {
        groups.end.append(sort.value(i));
        groups.weight.append(sort.weight(i));
      }
      groups.start.append(groups.arcs());
    }
    return groups;
  }

  /**
   * The same arcs grouped by their other end, each group sorted. As a rule no external sort is
   * needed: in post-order, nearly every arc joins close numbers or ends at one of a few ancestors.
   * The arcs of a large core do not.
   */
  Adjacency transposed(Scratch scratch, Progress progress) {
    long bytesEach = Integer.BYTES + Long.BYTES * arcs() / Math.max(1, vertices);
    Progress checking = progress.part(TASK, 0, 3);
    if (Runs.areNeedless(
        vertices * bytesEach, arcs(), a -> end.get(a) * bytesEach, scratch, checking)) {
      return transposedByCounting(scratch, progress.part(TASK, 1, 2));
    }
    Progress dealing = progress.part(TASK, 1, 3);
    try (DistributionSort sort = new DistributionSort(vertices, arcs(), scratch)) {
      long a = 0;
      for (int v = 0; v < vertices; v++) {
        dealing.every(TASK, v, vertices);
        for (long stop = start.get(v + 1L); a < stop; a++) {
          sort.add(end.get(a), v, weight.get(a));
        }
      }
      return of(sort, vertices, arcs(), scratch, progress.part(TASK, 2, 3));
    }
  }

  private Adjacency transposedByCounting(Scratch scratch, Progress progress) {
    // The count of v is stored at v + 2, so after summing, entry v + 1 is the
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
