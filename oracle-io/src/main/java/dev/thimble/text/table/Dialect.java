package dev.thimble.text.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that some tool gives to a table's columns. {@link #ALL} is the one list of them: to
 * read another tool's tables, add a row.
 *
 * @param distinctive whether its names for the two ends are so typical of a header that they are
 *     unlikely to be the names of two vertices
 * @param columns a pattern for each role, or null for a role that it says nothing of
 */
record Dialect(boolean distinctive, List<@Nullable Pattern> columns) {
  /** What a column may be for. */
  enum Role {
    FROM,
    TO,
    WEIGHT,
    /**
     * The cost of the reverse arc. In a table with this column, a negative cost means that there is
     * no arc in that direction.
     */
    REVERSE,
    /** Says of each row whether it is undirected. */
    DIRECTION
  }

  /**
   * A row applies if the table has all its columns, and each role goes to the first row that
   * applies and fills it. A pattern is tried on three spellings of a name: in lower case, with each
   * run of punctuation replaced by a space, and with punctuation and spaces removed. So a unit may
   * follow a weight, as in "Cost (EUR)".
   */
  private static final List<Dialect> ALL =
      List.of(
          // Neo4j
          row(true, ".*:start_id\\b.*", ".*:end_id\\b.*"),
          // Most tools
          row(true, end("source|src|from|origin"), end("target|tgt|dst|dest|destination|to")),
          row(false, end("start|begin"), end("end|finish")),
          row(false, end("tail"), end("head")),
          // OSMnx
          row(false, end("u"), end("v")),
          row(false, end("(node|vertex|id)(1|a)"), end("(node|vertex|id)(2|b)")),
          // PyPSA, pandapower
          row(true, "bus0", "bus1"),
          row(true, "from ?bus", "to ?bus"),
          // pgRouting
          row(false, "", "", "cost", "reversecost"),
          row(false, "", "", "", "reversecost"),
          // Gephi
          row(false, "", "", "", "", "type"),
          // Most tools
          row(false, "", "", "((edge|arc) ?)?weights?( .*)?"),
          row(false, "", "", "((edge|arc) ?)?(cost|distance|dist|length|len)s?( .*)?"),
          row(false, "", "", "(w|wt|value|duration|travel ?time|km|miles|minutes|seconds)( .*)?"),
          // dodgr
          row(true, "fromid|from", "toid|to", "d"),
          row(true, "vx0", "vx1", "d"));

  private static final Pattern SIGNS = Pattern.compile("[^\\p{L}0-9]+");

  /**
   * The column of each role that a header fills, and whether a distinctive dialect named its ends.
   */
  record Match(Map<Role, Integer> roles, boolean distinctive) {
    int column(Role role) {
      return roles.getOrDefault(role, -1);
    }
  }

  private static Dialect row(boolean distinctive, String... patterns) {
    List<@Nullable Pattern> columns = new ArrayList<>();
    for (String pattern : patterns) {
      columns.add(pattern.isEmpty() ? null : Pattern.compile(pattern));
    }
    return new Dialect(distinctive, columns);
  }

  private static String end(String words) {
    return "(node|id)?(" + words + ")(node|vertex|stop|station)?(id|name|label)?";
  }

  /** What the {@code names} of a header say of its columns. */
  static Match match(List<String> names) {
    List<List<String>> spellings = names.stream().map(Dialect::spellings).toList();
    Map<Role, Integer> roles = new EnumMap<>(Role.class);
    boolean distinctive = false;
    for (Dialect dialect : ALL) {
      Map<Role, Integer> found = dialect.find(spellings);
      distinctive |= dialect.distinctive && !found.isEmpty();
      found.forEach(roles::putIfAbsent);
    }
    return new Match(roles, distinctive);
  }

  private static List<String> spellings(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    String words = SIGNS.matcher(lower).replaceAll(" ").strip();
    return Stream.of(lower, words, words.replace(" ", "")).distinct().toList();
  }

  /**
   * The column of each of this dialect's roles, or an empty map if any of its columns is missing.
   */
  private Map<Role, Integer> find(List<List<String>> spellings) {
    Map<Role, Integer> found = new EnumMap<>(Role.class);
    for (int role = 0; role < columns.size(); role++) {
      Pattern pattern = columns.get(role);
      if (pattern != null) {
        int column = 0;
        while (column < spellings.size()
            && spellings.get(column).stream().noneMatch(pattern.asMatchPredicate())) {
          column++;
        }
        if (column == spellings.size()) {
          return Map.of();
        }
        found.put(Role.values()[role], column);
      }
    }
    return found;
  }
}
