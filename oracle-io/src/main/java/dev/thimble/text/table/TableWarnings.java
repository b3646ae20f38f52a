package dev.thimble.text.table;

import static dev.thimble.text.table.TableLayout.shown;

import dev.thimble.graph.NameTable;
import dev.thimble.text.collect.GraphBuilder;
import dev.thimble.text.collect.ReadOptions;
import dev.thimble.text.collect.VertexNames;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Warns of what was guessed about a table, and wherever it could be read in a second way. Each
 * warning names the option that settles it, and that option silences it.
 */
final class TableWarnings {
  private static final Pattern COLUMN_WORD =
      Pattern.compile(
          "(?i)source|target|from|to|weight|parent|child|calle[er]|dependen(t|cy)"
              + "|(up|down)stream|predecessor|successor|.*[_ ](id|name|a|b)");

  /** A whole number as R, a data frame or a spreadsheet may spell it: 1e+05, or 7.0. */
  private static final Pattern RESPELLED =
      Pattern.compile("\\d{1,20}(\\.0+|(\\.\\d{1,20})?[eE]\\+?\\d{1,2})");

  /**
   * With more columns than this, a table is taken for a matrix even if the sample holds only its
   * first rows.
   */
  private static final int WIDE_MATRIX = 20;

  private final Tokenizer in;
  private final GraphBuilder graph;
  private final ReadOptions options;
  private final TableRows table;
  private final TableLayout layout;
  private final FirstRowCounts counts;
  private final List<List<String>> rows;

  /** Whether the columns are known only by their positions. */
  private final boolean byPlace;

  private final boolean weightIsGuessed;
  private final boolean pgRouting;
  private final boolean hasDirections;
  private boolean warnedOfColumns;

  TableWarnings(Tokenizer in, GraphBuilder graph, TableRows table) {
    this.in = in;
    this.graph = graph;
    this.table = table;
    options = graph.options();
    layout = table.layout();
    rows = layout.rows();
    counts = new FirstRowCounts(layout);
    TableHeader header = layout.header();
    byPlace =
        options.columns().isEmpty()
            && (header == null || !header.known())
            && !table.preamble().isKonect();
    int direction = table.columns().direction();
    hasDirections =
        direction >= 0
            && TableLayout.column(rows, direction).stream()
                .map(Field::of)
                .anyMatch(TableWarnings::isDirection);
    pgRouting =
        header != null
            && Stream.of("id", "gid").anyMatch(id -> TableHeader.column(header.names(), id) >= 0)
            && Stream.of("source", "target", "cost")
                .allMatch(name -> TableHeader.column(header.names(), name) >= 0);
    weightIsGuessed =
        options.columns().isEmpty() && options.weight() == null && !options.unweighted();
  }

  /** Gives the warnings that the sample of first rows calls for. */
  void beforeRows() {
    TableHeader header = layout.header();
    if (header != null) {
      explainHeader(header);
    } else if (options.header() == null) {
      explainFirstRow();
    }
    int from = table.columns().from();
    ColumnShapes shapes = new ColumnShapes(rows);
    if (byPlace && !layout.bracketed() && options.weight() == null) {
      String other = header == null && options.format() == null ? shapes.otherFormat() : null;
      other = other == null ? shapes.otherReading(from, weightIsGuessed) : other;
      if (other != null) {
        graph.warn(other);
        warnedOfColumns = true;
      }
    }
    if (weightIsGuessed && layout.width() > 2) {
      explainKonect(table.preamble().weights(), shapes);
    }
  }

  private void explainKonect(String weights, ColumnShapes shapes) {
    if (weights.equals("dynamic")) {
      throw in.fileError(
          "its edges come and go (KONECT's 'dynamic'), and its third column is no weight;"
              + " --unweighted reads every edge that ever was");
    }
    boolean counted = TableLayout.column(rows, 2).stream().anyMatch(n -> !n.matches("1?"));
    if (weights.equals("positive") && counted) {
      graph.warn(
          "under KONECT's 'positive' the third column counts repeated edges, but it is read as the"
              + " weight; give --unweighted to count steps, or --weight 3 to keep it");
    } else if (table.preamble().isKonect()
        && !weights.equals("unweighted")
        && shapes.holdsTimes(2)) {
      graph.warn(ColumnShapes.timesAsWeights(2));
    }
  }

