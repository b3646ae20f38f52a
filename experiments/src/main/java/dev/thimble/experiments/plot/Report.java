package dev.thimble.experiments.plot;

import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.plot.Figure.Axis;
import dev.thimble.experiments.plot.Figure.Point;
import dev.thimble.experiments.results.Agreement;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Folder;
import dev.thimble.experiments.results.Repeats;
import dev.thimble.experiments.results.Row;
import dev.thimble.experiments.results.Status;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** Draws a table of points: each plot as SVG and PNG, and one page that holds them all. */
public final class Report {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Thimble: space against time</title>
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; color: #222; max-width: 56rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
      h2 { margin-top: 2.5rem; border-bottom: 1px solid #ccc }
      figure { margin: 1.5rem 0 }
      img { width: 100% }
      figcaption, caption { font-size: 14px; color: #555; text-align: left }
      table { border-collapse: collapse; font-size: 14px; width: 100%; font-variant-numeric: tabular-nums }
      th, td { text-align: left; padding: .2rem .6rem; border-bottom: 1px solid #e4e4e4; overflow-wrap: normal }
      </style>
      <h1>Space against time</h1>
      """;

  private final Folder folder;
  private final StringBuilder page = new StringBuilder(HEAD);

  private Report(Folder folder) {
    this.folder = folder;
  }

  /** Writes the plots and {@code report.html}. */
  public static void write(List<Row> rows, Folder folder) {
    Report report = new Report(folder);
    report.overview(rows);
    for (Subject subject : Subject.of(rows)) {
      report.element("h2", subject.heading());
      subject.figures().forEach(report::figure);
      report.slopes(subject.alongSize());
    }
    Figure memory = memory(rows.stream().filter(Row::trusted).toList());
    if (!memory.isEmpty()) {
      report.element("h2", "Counted against real memory");
      report.figure(memory);
    }
    report.missing(rows.stream().filter(row -> !row.trusted()).toList());
    folder.write("report.html", report.page + "</html>\n");
  }

  private void overview(List<Row> rows) {
    element(
        "p",
        String.format(
            Locale.ROOT,
            "Points: %d. Finished: %d. Agreeing with another engine on the pairs that both asked"
                + " (checkedPairs in results.csv): %d. With answers that differ: %d.",
            rows.size(),
            rows.stream().filter(row -> row.is(Status.OK)).count(),
            rows.stream()
                .filter(row -> row.number(Column.CHECKED_PAIRS) > 0 && row.trusted())
                .count(),
            rows.stream().filter(Agreement::differs).count()));
    spread(rows.stream().filter(row -> row.trusted() && Repeats.count(row) > 1).toList());
    rows.stream()
        .map(row -> String.join(" on ", row.key(Column.JDK, Column.CPU)).replaceAll(" on $", ""))
        .distinct()
        .forEach(machine -> element("p", machine + "."));
  }

  private void spread(List<Row> repeated) {
    double[] ratios =
        repeated.stream()
            .map(Repeats::queryTimes)
            .mapToDouble(times -> times[times.length - 1] / times[0])
            .sorted()
            .toArray();
    element(
        "p",
        ratios.length == 0
            ? "No point was repeated, so no spread is drawn."
            : String.format(
                Locale.ROOT,
                "Repeated in fresh JVMs: %d. A point's slowest JVM took %.2f times as long as its"
                    + " quickest at the median, and %.2f times at most.",
                ratios.length,
                ratios[ratios.length / 2],
                ratios[ratios.length - 1]));
  }

  private static Figure memory(List<Row> rows) {
    Figure figure =
        new Figure(
            "memory",
            "Counted against real memory",
            "Each point's JVM after its queries. The live heap is what the accountant holds and a"
                + " constant. Anonymous memory adds the JVM's code, stacks and spare heap.",
            new Axis("Counted memory held", 10, Units::decimalBytes),
            new Axis("Real memory", 10, Units::decimalBytes));
    figure.measured("anonymous", 3, 0, false, against(rows, Column.ANONYMOUS_BYTES));
    figure.measured("live heap", 0, 0, false, against(rows, Column.HEAP_BYTES));
    List<Point> heaps = against(rows, Column.HEAP_BYTES);
    double constant =
        heaps.stream()
            .mapToDouble(point -> point.y() - point.x())
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    figure.guide(
        "counted + " + Units.decimalBytes(constant),
        heaps.stream().map(Point::x).sorted().map(x -> new Point(x, x + constant)).toList());
    return figure;
  }

  private static List<Point> against(List<Row> rows, Column real) {
    return rows.stream()
        .map(row -> new Point(row.number(Column.HELD_BITS) / Byte.SIZE, row.number(real)))
        .toList();
  }

  private void figure(Figure figure) {
    byte[] svg = figure.svg();
    folder.write(figure.name + ".svg", svg);
    folder.write(figure.name + ".png", figure.png());
    page.append("<figure><img alt=\"").append(escape(figure.title));
    page.append("\" src=\"data:image/svg+xml;base64,")
        .append(Base64.getEncoder().encodeToString(svg))
        .append("\">\n");
    element("figcaption", figure.caption);
    page.append("</figure>\n");
  }

  private void slopes(List<Curve> curves) {
    table(
        "Fitted exponents of n, each with its 95% interval where there are three sizes or more",
        List.of(
            "Engine", "Bound on space", "Peak bits", "Index bits", "Steps a query", "Time a query"),
        curves.stream().map(Report::slopeValues).toList());
  }

  private static List<String> slopeValues(Curve curve) {
    List<String> values =
        new ArrayList<>(
            List.of(curve.label(), Bound.of(curve.rows().get(0)).map(Bound::formula).orElse("")));
    for (Column column :
        List.of(
            Column.PEAK_BITS,
            Column.INDEX_BITS,
            Column.STEPS_PER_QUERY,
            Column.SECONDS_PER_QUERY)) {
      values.add(curve.slope(column).toString());
    }
    return values;
  }

  private void missing(List<Row> rows) {
    if (!rows.isEmpty()) {
      element("h2", "Points that are not drawn");
      table(
          "",
          List.of("Graph", "n", "Order", "Problem", "Engine", "Status", "Why"),
          rows.stream()
              .map(
                  row ->
                      Agreement.differs(row)
                          ? row.with(Column.NOTE, "its answers differ from another engine's")
                          : row)
              .map(
                  row ->
                      row.key(
                          Column.GRAPH,
                          Column.VERTICES,
                          Column.ORDER,
                          Column.PROBLEM,
                          Column.ENGINE,
                          Column.STATUS,
                          Column.NOTE))
              .toList());
    }
  }

  private void table(String caption, List<String> header, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    page.append("<table>");
    element("caption", caption);
    page.append("<tr>");
    header.forEach(value -> element("th", value));
    for (List<String> row : rows) {
      page.append("<tr>");
      row.forEach(value -> element("td", value));
    }
    page.append("</table>\n");
  }

  private void element(String tag, String text) {
    page.append("<" + tag + ">").append(escape(text)).append("</" + tag + ">\n");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
