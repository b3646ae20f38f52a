package dev.thimble.text.collect;

import dev.thimble.error.BadInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a graph file, beyond what it says of itself.
 *
 * @param format the name of its format, or null to recognise it
 * @param undirected whether every arc also gives its reverse
 * @param unweighted whether every arc weighs 1
 * @param columns a table's columns of tails, heads and perhaps weights, by name or by number from
 *     1; none to recognise them
 * @param weight the column or attribute of the weights, or null for the format's usual one
 * @param reverseWeight the column that weighs each row's reverse arc, or null
 * @param header whether a table's first row is a header, or null to recognise one
 * @param profile the means of travel on an OpenStreetMap extract, or null for a car
 */
public record ReadOptions(
    @Nullable String format,
    boolean undirected,
    boolean unweighted,
    List<String> columns,
    @Nullable String weight,
    @Nullable String reverseWeight,
    @Nullable Boolean header,
    @Nullable String profile) {
  /** The defaults, under which the file itself decides how it is read. */
  public static final ReadOptions DEFAULT =
      new ReadOptions(null, false, false, List.of(), null, null, null, null);

  /** Refuses options that contradict each other. */
  public ReadOptions {
    if (columns.size() == 3 && weight != null && !weight.equals(columns.get(2))) {
      throw new BadInputException("--columns and --weight both choose the weight; leave one out");
    }
  }

  /** Checks that {@code --columns} lists two or three columns, and strips the blanks from them. */
  public static List<String> checkedColumns(List<String> columns) {
    if (columns.size() < 2 || columns.size() > 3 || columns.stream().anyMatch(String::isBlank)) {
      throw new BadInputException(
          "--columns takes FROM,TO or FROM,TO,WEIGHT, but is '" + String.join(",", columns) + "'");
    }
    return columns.stream().map(String::strip).toList();
  }

  /** One of the given options that only a table can take, or null if there is none. */
  public @Nullable String tableOption() {
    if (!columns.isEmpty()) {
      return "--columns";
    } else if (header != null) {
      return header ? "--header" : "--no-header";
    }
    return reverseWeight == null ? null : "--reverse-weight";
  }
}
