package dev.thimble.experiments.plot;

import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The points of one engine as n or w grows, either at one ε or in the engine's least space.
 *
 * @param along the column that grows
 * @param rows at least two, in the order of that column
 */
record Curve(Column along, List<Row> rows) {
  /**
   * Sorts rows into curves. Where an engine has several rows at one place, the one with the least
   * peak is taken.
   */
  static List<Curve> among(List<Row> rows, Column along) {
    List<Curve> curves = new ArrayList<>();
    for (List<Row> same : Row.group(rows, Column.ENGINE, Column.EPSILON, Column.SEPARATORS)) {
      List<Row> least =
          Row.group(same, along).stream()
              .map(
                  at ->
                      Collections.min(
                          at, Comparator.comparingDouble(row -> row.number(Column.PEAK_BITS))))
              .sorted(Comparator.comparingDouble(row -> row.number(along)))
              .toList();
      if (least.size() > 1) {
        curves.add(new Curve(along, least));
      }
    }
    curves.sort(
        Comparator.comparingInt((Curve curve) -> Figure.lookOf(curve.engine()))
            .thenComparingDouble(Curve::epsilon));
    return curves;
  }

  String engine() {
    return rows.get(0).text(Column.ENGINE);
  }

  /** The curve's ε, or NaN if it has none. */
  double epsilon() {
    return rows.get(0).number(Column.EPSILON);
  }

  String label() {
    String separators = rows.get(0).text(Column.SEPARATORS);
    return engine()
        + (separators.isEmpty() ? "" : ", " + separators)
        + (Double.isNaN(epsilon()) ? "" : ", ε = " + Units.number(epsilon()));
  }

  List<Figure.Point> points(ToDoubleFunction<Row> y) {
    return rows.stream()
        .map(row -> new Figure.Point(row.number(along), y.applyAsDouble(row)))
        .toList();
  }

  Slope slope(Column of) {
    return Slope.through(points(row -> row.number(of)));
  }
}
