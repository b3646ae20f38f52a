package dev.thimble.text.collect;

import dev.thimble.graph.SourceGraph;
import java.util.stream.LongStream;

/**
 * The number of decimal places to which all of a graph's weights are converted. It records whether
 * any conversion lost a digit.
 */
public final class DecimalScale {
  /** The most decimal places that a graph keeps. */
  private static final int MAX_PLACES = 18;

  private static final long[] POWERS =
      LongStream.iterate(1, p -> 10 * p).limit(MAX_PLACES + 1).toArray();

  /**
   * A safety factor on the limit of a path's weight. It covers the error of summing 2^31 doubles,
   * and the half unit that rounding may add to each weight.
   */
  private static final double MARGIN = 1 - 1e-6;

  private final int places;
  private boolean rounded;

  private DecimalScale(int places) {
    this.places = places;
  }

  /**
   * The scale with the {@code wanted} decimal places, or with fewer if the weight of a path could
   * otherwise overflow.
   *
   * @param heaviestPath the bound that {@link SourceGraph#MAX_PATH_WEIGHT} describes
   */
  public static DecimalScale within(int wanted, double heaviestPath) {
    int places = Math.min(wanted, MAX_PLACES);
    while (places > 0
        && heaviestPath * Math.pow(10, places) > SourceGraph.MAX_PATH_WEIGHT * MARGIN) {
      places--;
    }
    return new DecimalScale(places);
  }

  /** A weight of 1 stands for 10^-places. */
  public int places() {
    return places;
  }

  /**
   * Converts a weight with {@code ownPlaces} decimal places to this scale. Halves are rounded away
   * from zero.
   */
  public long units(long digits, int ownPlaces) {
    int by = places - ownPlaces;
    if (digits == 0) {
      return 0;
    }
    if (by >= 0) {
      return digits * POWERS[by];
    }
    long tenths = -by > POWERS.length ? 0 : digits / POWERS[-by - 1];
    rounded |= -by >= POWERS.length || digits % POWERS[-by] != 0;
    return tenths / 10 + tenths % 10 / 5;
  }

  /** Whether {@link #units} has lost a digit. */
  public boolean rounded() {
    return rounded;
  }

  /** The warning for a graph whose weights lost digits at this many places. */
  public static String warning(int places) {
    return "weights are rounded to "
        + places
        + " decimal places, the most that 64-bit sums can hold for this graph";
  }
}
