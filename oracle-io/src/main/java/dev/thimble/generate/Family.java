package dev.thimble.generate;

import dev.thimble.error.BadInputException;
import java.util.Arrays;
import java.util.Locale;

/** The graphs that can be generated. */
public enum Family {
  /** A partial W-tree whose tree of bags is a path. */
  THIN,
  /** A partial W-tree whose tree of bags is a random recursive tree, and so shallow. */
  BUSHY,
  /** A square grid, row by row, with its nested-dissection decomposition. */
  GRID,
  /**
   * A two-terminal series-parallel graph from vertex 1 to vertex n. One-way edges point that way.
   */
  SERIES_PARALLEL,
  /** A planar triangulation, with the nested dissection that import would compute. */
  PLANAR,
  /** A chordal graph whose largest clique has W + 1 vertices, with a tree of its cliques. */
  CHORDAL;

  /** The percentage of one-way edges if the user does not choose one. */
  public double defaultOneWayPercent() {
    return this == SERIES_PARALLEL ? 100 : 0;
  }

  /** The family of this name, as the command line spells it. */
  public static Family named(String name) {
    for (Family family : values()) {
      if (family.toString().equalsIgnoreCase(name)) {
        return family;
      }
    }
    throw new BadInputException(
        "there is no family '" + name + "'; choose one of " + Arrays.toString(values()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
