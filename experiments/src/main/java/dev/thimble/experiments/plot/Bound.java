package dev.thimble.experiments.plot;

import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A theorem's bound on an engine's space, as a function of n and w.
 *
 * @param exact whether the formula gives the bits themselves, and not only up to a constant factor
 */
record Bound(String formula, boolean exact, DoubleBinaryOperator value) {
  /** The bound for a row's engine, problem and ε, or empty if the engine has none. */
  static Optional<Bound> of(Row row) {
    boolean reach = row.text(Column.PROBLEM).equals("reach");
    double epsilon = row.number(Column.EPSILON);
    String separators = row.text(Column.SEPARATORS);
    if (separators.equals("grid") || separators.equals("chordal")) {
      // A chordal graph of the sweep has Θ(n w) arcs.
      return Optional.of(
          separators.equals("grid")
              ? bigO("√n log n", (n, w) -> Math.sqrt(n) * log(n))
              : bigO("√m log n", (n, w) -> Math.sqrt(n * w) * log(n)));
    }
    return Optional.ofNullable(
        switch (row.text(Column.ENGINE)) {
          case "jain-tewari" ->
              new Bound(
                  "16 (w + 1) ⌈log n⌉ + 2048",
                  true,
                  (n, w) -> 16 * (w + 1) * Math.ceil(log(n)) + 2048);
          case "jain-tewari-literal", "balance" -> bigO("w log n", (n, w) -> (w + 1) * log(n));
          case "stream", "top-rows" -> bigO("w² log n", (n, w) -> (w + 1) * (w + 1) * log(n));
          case "summary", "lowspdis" ->
              bigO("n^ε w²", (n, w) -> Math.pow(n, epsilon) * (w + 1) * (w + 1));
          case "shortcuts" -> bigO("n w", (n, w) -> n * (w + 1));
          case "search", "series-parallel" -> bigO("n", (n, w) -> n);
          case "hierarchy" ->
              hasRootSeparators(row)
                  ? bigO("n √n", (n, w) -> n * Math.sqrt(n))
                  : bigO("n w log n", (n, w) -> n * (w + 1) * log(n));
          case "labels" ->
              reach
                  ? bigO("n w", (n, w) -> n * (w + 1))
                  : bigO("n w log n", (n, w) -> n * (w + 1) * log(n));
          default -> null;
        });
  }

  /** Whether the row's family has separators of Θ(√n) vertices, and so no fixed width. */
  static boolean hasRootSeparators(Row row) {
    return List.of("grid", "planar").contains(row.text(Column.GRAPH));
  }

  private static Bound bigO(String formula, DoubleBinaryOperator value) {
    return new Bound("O(" + formula + ")", false, value);
  }

  private static double log(double n) {
    return Math.log(Math.max(2, n)) / Math.log(2);
  }

  private double at(Row row) {
    return value.applyAsDouble(row.number(Column.VERTICES), row.number(Column.WIDTH));
  }

  /**
   * Gives the bound in bits at a row. Where the theorem leaves a constant factor open, it takes the
   * least one that keeps the bound above all these rows.
   */
  ToDoubleFunction<Row> over(List<Row> rows) {
    double constant =
        exact
            ? 1
            : rows.stream()
                .mapToDouble(row -> row.number(Column.PEAK_BITS) / at(row))
                .max()
                .orElse(1);
    return row -> constant * at(row);
  }
}
