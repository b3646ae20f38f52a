package dev.thimble.text.table;

import dev.thimble.text.collect.ReadOptions;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Sample;
import dev.thimble.text.scan.Tokenizer;
import java.util.List;
import java.util.regex.Pattern;

/** The rows of an edge list or of a file of pairs, after its comments, title and header. */
public final class TableRows {
  /**
   * An empty row, or Excel's "sep=" line. The latter is ignored, since the rows themselves show the
   * separator.
   */
  private static final Pattern EMPTY_ROW = Pattern.compile("(sep=)?[,;|\\s]*");

  /** The most lines that a quoted field may span. */
  private static final int MAX_FIELD_LINES = 100;

  private final Tokenizer in;
  private final Preamble preamble = new Preamble();
  private final TableLayout layout;
  private final TableColumns columns;
  private final TableBorders borders;
  private final RowFields fields;

  /** The most fields that a row may have, or 0 if nothing says. */
  private final int width;

  /** Whether a row may start with the mark of a comment. */
  private final boolean rowsMayStartWithMark;

  private final Field firstName;
  private int rowsToSkip;
  private long rows;
  private long rowsAtFooter;

  /** Whether the tokenizer stands at a line that is still to be read. */
  private boolean pending;

  private long commentLikeRow;

  /**
   * Starts on a file of pairs, with the tokenizer at its first line. It waits for no more than one
   * row.
   */
  public static TableRows ofPairs(Tokenizer in) {
    return new TableRows(in, ReadOptions.DEFAULT, false);
  }

  /** Reads the leading comments and recognises the layout. */
  TableRows(Tokenizer in, ReadOptions options, boolean isGraph) {
    this.in = in;
    String comment = "";
    long commentLine = 0;
    boolean noHeader = Boolean.FALSE.equals(options.header());
    for (pending = !isGraph || in.nextLine(); pending; pending = in.nextLine()) {
      String line = in.peekLine().text().strip();
      if (TableLayout.isComment(line)
          && (preamble.note(line) || !noHeader || !markTouchesText(line))) {
        comment = line;
        commentLine = in.line();
      } else if (!EMPTY_ROW.matcher(line).matches()) {
        break;
      }
    }
    Sample sample = in.sample(isGraph);
    layout =
        TableLayout.of(sample, comment.isEmpty() ? "" : comment.substring(1), options, isGraph);
    noteCommentsAmongTitles(sample);
    borders = TableBorders.of(sample);
    columns = TableColumns.of(layout, options, in);
    fields = new RowFields(layout.separator(), layout.bracketed());
    TableHeader header = layout.header();
    int named = header == null ? 0 : header.names().size();
    width = TableColumns.lastNumbered(options) > 0 ? Math.max(named, layout.width()) : named;
    rowsMayStartWithMark = header != null || options.header() != null;
    boolean repeatable = header != null && columns.from() < named;
    firstName = Field.of(header != null && repeatable ? header.names().get(columns.from()) : "");
    rowsToSkip = layout.above().size();
    if (header == null && markTouchesText(comment) && !preamble.isKonect() && isFirstRow(comment)) {
      commentLikeRow = commentLine;
    }
  }

  /**
   * Whether text follows a comment's mark with no space between, so that the mark could be the
   * first letter of a name.
   */
  private static boolean markTouchesText(String line) {
    return line.length() > 1 && line.charAt(1) > ' ' && !TableLayout.isComment(line.substring(1));
  }

  /**
   * Whether the last leading comment looks like the table's first row. Any comment of two words has
   * the shape of a pair of names, so that case needs more evidence.
   */
  private boolean isFirstRow(String comment) {
    return hasRowShape(Field.of(comment))
        && (fields.count() > 2
            || layout.separator() != RowFields.BLANKS
            || layout.rows().stream().anyMatch(row -> row.contains(fields.get(0).text())));
  }

  private void noteCommentsAmongTitles(Sample sample) {
    int seen = 0;
    for (int i = 0; i < sample.lines().size() && seen <= layout.above().size(); i++) {
      String line = sample.lines().get(i).strip();
      if (TableLayout.isComment(line)) {
        preamble.note(line);
      } else if (!EMPTY_ROW.matcher(line).matches()) {
        seen++;
      }
    }
  }

  TableLayout layout() {
    return layout;
  }

  TableColumns columns() {
    return columns;
  }

  Preamble preamble() {
    return preamble;
  }

  /** The first line that was skipped as a comment but looks like a row, or 0. */
  long commentLikeRow() {
    return commentLikeRow;
  }

  /** How many rows {@link #next} has given. */
  long count() {
    return rows;
  }

