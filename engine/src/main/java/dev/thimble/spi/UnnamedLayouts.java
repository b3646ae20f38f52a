package dev.thimble.spi;

import java.util.List;

/**
 * The names of the facts and columns in an index of format 1 or 2. Those files hold no names, so
 * each part is known by its place. Such a file may end before the last names of its list.
 */
final class UnnamedLayouts {
  /** The last format whose indexes hold no names. */
  static final int LAST_VERSION = 2;

  private UnnamedLayouts() {}

  /** The names of an engine's first {@code count} facts. */
  static List<String> facts(String engine, int count) {
    List<String> names =
        names(
            switch (engine) {
              case "top-rows" ->
                  "cell size, nodes, links, places, largest cell, work, mean cell, mean nodes,"
                      + " mean links, bound";
              case "summary", "lowspdis", "shortcuts" ->
                  "components, members, widest, entries, most bags, most links";
              default -> "pieces, repeats, mirrored, bound";
            });
    return names.subList(0, Math.max(0, Math.min(count, names.size())));
  }

  /** The names of an index's columns. It must know its facts already. */
  static List<String> columns(IndexReader index, int version) {
    String summary = version == 1 ? "starts, distances" : "starts, parents, sizes, distances";
    return names(
        switch (index.engine()) {
          case "top-rows" -> "nodes, places, rows up, rows down";
          case "summary", "lowspdis" -> summary;
          case "shortcuts" -> "local starts, local distances, " + summary;
          default -> index.factOr("pieces", 0) == 0 ? "places, keys, distances" : labels(index);
        });
  }

  /**
   * For the engines {@code hierarchy} and {@code labels}, and an undirected series-parallel graph.
   */
  private static String labels(IndexReader index) {
    boolean looksUp = !index.engine().equals("hierarchy") && index.factOr("repeats", 1) == 0;
    return "parents, starts, ends, lane ends, origins, leaves, labels out"
        + (index.factOr("mirrored", 0) == 1 ? "" : ", labels in")
        + (looksUp ? ", separator starts, separator lanes" : "")
        + ", set starts, reached, reaching, prefixes";
  }

  private static List<String> names(String list) {
    return List.of(list.split(", ", -1));
  }
}
