package dev.thimble.spi;

import org.jspecify.annotations.Nullable;

/**
 * How many of each {@link Cost} some work is expected to take. It ranks plans, and bounds nothing.
 * It is an immutable sum of terms, each of which is a cost or another forecast, times a factor.
 */
public final class Forecast {
  /** No work. */
  public static final Forecast NONE = new Forecast(null, null, null, 0);

  // This forecast is the earlier terms, and then one cost or one other forecast times the factor.
  private final @Nullable Forecast earlier;
  private final @Nullable Cost cost;
  private final @Nullable Forecast other;
  private final double factor;
  private final double nanos;

  private Forecast(
      @Nullable Forecast earlier, @Nullable Cost cost, @Nullable Forecast other, double factor) {
    this.earlier = earlier;
    this.cost = cost;
    this.other = other;
    this.factor = factor;
    double each = cost != null ? cost.nanos() : other != null ? other.nanos : 0;
    nanos = (earlier == null ? 0 : earlier.nanos) + factor * each;
  }

  /** This, and so many of a cost. */
  public Forecast plus(Cost more, double count) {
    return new Forecast(this, more, null, count);
  }

  /** This, and then another. */
  public Forecast plus(Forecast more) {
    return new Forecast(this, null, more, 1);
  }

  /** This, so many times over. */
  public Forecast times(double count) {
    return new Forecast(null, null, this, count);
  }

  /** How many of a cost. */
  public double count(Cost of) {
    double each = other != null ? other.count(of) : cost == of ? 1 : 0;
    return (earlier == null ? 0 : earlier.count(of)) + factor * each;
  }

  /** The time of it all. */
  public double nanos() {
    return nanos;
  }
}
