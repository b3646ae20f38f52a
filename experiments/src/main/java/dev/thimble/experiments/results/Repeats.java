package dev.thimble.experiments.results;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Keeps a point's time in each of its JVMs, and their median, in the point's row. */
public final class Repeats {
  private Repeats() {}

  /** The number of JVMs that have measured the point. */
  public static int count(Row row) {
    return queryTimes(row).length;
  }

  /** The time of a query in each JVM, from the quickest to the slowest. */
  public static double[] queryTimes(Row row) {
    return sorted(row, Column.SECONDS_PER_QUERY_BY_JVM);
  }

  /** Adds the times that one more JVM measured, which {@code run} holds, to the point. */
  public static Row add(Row point, Row run) {
    Row row = add(point, run, Column.SECONDS_PER_QUERY, Column.SECONDS_PER_QUERY_BY_JVM);
    return add(row, run, Column.BUILD_SECONDS, Column.BUILD_SECONDS_BY_JVM);
  }

  private static Row add(Row point, Row run, Column median, Column all) {
    if (!run.has(median)) {
      return point;
    }
    Row row = point.with(all, (point.text(all) + " " + run.text(median)).strip());
    return row.withNumber(median, StatUtils.percentile(sorted(row, all), 50));
  }

  private static double[] sorted(Row row, Column all) {
    return Arrays.stream(row.text(all).split(" ", -1))
        .filter(field -> field.matches("\\d+(\\.\\d+)?"))
        .mapToDouble(Double::parseDouble)
        .sorted()
        .toArray();
  }
}
