package dev.thimble.text.collect;

import dev.thimble.graph.ArcList;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Ints;
import dev.thimble.store.Longs;
import dev.thimble.store.Progress;
import dev.thimble.store.Scatter;
import dev.thimble.store.Scratch;
import dev.thimble.text.scan.Decimal;

/**
 * Brings decimal weights to one scale. Each weight keeps its own digits until all are known, so
 * none is rounded twice.
 */
final class FixedPoint {
  private static final String TASK = "scaling weights";

  private final ArcList arcs;
  private final Scratch scratch;

  /**
   * Each arc's number of decimal places. The array ends at the last arc that has any, so a graph
   * with whole weights needs none of it.
   */
  private final Ints places;

  private int mostPlaces;
  private long largestDigits;
  private boolean rounded;

  FixedPoint(ArcList arcs, Scratch scratch) {
    this.arcs = arcs;
    this.scratch = scratch;
    places = scratch.ints(0);
  }

  void add(int from, int to, Decimal weight) {
    if (weight.places > 0) {
      places.resize(arcs.size());
      places.append(weight.places);
      mostPlaces = Math.max(mostPlaces, weight.places);
    }
    largestDigits = Math.max(largestDigits, Math.abs(weight.digits));
    rounded |= weight.truncated;
    arcs.add(from, to, weight.digits);
  }

  void addReverseOf(long arc) {
    if (arc < places.size() && places.get(arc) > 0) {
      places.resize(arcs.size());
      places.append(places.get(arc));
    }
    arcs.add(arcs.to(arc), arcs.from(arc), arcs.weight(arc));
  }

  /**
   * Converts all weights to one number of decimal places, and returns it. It is the most that any
   * weight has, unless the weight of a path could then overflow.
   */
  int rescale(int vertices, Progress progress) {
    try (places) {
      if (mostPlaces == 0) {
        return 0;
      }
      places.resize(arcs.size());
      // A rough bound on a path's weight nearly always allows every place, and costs no pass.
      DecimalScale scale = DecimalScale.within(mostPlaces, (double) vertices * largestDigits);
      if (scale.places() < mostPlaces) {
        scale = DecimalScale.within(mostPlaces, heaviestPath(vertices, progress.part(TASK, 0, 2)));
      }
      Progress scaling = progress.part(TASK, 1, 2);
      for (long arc = 0; arc < arcs.size(); arc++) {
        scaling.every(TASK, arc, arcs.size());
        arcs.setWeight(arc, scale.units(arcs.weight(arc), places.get(arc)));
      }
      rounded |= scale.rounded();
      return scale.places();
    }
  }

  /** Whether any digit was lost. */
  boolean rounded() {
    return rounded;
  }

  /** The bound that {@link SourceGraph#MAX_PATH_WEIGHT} describes. */
  private double heaviestPath(int vertices, Progress progress) {
    // The array holds the bits of doubles. For values that are not negative, comparing the bits
    // gives the same order as comparing the values.
    try (Longs heaviestOut = scratch.longs(vertices)) {
      Scatter.apply(
          vertices,
          arcs.size(),
          arcs::from,
          arc ->
              Double.doubleToLongBits(Math.abs(arcs.weight(arc)) * Math.pow(10, -places.get(arc))),
          (from, size) -> heaviestOut.set(from, Math.max(heaviestOut.get(from), size)),
          scratch,
          progress);
      double sum = 0;
      for (int v = 0; v < vertices; v++) {
        sum += Double.longBitsToDouble(heaviestOut.get(v));
      }
      return sum;
    }
  }
}
