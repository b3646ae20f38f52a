package dev.thimble.text.table;

import dev.thimble.text.collect.ReadOptions;
import dev.thimble.text.scan.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells when the first row of a table with no header may be a line of counts, such as "vertices
 * edges", and not an arc.
 */
final class FirstRowCounts {
  private final TableLayout layout;
  private final List<List<String>> rows;
  private long rowsBelow = -1;
  private long fieldsBelow;

  /** The ends of the first row that no later row has named. */
  private final List<Field> unmetEnds = new ArrayList<>();

  FirstRowCounts(TableLayout layout) {
    this.layout = layout;
    rows = layout.rows();
  }

  /** Records a row, given its number of fields and its ends. */
  void note(int fields, Field from, Field to) {
    if (++rowsBelow == 0) {
      for (Field end : from.compareTo(to) == 0 ? List.of(from) : List.of(from, to)) {
        Field copy = new Field();
        copy.copy(end);
        unmetEnds.add(copy);
      }
      return;
    }
    fieldsBelow += fields;
    if (!unmetEnds.isEmpty()) {
      unmetEnds.removeIf(end -> end.compareTo(from) == 0 || end.compareTo(to) == 0);
    }
  }

  /**
   * A warning if the first row looks like counts, or null. Call it after the last row, with the
   * number of vertices found.
   */
  @Nullable String warning(int vertices, ReadOptions options) {
    if (rows.size() < 2 || !ColumnShapes.areWhole(rows.get(0))) {
      return null;
    }
    long[] first = rows.get(0).stream().mapToLong(Long::parseLong).toArray();
    boolean counts = isCountLine(first, vertices - unmetEnds.size());
    boolean metis = options.format() == null && options.tableOption() == null && isMetis(first[0]);
    if (!counts && !metis) {
      return null;
    }
    return "the first row, "
        + TableLayout.shown(rows.get(0))
        + ", is read as an arc, but looks like the counts of vertices and edges; give "
        + (metis ? "--format metis if each line lists a vertex's neighbours, " : "")
        + (counts ? "--header to skip it, " : "")
        + "or else --no-header";
  }

  private boolean isMetis(long vertices) {
    return layout.separator() <= ' '
        && rowsBelow <= vertices
        && MetisCounts.numbersBelow(rows.get(0)) == fieldsBelow
        && rows.stream().allMatch(ColumnShapes::areWhole);
  }

  /**
   * Whether the first row counts the rest, in the form "n m", "m n", "n m 1" or Matrix Market's "n
   * n m". Each edge may be listed in both directions.
   */
  private boolean isCountLine(long[] first, int vertices) {
    // Ignore the last row: in programming contests it often holds a query and not an arc.
    List<List<String>> body = rows.subList(1, Math.max(rows.size() - 1, 2));
    if (body.stream().allMatch(row -> row.size() > first.length)) {
      return true;
    }
    if (first.length < 2 || first.length > 4) {
      return false;
    }
    boolean apart = body.stream().allMatch(row -> row.size() < first.length);
    if (first.length == 3 && (apart || first[0] == first[1]) && first[2] == rowsBelow) {
      return Math.max(first[0], first[1]) >= vertices || apart;
    }
    boolean flagged = first.length == 2 || first[2] <= 1 || apart;
    boolean edges =
        first[1] == rowsBelow
            || 2 * first[1] == rowsBelow
            || (rowsBelow > 3 && first[1] == rowsBelow - 1);
    return flagged
        ? (edges && holdsIds(first[0], vertices))
            || (first[0] == rowsBelow && holdsIds(first[1], vertices))
        : rowsBelow > 3 && first[0] == vertices && first[1] == rowsBelow;
  }

  private boolean holdsIds(long count, int vertices) {
    Stream<String> ends = rows.stream().skip(1).flatMap(row -> row.stream().limit(2));
    return (count == vertices && rowsBelow > 2)
        || (count >= vertices
            && ends.allMatch(id -> !id.matches("\\d{1,18}") || Long.parseLong(id) <= count));
  }
}
