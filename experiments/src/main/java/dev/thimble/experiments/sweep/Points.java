package dev.thimble.experiments.sweep;

import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SeparatorKind;
import dev.thimble.tape.Tape;
import java.util.HexFormat;
import java.util.Locale;

/** Converts between the fields of a row and the engines' types. */
public final class Points {
  /** The {@link Column#BUDGET} of an engine's smallest plan. */
  public static final String LEAST = "least";

  /** The {@link Column#BUDGET} of an engine's quickest plan. */
  public static final String NONE = "none";

  /** Engines are told to expect so many queries that they plan only for the time of a query. */
  private static final long EXPECTED_QUERIES = 1_000_000_000;

  private Points() {}

  /** A row with the fields that all points on a tape share. */
  public static Row on(String graph, Tape tape, long seed, double limitSeconds) {
    return Child.machine()
        .with(Column.GRAPH, graph)
        .with(Column.VERTICES, tape.vertices())
        .with(Column.ARCS, tape.arcs())
        .with(Column.WIDTH, tape.shape().width())
        .with(Column.TAPE, HexFormat.of().toHexDigits(tape.identity()))
        .with(Column.SEED, seed)
        .withNumber(Column.LIMIT_SECONDS, limitSeconds);
  }

  /** The problem that a point asks. */
  public static Problem problem(Row point) {
    return Problem.valueOf(point.text(Column.PROBLEM).toUpperCase(Locale.ROOT));
  }

  /** A point's seed. */
  public static long seed(Row point) {
    return Long.parseLong(point.text(Column.SEED));
  }

  /** The request that a point makes: many pairs, one at a time, on one thread. */
  public static Request request(Row point) {
    Request request = Request.of(problem(point)).withQueries(EXPECTED_QUERIES);
    if (point.has(Column.BUDGET_BITS)) {
      request = request.withBudget(Long.parseLong(point.text(Column.BUDGET_BITS)));
    }
    if (point.has(Column.EPSILON)) {
      request = request.withEpsilon(point.number(Column.EPSILON));
    }
    return point.has(Column.SEPARATORS)
        ? request.withSeparators(SeparatorKind.named(point.text(Column.SEPARATORS)))
        : request;
  }

  /** Describes a point and its outcome in one line for the terminal. */
  public static String describe(Row row) {
    String epsilon = row.has(Column.EPSILON) ? " epsilon " + row.text(Column.EPSILON) : "";
    String budget = row.has(Column.BUDGET) ? " budget " + row.text(Column.BUDGET) : "";
    return String.format(
        "%s n=%s w=%s %s %s%s%s: %s%s",
        row.text(Column.GRAPH),
        row.text(Column.VERTICES),
        String.join(" ", row.key(Column.WIDTH, Column.ORDER)).strip(),
        row.text(Column.PROBLEM),
        String.join(" ", row.key(Column.ENGINE, Column.SEPARATORS)).strip(),
        epsilon,
        budget,
        row.text(Column.STATUS),
        row.has(Column.NOTE) ? " (" + row.text(Column.NOTE) + ")" : "");
  }
}
