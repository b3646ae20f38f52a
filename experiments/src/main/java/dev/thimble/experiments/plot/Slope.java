package dev.thimble.experiments.plot;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A least-squares slope on log axes, with Student's 95% interval.
 *
 * <p>Each size counts once, however many JVMs timed it. So the interval tells how far the points
 * stray from one power law, and more repeats do not make it narrower.
 *
 * @param value the slope, or NaN for fewer than two points
 * @param margin half the interval, or NaN for fewer than three points
 */
record Slope(double value, double margin) {
  /** Fits the points that are above zero. */
  static Slope through(List<Figure.Point> points) {
    SimpleRegression fit = new SimpleRegression();
    points.stream()
        .filter(point -> point.x() > 0 && point.y() > 0)
        .forEach(point -> fit.addData(Math.log(point.x()), Math.log(point.y())));
    return new Slope(fit.getSlope(), fit.getSlopeConfidenceInterval(0.05));
  }

  /** Gives a text such as {@code 0.51 ± 0.03}, leaving out a part that is unknown. */
  @Override
  public String toString() {
    if (Double.isNaN(value)) {
      return "";
    }
    return hundredths(value) + (Double.isNaN(margin) ? "" : " ± " + hundredths(margin));
  }

  /** Rounds before formatting, so that a tiny negative number is not written as -0.00. */
  private static String hundredths(double number) {
    return String.format(Locale.ROOT, "%.2f", Math.round(100 * number) / 100.0);
  }
}
