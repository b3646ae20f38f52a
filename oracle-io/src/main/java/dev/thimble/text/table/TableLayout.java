package dev.thimble.text.table;

import dev.thimble.text.collect.ReadOptions;
import dev.thimble.text.scan.Decimal;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Sample;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a table of edges or pairs is laid out, as its first lines show.
 *
 * @param bracketed whether a field may be a Python dictionary or tuple, with separators inside
 * @param above the rows down to the header, itself included; none if it stands in a comment
 * @param rows the sample's rows of data
 */
public record TableLayout(
    char separator,
    boolean bracketed,
    @Nullable TableHeader header,
    List<List<String>> above,
    List<List<String>> rows) {
  /** What a comment line starts with. */
  public static final String COMMENTS = "#%";

  /** How many rows show the layout. */
  public static final int SAMPLE_ROWS = 200;

  /** In order of preference. */
  private static final char[] SEPARATORS = {'\t', ';', ',', '|', RowFields.BLANKS};

  private static final Pattern NUMBERS = Pattern.compile("[-+.\\d]+\\s[-+.\\d\\s]+");
  private static final Pattern BLANKS_AND_DECIMAL_COMMA =
      Pattern.compile("\\s*[^\\s,]+\\s+[^\\s,]+\\s+[-+]?\\d+,\\d+\\s*");

  /**
   * Recognises the layout.
   *
   * @param comment the last comment before the sample, without its mark
   * @param isGraph false for a file of pairs or changes. Such a file gets no warnings, so it takes
   *     more evidence to skip one of its rows as a title or header
   */
  static TableLayout of(Sample sample, String comment, ReadOptions options, boolean isGraph) {
    TableBorders borders = TableBorders.of(sample);
    List<String> content =
        sample.lines().stream()
            .filter(line -> !line.isBlank() && !borders.isBorderOrFooter(line))
            .toList();
    List<String> lines = content.stream().filter(l -> !isComment(l)).limit(SAMPLE_ROWS).toList();
    if (lines.isEmpty() && Boolean.FALSE.equals(options.header())) {
      lines = content.stream().limit(SAMPLE_ROWS).toList();
    }
    HeaderSearch search = new HeaderSearch(lines, comment, borders, options, isGraph);
    for (char separator : SEPARATORS) {
      TableLayout layout = search.byName(separator);
      if (layout != null) {
        return layout;
      }
    }
    for (char separator : SEPARATORS) {
      if (hasIndexColumn(split(lines, separator, false))) {
        return search.byShape(separator);
      }
    }
    TableLayout python = withBrackets(lines);
    int least = Math.max(2, TableColumns.lastNumbered(options));
    return python != null ? python : search.byShape(likeliestSeparator(lines, least));
  }

  /** Whether import would take each of these lines for an arc whose ends a tab separates. */
  public static boolean isPlainWithTabs(Sample sample) {
    TableLayout layout = of(sample, "", ReadOptions.DEFAULT, true);
    return layout.separator == '\t' && layout.header == null && layout.above.isEmpty();
  }

  static boolean isComment(String line) {
    return !line.isBlank() && COMMENTS.indexOf(line.strip().charAt(0)) >= 0;
  }

  /**
   * A header that starts with an empty field shows the separator, whatever signs the names hold.
   */
  private static boolean hasIndexColumn(List<List<String>> rows) {
    return rows.size() > 1
        && rows.get(0).size() > 2
        && rows.get(0).get(0).isEmpty()
        && rows.stream().skip(1).allMatch(row -> filled(row).size() == rows.get(0).size());
  }

  /**
   * The layout of a table that networkx wrote, with a dictionary after the ends or tuples as the
   * ends. It is null for any other table.
   */
  private static @Nullable TableLayout withBrackets(List<String> lines) {
    if (lines.stream().noneMatch(line -> line.strip().endsWith("}") || line.startsWith("("))) {
      return null;
    }
    for (char separator : SEPARATORS) {
      List<List<String>> all = split(lines, separator, true);
      List<List<String>> rows = all.stream().dropWhile(row -> !isPython(row)).toList();
      int titles = all.size() - rows.size();
      boolean fits = rows.stream().allMatch(row -> row.size() == 2 || row.size() == 3);
      if (fits && !rows.isEmpty()) {
        // Rows with no dictionary may come first, and are arcs all the same.
        int above = all.subList(0, titles).stream().allMatch(row -> row.size() == 2) ? 0 : titles;
        if (above <= HeaderSearch.MAX_TITLE_ROWS) {
          return new TableLayout(
              separator, true, null, all.subList(0, above), all.subList(above, all.size()));
        }
      }
    }
    return null;
  }

  private static boolean isPython(List<String> row) {
    return (row.size() == 3 && row.get(2).startsWith("{") && row.get(2).endsWith("}"))
        || (row.size() > 1 && row.stream().limit(2).allMatch(TableLayout::isTuple));
  }

  private static boolean isTuple(String field) {
    return field.startsWith("(") && field.endsWith(")") && field.contains(", ");
  }

  /**
   * The separator under which the lines look most like edges. It prefers one that gives rows of at
   * least {@code least} fields.
   */
  private static char likeliestSeparator(List<String> lines, int least) {
    char best = RowFields.BLANKS;
    int bestScore = 0;
    for (char separator : SEPARATORS) {
      Stream<Integer> sizes = split(lines, separator, false).stream().map(r -> filled(r).size());
      int score = 2 * lines.stream().mapToInt(line -> score(line, separator, least)).sum();
      score += score > 0 && sizes.distinct().count() == 1 ? 1 : 0;
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return bestScore == 0 && least > 2 ? likeliestSeparator(lines, 2) : best;
  }

  static List<List<String>> split(List<String> lines, char separator, boolean bracketed) {
    return lines.stream()
        .map(line -> RowFields.of(line, separator, bracketed))
        .filter(row -> !row.isEmpty())
        .toList();
  }

  /**
   * How much {@code line} looks like an edge of at least {@code least} fields, split at the
   * separator.
   */
  private static int score(String line, char separator, int least) {
    List<String> all = RowFields.of(line, separator, false);
    List<String> fields = filled(all);
    if (fields.size() < 2 || all.size() < least) {
      return 0;
    }
    boolean doubtful =
        (fields.size() > 2 && !isWeight(fields.get(2)))
            || (line.indexOf('"') < 0
                ? fields.stream().anyMatch(field -> field.contains(";") || field.contains("\t"))
                : fields.stream().anyMatch(field -> field.startsWith("\"")))
            || fields.stream().limit(2).anyMatch(field -> NUMBERS.matcher(field).matches())
            || (separator == ',' && BLANKS_AND_DECIMAL_COMMA.matcher(line).matches());
    return doubtful ? 1 : 2;
  }

  static List<String> filled(List<String> fields) {
    return fields.stream().filter(field -> !field.isEmpty()).toList();
  }

  static boolean isNumber(String field) {
    return new Decimal().parse(Field.of(field), true);
  }

  static boolean isWeight(String field) {
    return isNumber(field) || new Decimal().parseInfinity(Field.of(field));
  }

  /** The fields of one column, with an empty one for each row that is too short. */
  static List<String> column(List<List<String>> rows, int column) {
    return rows.stream().map(row -> column < row.size() ? row.get(column) : "").toList();
  }

  /** Whether the fields are the numbers from {@code first} on. */
  static boolean countsFrom(long first, List<String> fields) {
    return IntStream.range(0, fields.size())
        .allMatch(i -> fields.get(i).equals(Long.toString(first + i)));
  }

  /** The most fields in a row of the sample. */
  int width() {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  /** Some fields, for a message. */
  static String shown(List<String> fields) {
    return Field.of(String.join(", ", fields)).quoted();
  }

  /** The separator, for a message. */
  String separatorName() {
    return switch (separator) {
      case '\t' -> "tabs";
      case ';' -> "semicolons";
      case ',' -> "commas";
      case '|' -> "bars";
      default -> "spaces";
    };
  }
}
