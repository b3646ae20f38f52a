package dev.thimble.experiments.plot;

import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.plot.Figure.Axis;
import dev.thimble.experiments.plot.Figure.Point;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The trusted points of one graph or family and one problem, and the plots that can be drawn of
 * them.
 *
 * @param rows the points under the default order
 * @param reordered the points under any other order
 */
record Subject(String fileName, List<Row> rows, List<Row> reordered) {
  private static final int LONGEST_NAME = 40;
  static final Axis SPACE = new Axis("Peak counted memory", 10, Units::decimalBytes);
  private static final String BOUNDS =
      " Dashed: each theorem's bound, with the least constant that keeps it above the points. That"
          + " of jain-tewari has its own constants.";

  static List<Subject> of(List<Row> rows) {
    List<Subject> subjects = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (List<Row> same :
        Row.group(
            rows.stream().filter(Row::trusted).toList(),
            Column.GRAPH,
            Column.ONE_WAY,
            Column.SEED,
            Column.PROBLEM)) {
      String name =
          (shortened(same.get(0).text(Column.GRAPH)) + "-" + same.get(0).text(Column.PROBLEM))
              .replaceAll("[^\\w-]", "_");
      List<Row> own = same.stream().filter(row -> !row.has(Column.ORDER)).toList();
      List<Row> reordered = same.stream().filter(row -> row.has(Column.ORDER)).toList();
      subjects.add(
          new Subject(names.add(name) ? name : name + "-" + subjects.size(), own, reordered));
    }
    return subjects;
  }

  private static String shortened(String name) {
    return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name;
  }

  /**
   * Groups the rows by the {@code fixed} columns, and returns the group in which {@code varied} has
   * the most values. The larger graph wins a tie.
   */
  private List<Row> mostVaried(Column varied, Column... fixed) {
    return Row.group(rows, fixed).stream()
        .max(
            Comparator.comparingInt((List<Row> same) -> Row.group(same, varied).size())
                .thenComparingDouble(same -> same.get(0).number(Column.VERTICES)))
        .orElse(List.of());
  }

  String heading() {
    Row any = (rows.isEmpty() ? reordered : rows).get(0);
    return any.text(Column.GRAPH) + ": " + any.text(Column.PROBLEM);
  }

  private String title(Row sample, boolean withSize, boolean withWidth) {
    return shortened(sample.text(Column.GRAPH))
        + ", "
        + sample.text(Column.PROBLEM)
        + (withSize ? ", n = " + Units.count(sample.number(Column.VERTICES)) : "")
        + (withWidth ? ", w = " + sample.text(Column.WIDTH) : "");
  }

  List<Curve> alongSize() {
    return Curve.among(
        widthGrows() ? rows : mostVaried(Column.VERTICES, Column.WIDTH), Column.VERTICES);
  }

  private boolean widthGrows() {
    return rows.stream().anyMatch(Bound::hasRootSeparators);
  }

