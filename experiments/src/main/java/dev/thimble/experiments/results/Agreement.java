package dev.thimble.experiments.results;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks each point's answers against those of the other points.
 *
 * <p>All points with the same tape, problem and seed answer the same list of pairs, each as far as
 * its time allows. Each keeps a digest of its first 1, 2, 4, ... answers. At each of those lengths,
 * an engine has one vote for each digest that it gave, however many of its settings ran. A point is
 * marked as differing unless its digest has more votes than every other. So if only two engines ran
 * and they disagree, both are marked.
 */
public final class Agreement {
  private static final String DIFFERS = "differs";

  private Agreement() {}

  /** The rows, with {@link Column#CHECK} and {@link Column#CHECKED_PAIRS} filled in. */
  public static List<Row> check(List<Row> rows) {
    Map<Question, Map<String, Set<String>>> votes = new HashMap<>();
    for (Row row : rows) {
      List<String> digests = digests(row);
      for (int round = 0; round < digests.size(); round++) {
        votes
            .computeIfAbsent(new Question(row, round), question -> new HashMap<>())
            .computeIfAbsent(digests.get(round), digest -> new HashSet<>())
            .add(row.text(Column.ENGINE));
      }
    }
    return rows.stream().map(row -> row.has(Column.DIGESTS) ? judge(row, votes) : row).toList();
  }

  /** Whether a checked row's answers were outvoted or tied. */
  public static boolean differs(Row row) {
    return row.text(Column.CHECK).equals(DIFFERS);
  }

  private static Row judge(Row row, Map<Question, Map<String, Set<String>>> votes) {
    List<String> digests = digests(row);
    long confirmed = 0;
    for (int round = 0; round < digests.size(); round++) {
      Map<String, Set<String>> ballot = votes.getOrDefault(new Question(row, round), Map.of());
      int own = ballot.getOrDefault(digests.get(round), Set.of()).size();
      if (ballot.values().stream().filter(engines -> engines.size() >= own).count() > 1) {
        return row.with(Column.CHECK, DIFFERS).with(Column.CHECKED_PAIRS, confirmed);
      }
      if (own > 1) {
        confirmed = 1L << round;
      }
    }
    return row.with(Column.CHECK, confirmed > 0 ? "agrees" : "alone")
        .with(Column.CHECKED_PAIRS, confirmed);
  }

  private static List<String> digests(Row row) {
    return row.has(Column.DIGESTS) ? List.of(row.text(Column.DIGESTS).split(" ", -1)) : List.of();
  }

  private record Question(List<String> pairs, int round) {
    Question(Row row, int round) {
      this(row.key(Column.TAPE, Column.PROBLEM, Column.SEED), round);
    }
  }
}
