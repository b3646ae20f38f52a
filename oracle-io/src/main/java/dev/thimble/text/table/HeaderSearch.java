package dev.thimble.text.table;

import static dev.thimble.text.table.TableLayout.column;
import static dev.thimble.text.table.TableLayout.countsFrom;
import static dev.thimble.text.table.TableLayout.filled;

import dev.thimble.text.collect.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a table's header, and any title above it: by its names if it can, else by its shape. */
final class HeaderSearch {
  static final int MAX_TITLE_ROWS = 10;

  private final List<String> lines;
  private final String comment;
  private final TableBorders borders;
  private final ReadOptions options;
  private final boolean isGraph;
  private final List<String> chosenNames;
  private final boolean forbidden;
  private final boolean required;

  HeaderSearch(
      List<String> lines,
      String comment,
      TableBorders borders,
      ReadOptions options,
      boolean isGraph) {
    this.lines = lines;
    this.comment = comment;
    this.borders = borders;
    this.options = options;
    this.isGraph = isGraph;
    chosenNames = TableColumns.named(options);
    forbidden = Boolean.FALSE.equals(options.header());
    required = Boolean.TRUE.equals(options.header());
  }

  /**
   * Looks for a header that has the names that the user chose, or well-known ones. It returns the
   * table's layout, or null if there is no such row.
   */
  @Nullable TableLayout byName(char separator) {
    List<List<String>> all = forbidden ? List.of() : TableLayout.split(lines, separator, false);
    for (int row = 0; row < Math.min(all.size(), MAX_TITLE_ROWS + 1); row++) {
      List<List<String>> data = all.subList(row + 1, all.size());
      List<String> names = withoutStrayTabs(all.get(row), data, separator);
      boolean found = hasChosenNames(names) || isKnown(names, row, all, separator);
      boolean indexed = found && lacksIndex(names, data, separator, true);
      if (found && (separator != RowFields.BLANKS || !isProse(names, data))) {
        return under(row, TableHeader.of(indexed ? withIndex(names) : names), all, separator);
      }
    }
    return null;
  }

  private static TableLayout under(
      int row, @Nullable TableHeader header, List<List<String>> all, char separator) {
    return new TableLayout(
        separator, false, header, all.subList(0, row + 1), all.subList(row + 1, all.size()));
  }

  private static List<String> withoutStrayTabs(
      List<String> names, List<List<String>> data, char separator) {
    boolean stray = data.isEmpty() || filled(data.get(0)).size() <= filled(names).size();
    // An empty first name above a filled first field marks a row index, and is no stray tab, even
    // if the first row of data has an empty field.
    boolean indexed =
        names.get(0).isEmpty()
            && !data.isEmpty()
            && data.get(0).size() == names.size()
            && !data.get(0).get(0).isEmpty();
    return separator == '\t' && stray && !indexed ? filled(names) : names;
  }

  private boolean hasChosenNames(List<String> names) {
    return !chosenNames.isEmpty()
        && names.size() > 1
        && chosenNames.stream().allMatch(name -> TableHeader.column(names, name) >= 0);
  }

  /**
   * Whether a row of well-known names is really a header. Vertices too may be called "source" and
   * "target", but then those names tend to occur in other rows as well.
   */
  private boolean isKnown(List<String> names, int row, List<List<String>> all, char separator) {
    TableHeader header = TableHeader.recognise(names);
    if (header == null) {
      return false;
    }
    List<List<String>> data = all.subList(row + 1, all.size());
    List<List<String>> others = new ArrayList<>(all);
    others.removeIf(all.get(row)::equals);
    boolean unique =
        !occurs(names.get(header.from()), others) && !occurs(names.get(header.to()), others);
    return (required && row == 0)
        || (header.certain()
            ? row == 0 || unique || names.size() > 2
            : unique && !data.isEmpty() && (separator != RowFields.BLANKS || joinNumbers(data)));
  }

  /**
   * Whether a row is a title such as "Roads from north to south", whose words could be mistaken for
   * the names of columns.
   */
  private static boolean isProse(List<String> names, List<List<String>> data) {
    return !data.isEmpty() && names.size() > Math.max(data.get(0).size(), 3);
  }

  /**
   * Whether every row starts with an index for which the header has no field, as R writes.
   *
   * @param sure whether the names are known to be a header, and not a title or an arc
   */
  private boolean lacksIndex(
      List<String> names, List<List<String>> data, char separator, boolean sure) {
    List<String> index = column(data, 0);
    if (data.isEmpty()
        || data.stream().anyMatch(row -> row.size() != names.size() + 1)
        || index.stream().distinct().count() < index.size()) {
      return false;
    }
    if (isQuoted(names, separator) || hasUnnamedColumnsOfR(names)) {
      return isGraph || sure;
    }
    return isGraph
        && (sure
            ? index.stream().allMatch(field -> field.matches("\\d+"))
            : names.size() > 2 && (countsFrom(0, index) || countsFrom(1, index)));
  }

  private boolean isQuoted(List<String> names, char separator) {
    return lines.stream()
        .anyMatch(
            l -> l.strip().startsWith("\"") && RowFields.of(l, separator, false).equals(names));
  }