  List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    frontier().ifPresent(figures::add);
    orders().ifPresent(figures::add);
    space("space-n", new Axis("Vertices, n", 10, Units::count), alongSize())
        .ifPresent(figures::add);
    List<Curve> alongWidth = Curve.among(mostVaried(Column.WIDTH, Column.VERTICES), Column.WIDTH);
    space("space-w", new Axis("Width, w", 2, Units::count), alongWidth).ifPresent(figures::add);
    exponents().ifPresent(figures::add);
    figures.removeIf(Figure::isEmpty);
    return figures;
  }

  private Optional<Figure> frontier() {
    List<Row> points =
        mostVaried(Column.BUDGET, Column.VERTICES, Column.WIDTH).stream()
            .filter(row -> !row.has(Column.SEPARATORS))
            .toList();
    return points.stream()
        .findFirst()
        .map(any -> Frontiers.ofEngines("frontier-" + fileName, title(any, true, true), points));
  }

  /**
   * Plots the largest graph that was reordered, beside the same engines under its default order.
   */
  private Optional<Figure> orders() {
    return Row.group(reordered, Column.VERTICES, Column.ARCS).stream()
        .max(Comparator.comparingDouble(same -> same.get(0).number(Column.VERTICES)))
        .map(
            others -> {
              Column[] key = {Column.VERTICES, Column.ARCS, Column.ENGINE};
              Set<List<String>> compared =
                  others.stream().map(row -> row.key(key)).collect(Collectors.toSet());
              List<Row> points = new ArrayList<>(rows);
              points.removeIf(row -> !compared.contains(row.key(key)));
              points.addAll(others);
              return Frontiers.ofOrders(
                  "orders-" + fileName, title(others.get(0), true, false), points);
            });
  }

  private Optional<Figure> space(String kind, Axis axis, List<Curve> all) {
    // In a crowded plot, only the values of ε that are multiples of 1/4 are drawn. The table of
    // slopes has them all.
    List<Curve> curves =
        all.stream().filter(curve -> !(curve.epsilon() * 4 % 1 > 0) || all.size() < 10).toList();
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    boolean bySize = curves.get(0).along() == Column.VERTICES;
    Figure figure =
        new Figure(
            kind + "-" + fileName,
            title(curves.get(0).rows().get(0), !bySize, bySize && !widthGrows()),
            "Each engine in its least space, or at a fixed ε." + BOUNDS,
            axis,
            SPACE);
    Map<String, Integer> variants = new HashMap<>();
    for (Curve curve : curves) {
      int look = Figure.lookOf(curve.engine());
      int variant = variants.merge(curve.engine(), 1, Integer::sum) - 1;
      figure.measured(
          curve.label(),
          look,
          variant,
          true,
          curve.points(row -> row.number(Column.PEAK_BITS) / Byte.SIZE));
      Bound.of(curve.rows().get(0))
          .map(bound -> bound.over(curve.rows()))
          .ifPresent(
              bits -> figure.bound(look, curve.points(row -> bits.applyAsDouble(row) / Byte.SIZE)));
    }
    return Optional.of(figure);
  }

  private Optional<Figure> exponents() {
    Map<String, List<Curve>> engines =
        alongSize().stream()
            .filter(curve -> !Double.isNaN(curve.epsilon()))
            .collect(Collectors.groupingBy(Curve::engine, LinkedHashMap::new, Collectors.toList()));
    if (engines.isEmpty()) {
      return Optional.empty();
    }
    Figure figure =
        new Figure(
            "exponents-" + fileName,
            title(alongSize().get(0).rows().get(0), false, !widthGrows()),
            "Least-squares slopes against n on log axes, with their 95% intervals. The theorems"
                + " give ε for the index, and 1 − ε for the steps of a query.",
            new Axis("ε", 0, Units::number),
            new Axis("Fitted exponent of n", 0, Units::number));
    engines.forEach(
        (engine, curves) -> {
          figure.measured(
              engine + ", index bits",
              Figure.lookOf(engine),
              0,
              true,
              slopes(curves, Column.INDEX_BITS));
          figure.measured(
              engine + ", steps",
              Figure.lookOf(engine),
              2,
              true,
              slopes(curves, Column.STEPS_PER_QUERY));
        });
    figure.guide("ε and 1 − ε", List.of(new Point(0, 0), new Point(1, 1)));
    figure.bound(Figure.GREY, List.of(new Point(0, 1), new Point(1, 0)));
    return Optional.of(figure);
  }

  private static List<Point> slopes(List<Curve> curves, Column of) {
    List<Point> points = new ArrayList<>();
    for (Curve curve : curves) {
      Slope slope = curve.slope(of);
      points.add(
          new Point(
              curve.epsilon(),
              slope.value(),
              slope.value() - slope.margin(),
              slope.value() + slope.margin()));
    }
    return points;
  }
}