  private void explainFirstRow() {
    for (List<String> row : layout.above()) {
      graph.warn(
          shown(row)
              + " stands above rows of another kind, so it is skipped as a title or header;"
              + " --header, --no-header or --columns settles it");
    }
    if (rows.size() < 2 || table.preamble().isKonect()) {
      return;
    }
    if (isNumbering(rows.get(0)) || (rows.size() > 2 && looksLikeHeader())) {
      graph.warn(
          "the first row, "
              + shown(rows.get(0))
              + ", is read as an arc; give --header if it is a header, or else --no-header");
    }
  }

  /**
   * Whether the first row may be the 0, 1, 2, ... that pandas writes above unnamed columns. Very
   * many plain edge lists start with "0 1", so a row of two needs more evidence.
   */
  private boolean isNumbering(List<String> first) {
    return TableLayout.countsFrom(0, first)
        && first.size() <= rows.get(1).size()
        && (first.size() > 2
            || (layout.separator() != RowFields.BLANKS && !table.preamble().isPresent())
            || rows.stream().skip(1).allMatch(row -> Collections.disjoint(row, first)));
  }

  private boolean looksLikeHeader() {
    List<String> first = rows.get(0);
    List<List<String>> rest = rows.subList(1, rows.size());
    IntPredicate holdsNumbers =
        at -> TableLayout.column(rest, at).stream().allMatch(TableLayout::isNumber);
    return first.stream().noneMatch(TableLayout::isWeight)
        && !layout.bracketed()
        && (first.stream().anyMatch(COLUMN_WORD.asMatchPredicate())
            || IntStream.range(0, first.size()).anyMatch(holdsNumbers))
        && rest.stream().allMatch(row -> Collections.disjoint(row, first));
  }

  private void explainHeader(TableHeader header) {
    List<String> names = header.names();
    List<List<String>> above = layout.above();
    for (List<String> row : above.subList(0, Math.max(above.size() - 1, 0))) {
      if (row.size() > 1) {
        graph.warn(shown(row) + " stands above the header, so it is skipped as a title");
      }
    }
    if (!header.certain() && options.header() == null) {
      graph.warn(
          shown(TableLayout.filled(names))
              + " is taken for a header"
              + (byPlace ? ", with its columns as from, to and weight" : "")
              + "; --header, --no-header or --columns settles it");
    }
    if (!options.columns().isEmpty()) {
      return;
    }
    refuseMatrix(names);
    int weight = Dialect.match(names).column(Dialect.Role.WEIGHT);
    if (header.certain() && (weight == header.from() || weight == header.to())) {
      graph.warn(
          "the column "
              + shown(List.of(names.get(weight)))
              + " is read as a vertex, by its place; give --columns");
    }
    // A header of two names above rows of three fields may lack the name of the weights, and not
    // that of a row index.
    List<String> index = TableLayout.column(rows, 0);
    boolean counting = TableLayout.countsFrom(0, index) || TableLayout.countsFrom(1, index);
    if (!above.isEmpty()
        && above.get(above.size() - 1).size() < names.size()
        && (!counting || names.size() == 3)) {
      graph.warn(
          "the header is one cell short, so the first column is skipped as a row index; if it is"
              + " none, give --columns as numbers");
    }
    List<String> unused =
        IntStream.range(TableHeader.indexColumns(names), names.size())
            .filter(
                at ->
                    !table.columns().uses(at)
                        && !(hasDirections && at == table.columns().direction()))
            .mapToObj(names::get)
            .filter(name -> !name.isEmpty())
            .toList();
    if (!unused.isEmpty() && weightIsGuessed) {
      graph.warn(
          "these columns are ignored: "
              + TableColumns.listed(unused)
              + (header.weight() < 0 ? "; if one holds the weights, " : "; to read others, ")
              + "give --weight or --columns");
    }
  }

