package dev.thimble.experiments.results;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The columns of a table of points, in order. docs/measurements/laboratory.md defines them. */
public enum Column {
  GRAPH,
  VERTICES,
  ARCS,
  WIDTH,
  ONE_WAY,
  SEED,
  ORDER,
  PROBLEM,
  ENGINE,
  EPSILON,
  SEPARATORS,
  BUDGET,
  STATUS,
  CHECK,
  CHECKED_PAIRS,
  SETTINGS,
  BUDGET_BITS,
  PLANNED_BITS,
  PEAK_BITS,
  INDEX_BITS,
  HELD_BITS,
  BUILD_STEPS,
  BUILD_SECONDS,
  QUERIES,
  CONNECTED,
  STEPS_PER_QUERY,
  SECONDS_PER_QUERY,
  SECONDS_PER_QUERY_BY_JVM,
  BUILD_SECONDS_BY_JVM,
  HEAP_BYTES,
  ANONYMOUS_BYTES,
  DISK_BYTES,
  BUILD_HEAP_BYTES,
  ANSWER_HEAP_BYTES,
  LIMIT_SECONDS,
  JDK,
  CPU,
  NOTE,
  TAPE,
  DIGESTS;

  private final String header =
      Pattern.compile("_(.)")
          .matcher(name().toLowerCase(Locale.ROOT))
          .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));

  /** The column with this header. */
  public static Optional<Column> headed(String header) {
    return Arrays.stream(values()).filter(column -> column.header.equals(header)).findFirst();
  }

  /** The header, such as {@code peakBits}. */
  @Override
  public String toString() {
    return header;
  }
}
