package dev.thimble.decompose.dissect;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;
import java.util.function.IntConsumer;

/**
 * The order that is being found, in scratch files. Threads share it, each working on its own {@link
 * Part}.
 *
 * @param order the vertex at each place
 * @param places the place of each vertex
 * @param spare an entry for each place, which belongs to whoever works on that place's part
 */
record Arrangement(Skeleton graph, Ints weights, Ints order, Ints places, Ints spare) {
  /** Starts with the vertices in the order of their numbers. */
  static Arrangement of(PeeledGraph peeled, Scratch scratch) {
    int n = peeled.graph.vertices();
    return new Arrangement(
        peeled.graph,
        peeled.weights,
        Ints.identity(n, scratch),
        Ints.identity(n, scratch),
        scratch.ints(n));
  }

  /** The weight of the vertex at a place of a part, counted from the part's first. */
  int weight(Part part, int place) {
    return weights.get(order.get(part.first() + place));
  }

  /** The number of that vertex's neighbours, in the part or in its halo. */
  long degree(Part part, int place) {
    int v = order.get(part.first() + place);
    return graph.start(v + 1) - graph.start(v);
  }

  /** Passes on the places of that vertex's neighbours in the part. */
  void forEachNeighbour(Part part, int place, IntConsumer each) {
    int v = order.get(part.first() + place);
    for (long at = graph.start(v), stop = graph.start(v + 1); at < stop; at++) {
      int other = places.get(graph.neighbour(at)) - part.first();
      if (other < part.count()) {
        each.accept(other);
      }
    }
  }

  void put(int place, int v) {
    order.set(place, v);
    places.set(v, place);
  }

  /** Puts a part's vertices into the order of their numbers, which is minimum degree's. */
  void sort(Part part) {
    order.sort(part.first(), part.count());
  }
}