  private static boolean hasUnnamedColumnsOfR(List<String> names) {
    return IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals("V" + (i + 1)));
  }

  private static List<String> withIndex(List<String> names) {
    return Stream.concat(Stream.of(""), names.stream()).toList();
  }

  /** The layout where no row has known names. */
  TableLayout byShape(char separator) {
    List<List<String>> all = TableLayout.split(lines, separator, false);
    if (forbidden) {
      return under(-1, null, all, separator);
    }
    int first = 0;
    while (first < Math.min(all.size(), MAX_TITLE_ROWS) && filled(all.get(first)).size() < 2) {
      first++;
    }

    for (int row = first; row < Math.min(all.size(), MAX_TITLE_ROWS + 1); row++) {
      TableHeader header = unnamed(all, row, first, separator);
      if (header != null) {
        return under(row, header, all, separator);
      }
    }
    TableHeader header = inComment(all, separator);
    if (header == null && required && !all.isEmpty()) {
      return forced(all, Math.min(first, all.size() - 1), separator);
    }
    return under(
        header == null && isGraph ? wordsAboveNumbers(all) - 1 : -1, header, all, separator);
  }

  /**
   * The header at {@code row}, or null unless its shape shows it to be one. The rows before {@code
   * first} are titles.
   */
  private @Nullable TableHeader unnamed(
      List<List<String>> all, int row, int first, char separator) {
    List<List<String>> data = all.subList(row + 1, all.size());
    List<String> names = withoutStrayTabs(all.get(row), data, separator);
    boolean underlined = all.get(row).equals(RowFields.of(borders.underlined(), separator, false));
    if (underlined && names.size() > 1 && (data.isEmpty() || data.get(0).size() <= names.size())) {
      return TableHeader.of(names);
    }
    if (data.isEmpty() || row > first) {
      return null;
    }
    if (TableHeader.indexColumns(names) > 0 && names.size() > 2) {
      return column(data, 0).contains("") ? null : TableHeader.of(names);
    }
    boolean numbered = countsFrom(0, names);
    boolean words = names.stream().noneMatch(n -> TableLayout.isWeight(n) || occurs(n, data));
    if ((words || numbered) && lacksIndex(names, data, separator, false)) {
      return TableHeader.positional(withIndex(names), numbered || isQuoted(names, separator));
    }
    if (data.get(0).size() != names.size()) {
      return null;
    }
    if (numbered && isGraph && !hasNumberedEnd(data)) {
      return TableHeader.of(names);
    }
    return words && standsAboveWeights(names, data) ? TableHeader.positional(names, false) : null;
  }

  /**
   * Whether the rows could continue a list whose first arc is "0 1", in which case that first row
   * is not a numbering of the columns.
   */
  private static boolean hasNumberedEnd(List<List<String>> data) {
    return joinNumbers(data)
        || data.stream()
            .anyMatch(row -> row.stream().limit(2).anyMatch(end -> end.matches("[01]")));
  }

  private boolean standsAboveWeights(List<String> names, List<List<String>> data) {
    if (options.columns().isEmpty() && options.weight() == null) {
      return names.size() > 2 && TableLayout.isWeight(data.get(0).get(2));
    }
    return IntStream.range(0, names.size())
        .anyMatch(at -> column(data, at).stream().allMatch(TableLayout::isWeight));
  }

  private @Nullable TableHeader inComment(List<List<String>> all, char separator) {
    List<String> names = RowFields.of(comment, separator, false);
    if (all.stream().anyMatch(row -> row.size() != names.size())) {
      return null;
    }
    if (hasChosenNames(names)) {
      return TableHeader.of(names);
    }
    TableHeader header = TableHeader.recognise(names);
    boolean allUsed = header != null && filled(names).size() == (header.weight() < 0 ? 2 : 3);
    return allUsed ? header : null;
  }

  /**
   * The layout when --header says that there is a header. If that row holds counts, it names no
   * columns and is only skipped.
   */
  private TableLayout forced(List<List<String>> all, int first, char separator) {
    List<List<String>> data = all.subList(first + 1, all.size());
    List<String> names = withoutStrayTabs(all.get(first), data, separator);
    boolean hasNumber = names.stream().anyMatch(TableLayout::isNumber) && !countsFrom(0, names);
    if (first > 0 && (hasNumber || TableLayout.isNumber(all.get(first - 1).get(0)))) {
      return under(first - 1, null, all, separator);
    }
    if (names.size() < 2 || (hasNumber && names.stream().allMatch(TableLayout::isNumber))) {
      return under(first, null, all, separator);
    }
    boolean indexed = lacksIndex(names, data, separator, true);
    return under(first, TableHeader.of(indexed ? withIndex(names) : names), all, separator);
  }

  /**
   * The number of leading rows that hold only words, provided that all later rows have numbers as
   * their ends; otherwise 0. Such rows are a title, or a header with unknown names.
   */
  private static int wordsAboveNumbers(List<List<String>> rows) {
    List<List<String>> words =
        rows.stream()
            .takeWhile(
                row -> filled(row).size() < 2 || row.stream().noneMatch(TableLayout::isNumber))
            .toList();
    List<List<String>> data = rows.subList(words.size(), rows.size());
    boolean apart =
        words.size() <= MAX_TITLE_ROWS
            && data.size() > words.size()
            && joinNumbers(data)
            && words.stream().noneMatch(row -> TableLayout.isNumber(row.get(0)));
    return apart ? words.size() : 0;
  }

  private static boolean occurs(String name, List<List<String>> rows) {
    return rows.stream().anyMatch(row -> row.contains(name));
  }

  /** Whether the first two fields of every row are numbers. */
  private static boolean joinNumbers(List<List<String>> rows) {
    return rows.stream().allMatch(row -> row.stream().limit(2).allMatch(TableLayout::isNumber));
  }
}