  private static boolean isDirection(Field type) {
    return type.is("directed") || EdgeListReader.isUndirected(type);
  }

  /**
   * Refuses an adjacency matrix, which has the same names for its rows and its columns. A narrow
   * table with both numbered from 0 is let through, because pandas writes any table that way.
   */
  private void refuseMatrix(List<String> names) {
    List<String> across = names.subList(1, names.size());
    List<String> down = TableLayout.column(rows, 0);
    boolean square =
        down.equals(across)
            || (across.size() > WIDE_MATRIX
                && down.size() < across.size()
                && down.equals(across.subList(0, down.size())));
    if (square && !(across.size() <= 3 && TableLayout.countsFrom(0, across))) {
      throw in.fileError(
          "its rows and columns have the same names, so it is an adjacency matrix; save it as an"
              + " edge list or as Matrix Market, or give --columns if it is an edge list");
    }
  }

  /** Checks the current row. */
  void noteRow(RowFields fields) {
    counts.note(fields.count(), table.from(), table.to());
    int direction = table.columns().direction();
    if (hasDirections && fields.has(direction) && !isDirection(fields.get(direction))) {
      graph.warnOnce(
          "type",
          "the type "
              + fields.get(direction).quoted()
              + " is neither Directed nor Undirected; every such row goes one way");
    }
    if (fields.count() > 3
        && !warnedOfColumns
        && layout.header() == null
        && byPlace
        && weightIsGuessed) {
      graph.warnOnce(
          "columns",
          "the third column is the weight, and those after it are ignored; --columns settles it");
    }
  }

  /** Warns of a negative weight in this column, if it may have been meant as "no arc". */
  void noteNegative(int column) {
    TableColumns.ArcColumns back = table.columns().back();
    if (back != null && back.cost() < 0 && back.weight() == column) {
      graph.warnOnce(
          "negative",
          "a negative number under --reverse-weight is read as a weight; if it means no arc, write"
              + " inf, or call the column reverse_cost");
    } else if (pgRouting && back == null && weightIsGuessed) {
      graph.warnOnce(
          "negative",
          "a negative cost is read as a weight, though to pgRouting it means no arc; add a"
              + " reverse_cost column to read it so, or give --weight cost to keep it");
    }
  }

  /** Gives the warnings that depend on the whole table. */
  void afterRows(VertexNames names) {
    if (table.commentLikeRow() > 0) {
      graph.warn(
          "line "
              + table.commentLikeRow()
              + " is skipped as a comment; if its first name starts with # or %, give --no-header");
    }
    if (layout.header() == null && options.header() == null && !table.preamble().isKonect()) {
      String warning = counts.warning(names.table().size(), options);
      if (warning != null) {
        graph.warn(warning);
      }
    }
    checkSpelling(names);
  }

  /**
   * Warns if one number seems to be spelled in two ways, which would make two vertices of it. R
   * writes 100000 as 1e+05, and pandas writes 7 as 7.0 in a column with missing values.
   */
  private void checkSpelling(VertexNames names) {
    NameTable all = names.table();
    for (int v = 0; v < all.size(); v++) {
      if (!mayBeRespelled(all, v) || !RESPELLED.matcher(all.text(v)).matches()) {
        continue;
      }
      String name = all.text(v);
      String plain = new BigDecimal(name).stripTrailingZeros().toPlainString();
      if (names.contains(plain) || name.contains("+")) {
        graph.warn(
            "names are text, so the id '"
                + name
                + "' is not the vertex '"
                + plain
                + "'; if they are one, save the ids as whole numbers");
        return;
      }
    }
  }

  /**
   * A quick test before the pattern is tried: whether a name starts with digits and then a point or
   * an e.
   */
  private static boolean mayBeRespelled(NameTable names, int v) {
    int length = names.length(v);
    int at = 0;
    while (at < length && Character.isDigit(names.byteAt(v, at))) {
      at++;
    }
    return at > 0 && at < length && ".eE".indexOf(names.byteAt(v, at)) >= 0;
  }
}
