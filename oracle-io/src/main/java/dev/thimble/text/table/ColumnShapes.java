package dev.thimble.text.table;

import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells from a table's first rows when its columns seem not to be from, to and weight. */
final class ColumnShapes {
  /** A number in this range may be a time: from 1979 to 2100, in seconds since 1970. */
  private static final double EARLIEST = 3e8;

  private static final double LATEST = 4.1e9;

  /** A date as digits, perhaps with the time of day. */
  private static final Pattern DATE =
      Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])[0-3]\\d(\\d{4}|\\d{6})?");

  private static final Pattern YEAR = Pattern.compile("19[5-9]\\d|20[0-3]\\d");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");

  /** In fewer rows, a column of weights may well ascend by chance. */
  private static final int MIN_LOG_ROWS = 10;

  /** From this many rows on, a column that counts the rows is suspected of holding edge ids. */
  private static final int MIN_COUNTED_ROWS = 20;

  private final List<List<String>> rows;

  ColumnShapes(List<List<String>> rows) {
    this.rows = rows;
  }

  /**
   * A warning if the three columns from {@code first} on suggest another reading; else null.
   *
   * @param weighted whether the third is read as the weight
   */
  @Nullable String otherReading(int first, boolean weighted) {
    if (rows.isEmpty() || rows.stream().anyMatch(row -> row.size() < first + 3)) {
      return null;
    }
    String ends = "--columns " + (first + 2) + "," + (first + 3);
    String usual = ", or else --columns " + (first + 1) + "," + (first + 2);
    usual += weighted ? "," + (first + 3) : "";
    if (holdsTimes(first) && !holdsTimes(first + 1) && !holdsTimes(first + 2)) {
      return "column "
          + (first + 1)
          + " is read as a vertex, but looks like times; give "
          + ends
          + usual;
    }
    if (numbersEdges(first)) {
      return "column "
          + (first + 1)
          + " is read as a vertex, but looks like the ids of edges; give "
          + ends
          + (rows.get(0).size() > first + 3 ? "," + (first + 4) : "")
          + usual;
    }
    if (standsBetweenEnds(first + 1)) {
      return "column "
          + (first + 2)
          + " is read as a vertex, but looks like a kind of edge; give --format sif or --columns "
          + (first + 1)
          + ","
          + (first + 3)
          + usual;
    }
    return weighted && (holdsTimes(first + 2) || isLog(first)) ? timesAsWeights(first + 2) : null;
  }

  /** A warning if the rows look like a matrix or like lists of successors; else null. */
  @Nullable String otherFormat() {
    int size = rows.size();
    IntPredicate ofMatrix =
        i -> rows.get(i).size() == size && rows.get(i).get(i).matches("0([.,]0*)?([eE].00)?");
    if (size > 2 && IntStream.range(0, size).allMatch(ofMatrix)) {
      return "it is read as an edge list, but is square like an adjacency matrix; save it as Matrix"
          + " Market, or else give --format edges";
    }
    Set<String> tails = Set.copyOf(values(0));
    List<String> thirds = TableLayout.filled(values(2));
    boolean lists =
        tails.size() == size
            && rows.stream().skip(1).map(List::size).distinct().count() > 1
            && areWhole(thirds)
            && areWhole(values(0))
            && thirds.stream().anyMatch(tails::contains);
    return lists
        ? "it is read as an edge list, but its rows differ in length like lists of successors; give"
            + " --format adjacency, or else --format edges"
        : null;
  }

  static String timesAsWeights(int column) {
    return "column "
        + (column + 1)
        + " is read as the weight, but looks like timestamps; give --unweighted, or else --weight "
        + (column + 1);
  }

  /**
   * Whether over four fifths of a column are dates or times, or all of it is years. Zeros are
   * ignored, since they often stand for an unknown time.
   */
  boolean holdsTimes(int column) {
    List<String> values = values(column).stream().filter(value -> !value.equals("0")).toList();
    return !values.isEmpty()
        && (5 * values.stream().filter(ColumnShapes::isTime).count() > 4L * values.size()
            || (column > 1
                && values.size() > 2
                && values.stream().allMatch(YEAR.asMatchPredicate())));
  }

  private static boolean isTime(String value) {
    Decimal number = new Decimal();
    if (!number.parse(Field.of(value), true)) {
      return false;
    }
    // It may count milliseconds, microseconds or nanoseconds.
    double seconds = number.digits * Math.pow(10, -number.places);
    for (int unit = 0; unit < 3 && seconds > LATEST; unit++) {
      seconds /= 1000;
    }
    return (seconds >= EARLIEST && seconds <= LATEST) || DATE.matcher(value).matches();
  }

  /**
   * Whether the rows look like a log of events, with times counted from any origin: the third
   * column never decreases, and some pair of ends occurs twice.
   */
  private boolean isLog(int first) {
    List<String> times = values(first + 2);
    if (rows.size() < MIN_LOG_ROWS
        || !areWhole(times)
        || 2 * Set.copyOf(times).size() < times.size()) {
      return false;
    }
    return IntStream.range(1, times.size())
            .allMatch(i -> Long.parseLong(times.get(i - 1)) <= Long.parseLong(times.get(i)))
        && rows.stream().map(row -> row.subList(first, first + 2)).distinct().count() < rows.size();
  }

  /**
   * Whether a column seems to hold the ids of edges: no value occurs twice, and the next two
   * columns look more like ends than this one does.
   */
  private boolean numbersEdges(int column) {
    List<String> ids = values(column);
    List<String> tails = values(column + 1);
    List<String> heads = values(column + 2);
    if (ids.size() < 3
        || Set.copyOf(ids).size() < ids.size()
        || !areWhole(heads)
        || Set.copyOf(heads).size() < 2) {
      return false;
    }
    List<String> digits = ids.stream().map(id -> id.replaceFirst("^\\D*0*(?=\\d)", "")).toList();
    boolean counting =
        areWhole(digits) && TableLayout.countsFrom(Long.parseLong(digits.get(0)), digits);
    boolean disjoint = Collections.disjoint(ids, tails);
    // In a plain list of the arcs of a path, the first column counts upwards too.
    boolean path = counting && isOneMore(tails, ids) && !isOneMore(heads, tails);
    // So does the first column in a list of each vertex's parent. We suspect edge ids there only if
    // the table is long, or if the usual reading has a loop and the other has none.
    boolean loop = rows.stream().anyMatch(row -> row.get(column).equals(row.get(column + 1)));
    boolean noLoopElse =
        rows.stream().noneMatch(row -> row.get(column + 1).equals(row.get(column + 2)));
    boolean unlikeVertices =
        disjoint || (!path && (rows.size() >= MIN_COUNTED_ROWS || (loop && noLoopElse)));
    return (counting && unlikeVertices && areWhole(tails))
        || (sharesVertices(tails, heads) && (disjoint || (counting && !path)));
  }

  /**
   * Whether each value is one more than the other in its row. The last row is ignored, since it may
   * close a cycle.
   */
  private static boolean isOneMore(List<String> values, List<String> others) {
    return areWhole(values)
        && areWhole(others)
        && IntStream.range(0, values.size() - 1)
            .allMatch(i -> Long.parseLong(values.get(i)) == Long.parseLong(others.get(i)) + 1);
  }

  /**
   * Whether a column holds a kind of edge between two numbered ends, as in "1 pp 2" or "1 -> 2".
   */
  private boolean standsBetweenEnds(int column) {
    Set<String> kinds = Set.copyOf(values(column));
    return areWhole(values(column - 1))
        && areWhole(values(column + 1))
        && kinds.stream().noneMatch(TableLayout::isNumber)
        && (kinds.size() == 1 || sharesVertices(values(column - 1), values(column + 1)));
  }

  /** Whether at least half of the heads are tails too. */
  private static boolean sharesVertices(List<String> tails, List<String> heads) {
    Set<String> distinct = Set.copyOf(heads);
    return 2 * distinct.stream().filter(tails::contains).count() >= distinct.size();
  }

  static boolean areWhole(List<String> values) {
    return values.stream().allMatch(WHOLE.asMatchPredicate());
  }

  private List<String> values(int column) {
    return TableLayout.column(rows, column);
  }
}
