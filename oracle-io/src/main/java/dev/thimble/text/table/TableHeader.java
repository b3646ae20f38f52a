package dev.thimble.text.table;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The row that names a table's columns.
 *
 * @param names with an empty one for a row index that has no field in the header
 * @param weight the column of the weights, or -1
 * @param known whether the ends are found by their names, not by their places
 * @param certain whether the row is almost surely a header and not an arc
 */
record TableHeader(
    List<String> names, int from, int to, int weight, boolean known, boolean certain) {
  /**
   * The names of a row index: empty as first written, or what pandas and R call it once they have
   * read it back.
   */
  private static final Pattern INDEX = Pattern.compile("|Unnamed: \\d+(\\.\\d+)?|\\.{3}\\d+");

  /** The header that {@code fields} spell, if they name the ends in some {@link Dialect}. */
  static @Nullable TableHeader recognise(List<String> fields) {
    if (fields.size() < 2 || fields.stream().anyMatch(TableLayout::isNumber)) {
      return null;
    }
    Dialect.Match match = Dialect.match(fields);
    int from = match.column(Dialect.Role.FROM);
    int to = match.column(Dialect.Role.TO);
    int weight = match.column(Dialect.Role.WEIGHT);
    boolean certain = match.distinctive() || weight >= 0;
    return from < 0 ? null : new TableHeader(fields, from, to, weight, true, certain);
  }

  /** A row that is sure to be the header, whatever its names. */
  static TableHeader of(List<String> fields) {
    TableHeader known = recognise(fields);
    return known == null
        ? positional(fields, true)
        : new TableHeader(fields, known.from, known.to, known.weight, true, true);
  }

  /**
   * A header with unknown names. Its columns are from, to and weight by their positions, after any
   * row index.
   */
  static TableHeader positional(List<String> fields, boolean certain) {
    int from = Math.max(Math.min(indexColumns(fields), fields.size() - 2), 0);
    int weight = fields.size() > from + 2 ? from + 2 : -1;
    return new TableHeader(fields, from, from + 1, weight, false, certain);
  }

  /** How many of the first columns are row indexes. */
  static int indexColumns(List<String> names) {
    int count = 0;
    while (count < names.size() && INDEX.matcher(names.get(count)).matches()) {
      count++;
    }
    // R calls an index column X. An end may have that name too, so it counts only after another
    // index column and with three columns still to come.
    while (count > 0 && count + 3 < names.size() && names.get(count).matches("X(\\.\\d+)?")) {
      count++;
    }
    return count;
  }

  /**
   * The column with this name, or -1. An exact match is preferred, then one in another letter case,
   * and then one followed by a Neo4j type, as in "weight:float".
   */
  static int column(List<String> names, String name) {
    int found = names.indexOf(name);
    for (int i = 0; i < names.size() && found < 0; i++) {
      found = names.get(i).equalsIgnoreCase(name) ? i : -1;
    }
    for (int i = 0; i < names.size() && found < 0; i++) {
      found = names.get(i).regionMatches(true, 0, name + ":", 0, name.length() + 1) ? i : -1;
    }
    return found;
  }
}
