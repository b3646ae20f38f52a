package dev.thimble.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thimble.error.UnusableFileException;
import dev.thimble.store.ColumnFile;
import dev.thimble.store.FileKind;
import dev.thimble.store.MappedColumn;
import dev.thimble.store.Progress;
import dev.thimble.tape.Tape;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads what {@link IndexWriter} wrote. An engine asks for each fact and each column by its name.
 * Columns are copied to counted arrays, so a saved index costs what a built one does.
 */
public final class IndexReader implements AutoCloseable {
  // The facts that every index starts with.
  private static final int IDENTITY = 0;
  private static final int PROBLEM = 1;
  private static final int ARRAY_BITS = 2;
  private static final int COMMON_FACTS = 3;

  // The columns that come before the engine's own. Formats 1 and 2 have only the first.
  private static final int ENGINE = 0;
  private static final int FACT_NAMES = 1;
  private static final int COLUMN_NAMES = 2;

  private final ColumnFile file;
  private final List<String> factNames;
  private final List<String> columnNames;
  private final int firstColumn;

  private IndexReader(ColumnFile file) {
    this.file = file;
    boolean named = file.version() > UnnamedLayouts.LAST_VERSION;
    firstColumn = (named ? COLUMN_NAMES : ENGINE) + 1;
    factNames =
        named ? lines(FACT_NAMES) : UnnamedLayouts.facts(engine(), file.facts() - COMMON_FACTS);
    columnNames = named ? lines(COLUMN_NAMES) : UnnamedLayouts.columns(this, file.version());
  }

  /** Opens an index, and checks that it belongs to this tape and is whole. */
  public static IndexReader open(Path path, Tape tape, Progress progress) {
    ColumnFile file = ColumnFile.open(path, FileKind.INDEX);
    try {
      if (!tape.isKnownAs(file.fact(IDENTITY))) {
        throw new UnusableFileException(
            UnusableFileException.Reason.FOREIGN,
            String.format(
                "%s belongs to another graph: expected an index of tape %016x, but found one of"
                    + " tape %016x; build it again with thimble index",
                path, tape.identity(), file.fact(IDENTITY)),
            null);
      }
      file.verify(progress);
      return new IndexReader(file);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private List<String> lines(int column) {
    MappedColumn bytes = file.column(column);
    byte[] text = new byte[(int) bytes.size()];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) bytes.get(i);
    }
    return List.of(new String(text, UTF_8).split("\n", -1));
  }

  /** The name of the engine that saved it. */
  public String engine() {
    return lines(ENGINE).get(0);
  }

  /** The problem that it was built for. */
  public Problem problem() {
    return file.fact(PROBLEM) == 0 ? Problem.REACH : Problem.DISTANCE;
  }

  /** The work of reading the columns. */
  public Forecast load() {
    return Cost.LOADED_WORD.times(file.fact(ARRAY_BITS) / (double) Long.SIZE);
  }

  /** One of the index's {@link Index#facts facts}. */
  public long fact(String name) {
    return file.fact(COMMON_FACTS + place(name, factNames));
  }

  /** The same, or a default if the index was saved without it. */
  public long factOr(String name, long absent) {
    return factNames.contains(name) ? fact(name) : absent;
  }

  /** Whether it has a {@link Account#column column} of this name. */
  public boolean hasColumn(String name) {
    return columnNames.contains(name);
  }

  private int place(String name, List<String> names) {
    if (!names.contains(name)) {
      throw file.damaged("expected a part named '" + name + "', but found only " + names);
    }
    return names.indexOf(name);
  }

  /** A builder that does the same as another, with its columns read from this file. */
  Plan.Builder loading(Plan.Builder builder) {
    return (account, meter) ->
        builder.build(
            account.loadingFrom(name -> file.column(firstColumn + place(name, columnNames))),
            meter);
  }

  @Override
  public void close() {
    file.close();
  }
}
