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

/** One point: what was asked, and what was measured. Immutable; an unset cell is empty. */
public final class Row {
  /** No cell set. */
  public static final Row EMPTY = new Row(new EnumMap<>(Column.class));

  private final Map<Column, String> cells;

  private Row(Map<Column, String> cells) {
    this.cells = cells;
  }

  /** A copy with one cell set. Control characters become spaces, so a cell is one line. */
  public Row with(Column column, Object value) {
    Map<Column, String> copy = new EnumMap<>(cells);
    copy.put(column, value.toString().replaceAll("\\p{Cc}", " "));
    return new Row(copy);
  }

  /** A copy with a number in plain decimal: a whole one exactly, any other to six digits. */
  public Row withNumber(Column column, double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal kept = value == Math.rint(value) ? exact : exact.round(new MathContext(6));
    return with(column, kept.stripTrailingZeros().toPlainString());
  }

  /** A copy with all the cells that another row sets. */
  public Row with(Row other) {
    Map<Column, String> copy = new EnumMap<>(cells);
    copy.putAll(other.cells);
    return new Row(copy);
  }

  /** A copy that ended in this way, for this reason. */
  public Row ended(Status status, String note) {
    return with(Column.STATUS, status).with(Column.NOTE, note);
  }

  /** A cell's text. */
  public String text(Column column) {
    return cells.getOrDefault(column, "");
  }

  /** Whether a cell is not empty. */
  public boolean has(Column column) {
    return !text(column).isEmpty();
  }

  /** A cell's number; NaN if it holds none. */
  public double number(Column column) {
    try {
      return Double.parseDouble(text(column));
    } catch (NumberFormatException none) {
      return Double.NaN;
    }
  }

  /** The texts of some cells, by which rows can be grouped. */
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

  /** Whether the point finished, and no other engine's answers speak against it. */
  public boolean sound() {
    return is(Status.OK) && !Agreement.differs(this);
  }

  @Override
  public String toString() {
    return cells.toString();
  }
}
