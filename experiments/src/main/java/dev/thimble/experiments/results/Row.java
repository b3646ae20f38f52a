package dev.thimble.experiments.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One point: what was asked, and what was measured. A row is immutable, and a field that is not set
 * is empty.
 */
public final class Row {
  /** The row in which no field is set. */
  public static final Row EMPTY = new Row(new EnumMap<>(Column.class));

  private final Map<Column, String> fields;

  private Row(Map<Column, String> fields) {
    this.fields = fields;
  }

  /**
   * A copy with one field set. Control characters become spaces, so that a field stays on one line.
   */
  public Row with(Column column, Object value) {
    Map<Column, String> copy = new EnumMap<>(fields);
    copy.put(column, value.toString().replaceAll("\\p{Cc}", " "));
    return new Row(copy);
  }

  /**
   * A copy with a number set in plain decimal. A whole number is exact, and any other has six
   * digits.
   */
  public Row withNumber(Column column, double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal kept = value == Math.rint(value) ? exact : exact.round(new MathContext(6));
    return with(column, kept.stripTrailingZeros().toPlainString());
  }

  /** A copy with all the fields that another row sets. */
  public Row with(Row other) {
    Map<Column, String> copy = new EnumMap<>(fields);
    copy.putAll(other.fields);
    return new Row(copy);
  }

  /** A copy that ended in this way, for this reason. */
  public Row ended(Status status, String note) {
    return with(Column.STATUS, status).with(Column.NOTE, note);
  }

  /** A field's text. */
  public String text(Column column) {
    return fields.getOrDefault(column, "");
  }

  /** Whether a field is not empty. */
  public boolean has(Column column) {
    return !text(column).isEmpty();
  }

  /** A field's number, or NaN if it holds none. */
  public double number(Column column) {
    try {
      return Double.parseDouble(text(column));
    } catch (NumberFormatException none) {
      return Double.NaN;
    }
  }

  /** The texts of some fields, by which rows can be grouped. */
  public List<String> key(Column... columns) {
    return Arrays.stream(columns).map(this::text).toList();
  }

  /** Groups the rows that agree in the given columns, in the order in which they first appear. */
  public static Collection<List<Row>> group(List<Row> rows, Column... key) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(row -> row.key(key), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** Whether the point ended in this way. */
  public boolean is(Status status) {
    return text(Column.STATUS).equals(status.toString());
  }

  /** Whether the point finished, and its answers were not outvoted or tied. */
  public boolean trusted() {
    return is(Status.OK) && !Agreement.differs(this);
  }

  @Override
  public String toString() {
    return fields.toString();
  }
}