  /** Moves to the next row; false at the end. */
  public boolean next() {
    while (pending || in.nextLine()) {
      pending = false;
      Field line = in.restOfLine();
      if (isSkippedLine(line)) {
        continue;
      }
      split(line);
      if (fields.count() == 0 || (rowsToSkip > 0 && rowsToSkip-- > 0) || repeatsHeader()) {
        continue;
      }
      if (!fields.has(columns.from()) || !fields.has(columns.to())) {
        throw in.error(
            "expected two names separated by "
                + layout.separatorName()
                + ", but found "
                + line.quoted()
                + (rows == 0
                    ? "; if it is a title or a count, give --header"
                    : "; complete the line, start it with # to make it a comment, or give"
                        + " --format if this is no edge list"));
      }
      if (layout.header() != null && fields.count() > width) {
        throw in.error(
            "the row has "
                + fields.count()
                + " cells, but the header names "
                + width
                + "; put quotes round a cell that holds "
                + layout.separatorName()
                + ", or give --columns as numbers");
      }
      rows++;
      return true;
    }
    return false;
  }

  /** Whether the line is a comment, a rule or a footer. */
  private boolean isSkippedLine(Field line) {
    int at = line.start;
    while (at < line.end && (line.bytes[at] == ' ' || line.bytes[at] == '\t')) {
      at++;
    }
    if (at == line.end) {
      return false;
    }
    if (TableLayout.COMMENTS.indexOf(line.bytes[at]) >= 0) {
      return isComment(line);
    }
    if (!borders.drawn()
        || "(-+|:=".indexOf(line.bytes[at]) < 0
        || !borders.isBorderOrFooter(line.text())) {
      return false;
    }
    long claimed = TableBorders.rowsInFooter(line.text());
    if (claimed >= 0 && claimed != rows - rowsAtFooter) {
      throw in.error(
          "the footer says "
              + claimed
              + " rows, but there are "
              + (rows - rowsAtFooter)
              + (claimed > rows - rowsAtFooter
                  ? "; the file is probably cut short"
                  : "; correct it, or give --header if the first row is one"));
    }
    rowsAtFooter = claimed >= 0 ? rows : rowsAtFooter;
    return true;
  }

  /**
   * Whether a line that starts with a comment's mark is really a comment. If a space follows the
   * mark, the line can be a row only if it has a weight in the right column and the table is not
   * separated by spaces.
   */
  private boolean isComment(Field line) {
    if (rowsToSkip > 0 || !hasRowShape(line)) {
      return true;
    }
    boolean weighed = fields.has(columns.forward().weight());
    boolean couldBeRow =
        markTouchesText(line.text().strip()) || (weighed && layout.separator() != RowFields.BLANKS);
    if (couldBeRow && rowsMayStartWithMark && !repeatsHeaderInComment(line)) {
      return false;
    }
    if (!rowsMayStartWithMark && commentLikeRow == 0 && markTouchesText(line.text().strip())) {
      commentLikeRow = in.line();
    }
    return true;
  }

  private boolean hasRowShape(Field line) {
    int usual = layout.header() != null ? width : layout.width();
    if (!fields.split(line) || !fields.has(columns.from()) || !fields.has(columns.to())) {
      return false;
    }
    int weight = columns.forward().weight();
    boolean weighed = weight >= 0 && weight < usual && !layout.bracketed();
    return (layout.separator() == RowFields.BLANKS
            ? fields.count() == usual
            : fields.count() <= usual)
        && (!weighed || (fields.has(weight) && TableLayout.isWeight(fields.get(weight).text())));
  }

  private boolean repeatsHeaderInComment(Field line) {
    TableHeader header = layout.header();
    return header != null
        && RowFields.of(line.text().strip().substring(1), layout.separator(), false)
            .equals(header.names());
  }

  private void split(Field line) {
    long opened = in.line();
    while (!fields.split(line)) {
      if (in.line() - opened > MAX_FIELD_LINES || !in.joinNextLine()) {
        throw in.fileError("the quote opened on line " + opened + " is never closed; close it");
      }
    }
    if (layout.separator() == '\t') {
      fields.dropEmpty(width);
      if (fields.count() == 1 && rowsToSkip == 0) {
        fields.split(line, RowFields.BLANKS);
      }
    }
  }

  /** Whether the row repeats the header, as happens in files that were concatenated. */
  private boolean repeatsHeader() {
    TableHeader header = layout.header();
    if (header == null || !fields.has(columns.from()) || from().compareTo(firstName) != 0) {
      return false;
    }
    // A row of two names could also be an arc between vertices with those names, so it is skipped
    // only if the names are distinctive.
    List<String> names = header.names();
    boolean distinctive = names.size() > 2 || Dialect.match(names).distinctive();
    return fields.texts().equals(names) && distinctive && !TableLayout.countsFrom(0, names);
  }

  /** The name of the row's tail. */
  public Field from() {
    return fields.get(columns.from());
  }

  /** The name of the row's head. */
  public Field to() {
    return fields.get(columns.to());
  }

  /** All fields of the row. */
  RowFields fields() {
    return fields;
  }
}
