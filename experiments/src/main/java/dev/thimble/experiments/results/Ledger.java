package dev.thimble.experiments.results;

import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A table that is saved after every point, so that an interrupted run resumes from it. */
public final class Ledger {
  private final Folder folder;
  private final String name;
  private final Map<List<String>, Row> rows = new LinkedHashMap<>();

  /** Opens the table of this name, with the points of any earlier run. */
  public Ledger(Folder folder, String name) {
    this.folder = folder;
    this.name = name;
    if (Files.exists(folder.resolve(name))) {
      Csv.read(folder.resolve(name)).forEach(row -> rows.put(identity(row), row));
    }
  }

  /**
   * The values that tell points apart. They include the tape's checksum, so a graph that has
   * changed is measured again.
   */
  public static List<String> identity(Row point) {
    return point.key(
        Column.GRAPH,
        Column.TAPE,
        Column.SEED,
        Column.ORDER,
        Column.PROBLEM,
        Column.ENGINE,
        Column.EPSILON,
        Column.SEPARATORS,
        Column.BUDGET);
  }

  /**
   * The earlier result of a point. It is empty if the point should be tried again, because it
   * failed, or because it did not finish and now has a longer time limit.
   */
  public Optional<Row> settled(Row point) {
    return Optional.ofNullable(rows.get(identity(point)))
        .filter(earlier -> !earlier.is(Status.FAILED))
        .filter(
            earlier ->
                earlier.is(Status.OK)
                    || earlier.number(Column.LIMIT_SECONDS) >= point.number(Column.LIMIT_SECONDS));
  }

  /** Adds or replaces a point, and saves the table. */
  public void put(Row row) {
    rows.put(identity(row), row);
    folder.write(name, Csv.format(rows()));
  }

  /** All points, with their answers checked against each other. */
  public List<Row> rows() {
    return Agreement.check(List.copyOf(rows.values()));
  }
}
