package dev.thimble.tape.format;

import dev.thimble.graph.NameTable;
import dev.thimble.graph.Naming;
import dev.thimble.store.ColumnFile;
import dev.thimble.store.ColumnFileWriter;
import java.io.IOException;

/**
 * How a tape that is being written names its vertices.
 *
 * @param text writes the three columns of a {@link NameTable}, which are empty for numbers
 */
record NameColumns(long firstNumber, boolean stranded, Appending text) {
  @FunctionalInterface
  interface Appending {
    void appendTo(ColumnFileWriter file) throws IOException;
  }

  static NameColumns of(Naming naming) {
    if (naming instanceof Naming.Text text) {
      NameTable names = text.table();
      return new NameColumns(
          0,
          text.stranded(),
          file -> {
            file.column(names.size() + 1L, 0, names.words().size(), names.starts()::get);
            file.column(names.words().size(), 0, -1, names.words()::get);
            file.column(names.slots(), 0, names.size(), names::slot);
          });
    }
    return new NameColumns(
        ((Naming.Numbers) naming).first(),
        false,
        file -> {
          for (int i = 0; i < TextNames.COLUMNS; i++) {
            file.column(0, 0, 0, index -> 0);
          }
        });
  }

  /** The names of an existing tape, of any version. */
  static NameColumns of(ColumnFile tape) {
    return new NameColumns(
        tape.fact(Fact.FIRST_NUMBER.place()),
        tape.fact(Fact.STRANDED.place()) != 0,
        new TextNames(tape)::appendTo);
  }
}
