package dev.thimble.text.table;

import dev.thimble.text.collect.ReadOptions;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Tokenizer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that give a row's arcs, as the options and the header choose them. Each is numbered
 * from 0, or is -1 if there is none.
 *
 * @param back the reverse arc, or null if a row gives none
 * @param direction the column that may call a row undirected
 */
record TableColumns(
    int from, int to, ArcColumns forward, @Nullable ArcColumns back, int direction) {
  /** The most names of columns that a message lists. */
  private static final int MAX_LISTED = 30;

  /**
   * The columns of one of the two arcs that a row may give.
   *
   * @param cost the column in which a negative number means that the arc is not there
   */
  record ArcColumns(int weight, int cost) {}

  /** Works out the columns, and fails if the options choose one that the table does not have. */
  static TableColumns of(TableLayout layout, ReadOptions options, Tokenizer in) {
    TableHeader header = layout.header();
    List<String> names = header == null ? List.of() : header.names();
    List<String> chosen = options.columns();
    int from = header == null ? 0 : header.from();
    int to = header == null ? 1 : header.to();
    int usual = header == null ? 2 : header.weight();
    int weight = usual;
    if (!chosen.isEmpty()) {
      from = find(chosen.get(0), layout, in);
      to = find(chosen.get(1), layout, in);
      weight = chosen.size() > 2 ? find(chosen.get(2), layout, in) : -1;
    }
    if (options.weight() != null) {
      weight = layout.bracketed() ? 2 : find(options.weight(), layout, in);
    }
    if (from == to) {
      throw in.fileError("--columns gives one column for both ends; choose two");
    }
    ArcColumns back = null;
    if (options.reverseWeight() != null) {
      back = new ArcColumns(find(options.reverseWeight(), layout, in), -1);
    }
    if (header == null) {
      return new TableColumns(from, to, new ArcColumns(weight, -1), back, -1);
    }
    Dialect.Match match = Dialect.match(names);
    int direction = match.column(Dialect.Role.DIRECTION);
    direction = direction == from || direction == to ? -1 : direction;
    int reverseCost = match.column(Dialect.Role.REVERSE);
    if (reverseCost < 0 || reverseCost == weight) {
      return new TableColumns(from, to, new ArcColumns(weight, reverseCost), back, direction);
    }
    // The two cost columns decide which directions have an arc, even if other columns give the
    // weights.
    int cost = match.column(Dialect.Role.WEIGHT);
    int twin = weight < 0 ? -1 : TableHeader.column(names, "reverse_" + names.get(weight));
    int reverse = weight == cost || weight == usual ? reverseCost : twin >= 0 ? twin : weight;
    back = new ArcColumns(back == null ? reverse : back.weight(), reverseCost);
    return new TableColumns(
        from, to, new ArcColumns(weight, cost < 0 ? weight : cost), back, direction);
  }

  private static int find(String choice, TableLayout layout, Tokenizer in) {
    TableHeader header = layout.header();
    List<String> names = header == null ? List.of() : header.names();
    int width = Math.max(layout.width(), names.size());
    int number = number(choice);
    if (number > 0 && (number <= width || width == 0)) {
      return number - 1;
    }
    int column = number == 0 ? -1 : TableHeader.column(names, choice);
    if (column >= 0) {
      return column;
    }
    String those =
        header != null
            ? "the header has " + listed(TableLayout.filled(names))
            : "no row names the columns";
    throw in.fileError(
        "there is no column "
            + Field.of(choice).quoted()
            + ": "
            + those
            + "; give "
            + (header == null ? "" : "such a name, or ")
            + "a number from 1 to "
            + width
            + " to --columns, --weight or --reverse-weight");
  }

  /** Up to a few dozen names, for a message. */
  static String listed(List<String> names) {
    Stream<String> first = names.stream().limit(MAX_LISTED).map(name -> Field.of(name).quoted());
    return first.collect(Collectors.joining(", ")) + (names.size() > MAX_LISTED ? ", ..." : "");
  }

  private static int number(String choice) {
    return choice.matches("\\d{1,9}") ? Integer.parseInt(choice) : -1;
  }

  private static Stream<String> choices(ReadOptions options) {
    return Stream.concat(
        options.columns().stream(),
        Stream.concat(
            Stream.ofNullable(options.weight()), Stream.ofNullable(options.reverseWeight())));
  }

  /** The columns that the options choose by name. */
  static List<String> named(ReadOptions options) {
    return choices(options).filter(choice -> number(choice) < 0).toList();
  }

  /** The highest number by which the options choose a column, or -1. */
  static int lastNumbered(ReadOptions options) {
    return choices(options).mapToInt(TableColumns::number).max().orElse(-1);
  }

  /** Whether anything is read from a column. */
  boolean uses(int column) {
    return column == from
        || column == to
        || column == forward.weight
        || column == forward.cost
        || (back != null && (column == back.weight || column == back.cost));
  }
}
