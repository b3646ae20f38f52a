package dev.thimble.experiments.plot;

import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.plot.Figure.Axis;
import dev.thimble.experiments.plot.Figure.Point;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Repeats;
import dev.thimble.experiments.results.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The plots of time against space on one graph. */
final class Frontiers {
  private static final Axis TIME = new Axis("Time of a query", 10, Units::seconds);
  private static final String CAPTION =
      "The mean time of a random pair against the peak of counted memory, building included. A"
          + " point is the median of its JVMs, and its bar runs from the quickest to the slowest.";

  /**
   * The looks that the orders are drawn in, chosen so that their colours are easy to tell apart.
   */
  private static final int[] ORDER_LOOKS = {7, 4, 3, 2};

  private Frontiers() {}

  /** Draws a curve for each engine, and the frontier of the quickest points. */
  static Figure ofEngines(String name, String title, List<Row> rows) {
    String caption = CAPTION + " Dashed: the quickest point within each budget.";
    Figure figure = new Figure(name, title, caption, Subject.SPACE, TIME);
    for (List<Row> same : byEngine(rows)) {
      String engine = same.get(0).text(Column.ENGINE);
      figure.measured(engine, Figure.lookOf(engine), 0, true, points(same));
    }
    List<Point> stairs = new ArrayList<>();
    double quickest = Double.POSITIVE_INFINITY;
    for (Point point : points(rows)) {
      if (point.y() < quickest) {
        stairs.add(new Point(point.x(), quickest));
        stairs.add(new Point(point.x(), point.y()));
        quickest = point.y();
      }
    }
    figure.guide("frontier", stairs);
    return figure;
  }

  /**
   * Draws a curve for each order and engine. The colour shows the order, and the marker the engine.
   */
  static Figure ofOrders(String name, String title, List<Row> rows) {
    String caption = "The same graph and pairs under each order of its vertices. " + CAPTION;
    Figure figure = new Figure(name, title, caption, Subject.SPACE, TIME);
    List<String> engines = rows.stream().map(row -> row.text(Column.ENGINE)).distinct().toList();
    int orders = 0;
    for (List<Row> ordered : Row.group(rows, Column.ORDER)) {
      int look = ORDER_LOOKS[orders++ % ORDER_LOOKS.length];
      for (List<Row> same : byEngine(ordered)) {
        Row first = same.get(0);
        String order = first.has(Column.ORDER) ? first.text(Column.ORDER) : "default";
        String engine = first.text(Column.ENGINE);
        String label = order + " (w = " + first.text(Column.WIDTH) + "), " + engine;
        figure.measured(label, look, engines.indexOf(engine) - look, true, points(same));
      }
    }
    return figure;
  }

  private static List<List<Row>> byEngine(List<Row> rows) {
    return Row.group(rows, Column.ENGINE).stream()
        .sorted(Comparator.comparingInt(same -> Figure.lookOf(same.get(0).text(Column.ENGINE))))
        .toList();
  }

  private static List<Point> points(List<Row> rows) {
    return rows.stream()
        .map(Frontiers::point)
        .sorted(Comparator.comparingDouble(Point::x))
        .toList();
  }

  private static Point point(Row row) {
    double bytes = row.number(Column.PEAK_BITS) / Byte.SIZE;
    double median = row.number(Column.SECONDS_PER_QUERY);
    double[] times = Repeats.queryTimes(row);
    return times.length == 0
        ? new Point(bytes, median)
        : new Point(bytes, median, times[0], times[times.length - 1]);
  }
}
