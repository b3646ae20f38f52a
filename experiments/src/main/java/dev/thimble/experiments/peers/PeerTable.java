package dev.thimble.experiments.peers;

import dev.thimble.experiments.measure.MarkdownTable;
import dev.thimble.experiments.measure.Units;
import dev.thimble.experiments.results.Agreement;
import dev.thimble.experiments.results.Column;
import dev.thimble.experiments.results.Row;
import dev.thimble.experiments.results.Status;
import dev.thimble.experiments.sweep.Points;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes the comparison as Markdown, with one table for each graph. */
final class PeerTable {
  private PeerTable() {}

  static String format(List<Row> rows) {
    StringJoiner text = new StringJoiner("\n");
    List<String> order = Contestant.names();
    for (List<Row> graph : Row.group(rows, Column.GRAPH, Column.TAPE, Column.SEED)) {
      Row any = graph.get(0);
      text.add(
          String.format(
              Locale.ROOT,
              "### %s: %,.0f vertices, %,.0f arcs, width %s",
              escape(any.text(Column.GRAPH)),
              any.number(Column.VERTICES),
              any.number(Column.ARCS),
              any.text(Column.WIDTH)));
      MarkdownTable table =
          new MarkdownTable(
              text::add,
              "",
              "Build",
              "Heap to build",
              "Heap to answer",
              "On disk",
              "Index",
              "A query");
      graph.stream()
          .filter(row -> graph.stream().noneMatch(other -> outruns(other, row)))
          .sorted(
              Comparator.comparing((Row row) -> row.text(Column.PROBLEM))
                  .thenComparing(row -> order.indexOf(row.text(Column.ENGINE))))
          .forEach(row -> addRow(table, row));
      text.add("");
    }
    return text.toString();
  }

  /**
   * Whether two rows are the same peer in its two orders, and the first is the quicker. The table
   * then leaves out the other, unless its answers are wrong.
   */
  private static boolean outruns(Row one, Row other) {
    String name = one.text(Column.ENGINE);
    String otherName = other.text(Column.ENGINE);
    return (name.equals(otherName + GraphHopperHierarchy.DISSECTED)
            || otherName.equals(name + GraphHopperHierarchy.DISSECTED))
        && one.is(Status.OK)
        && !Agreement.differs(other)
        && (!other.is(Status.OK)
            || one.number(Column.SECONDS_PER_QUERY) < other.number(Column.SECONDS_PER_QUERY));
  }

  private static void addRow(MarkdownTable table, Row row) {
    String outcome = row.is(Status.OK) ? "" : escape(row.text(Column.NOTE));
    boolean built = row.has(Column.BUILD_SECONDS);
    String query = Units.seconds(row.number(Column.SECONDS_PER_QUERY));
    table.row(
        name(row),
        built ? Units.seconds(row.number(Column.BUILD_SECONDS)) : outcome,
        Units.bytes(row.number(Column.BUILD_HEAP_BYTES)),
        Units.bytes(row.number(Column.ANSWER_HEAP_BYTES)),
        row.number(Column.DISK_BYTES) > 0 ? Units.bytes(row.number(Column.DISK_BYTES)) : "",
        row.number(Column.INDEX_BITS) > 0 ? Units.bytes(row.number(Column.INDEX_BITS) / 8) : "",
        query + (built ? outcome : "") + (Agreement.differs(row) ? ", **answers differ**" : ""));
  }

  private static String name(Row row) {
    String engine = row.text(Column.ENGINE);
    boolean peer = Peer.all().stream().anyMatch(known -> known.name().equals(engine));
    String budget = row.text(Column.BUDGET);
    return (peer ? engine : "thimble " + engine)
        + (List.of("", Points.LEAST, Points.NONE).contains(budget) ? "" : ", " + budget)
        + (row.text(Column.PROBLEM).equals("reach") ? " (reach)" : "");
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\`*_<>\\[\\]|&#~]", "\\\\$0");
  }
}
