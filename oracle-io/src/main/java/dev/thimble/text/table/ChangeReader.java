package dev.thimble.text.table;

import dev.thimble.text.collect.ArcFeed;
import dev.thimble.text.collect.ReadOptions;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Origin;
import dev.thimble.text.scan.Tokenizer;

/**
 * Reads {@code FROM TO WEIGHT} rows, split as an edge list is. It gives no warnings, so it needs
 * more evidence than import does before it skips a row as a title.
 */
public record ChangeReader(Tokenizer in, ReadOptions options) implements ArcFeed {
  @Override
  public Origin origin() {
    return in;
  }

  @Override
  public void feed(Taker taker) {
    if (!in.nextLine()) {
      return;
    }
    TableRows rows = new TableRows(in, options, false);
    while (rows.next()) {
      int column = rows.columns().forward().weight();
      if (column < 0 || !rows.fields().has(column)) {
        throw in.error(
            "expected FROM TO WEIGHT, but found no weight; fill it in, with inf to close the arc,"
                + " or name its column with --columns");
      }
      Field weight = rows.fields().get(column);
      if (rows.layout().separator() == ';') {
        // Spreadsheets that separate fields with semicolons write decimals with a comma.
        weight = Field.of(weight.text().replace(',', '.'));
      }
      taker.arc(rows.from(), rows.to(), weight);
    }
  }
}
