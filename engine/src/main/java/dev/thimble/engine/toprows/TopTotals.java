package dev.thimble.engine.toprows;

import dev.thimble.spi.IndexReader;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Tape;

/**
 * What a cell size makes of a tape's tree. The <em>top</em> is the vertices whose subtree has more
 * than {@code cellSize} vertices, and a <em>cell</em> is a largest subtree that has no more.
 *
 * @param nodes the vertices of the top
 * @param links their higher members together
 * @param places the members of the parents' bags together, where a bag is not nested in its
 *     parent's
 * @param largestCell the most vertices that a cell has
 * @param work the sum of the squared sizes of the top's bags
 * @param meanCell the size of a random vertex's cell, on average
 * @param meanNodes the nodes above a random vertex, on average
 * @param meanLinks their higher members together
 */
record TopTotals(
    int cellSize,
    int nodes,
    long links,
    long places,
    int largestCell,
    long work,
    long meanCell,
    long meanNodes,
    long meanLinks) {
  /**
   * Reads the shape of the top alone, in a constant number of words. It gives up past so many
   * nodes.
   */
  static TopTotals of(Tape tape, int cellSize, long mostNodes) {
    int nodes = 0;
    long links = 0;
    long places = 0;
    int largestCell = 0;
    double work = 0;
    double cellsMet = 0;
    double nodesMet = 0;
    double linksMet = 0;
    for (int v = tape.vertices() - 1; v >= 0 && nodes <= mostNodes; v--) {
      int size = v + 1 - tape.first(v);
      if (size > cellSize) {
        int higher = tape.higher(v);
        nodes++;
        links += higher;
        places += TopTree.placesOf(tape, v);
        work += (higher + 1.0) * (higher + 1);
        nodesMet += size;
        linksMet += (double) size * higher;
      } else {
        largestCell = Math.max(largestCell, size);
        cellsMet += (double) size * size;
        v -= size - 1;
      }
    }
    int n = Math.max(1, tape.vertices());
    return new TopTotals(
        cellSize,
        nodes,
        links,
        places,
        largestCell,
        (long) work,
        Math.round(cellsMet / n),
        Math.round(nodesMet / n),
        Math.round(linksMet / n));
  }

  /** The most higher members that the bags of one cell have together. It reads every bag's size. */
  long mostLinksOfACell(Tape tape) {
    long most = 0;
    for (int v = tape.vertices() - 1; v >= 0; ) {
      int first = v - tape.first(v) < cellSize ? tape.first(v) : v + 1;
      long cell = 0;
      for (int u = first; u <= v; u++) {
        cell += BagWord.higher(tape, u, tape.bagWord(u));
      }
      most = Math.max(most, cell);
      v = Math.min(first, v) - 1;
    }
    return most;
  }

  /** Reads what {@link #facts} gave, up to the bound. */
  static TopTotals restore(IndexReader saved) {
    return new TopTotals(
        (int) saved.fact(),
        (int) saved.fact(),
        saved.fact(),
        saved.fact(),
        (int) saved.fact(),
        saved.fact(),
        saved.fact(),
        saved.fact(),
        saved.fact());
  }

  /** What an index saves: these, and the bound on its rows. */
  long[] facts(long bound) {
    return new long[] {
      cellSize, nodes, links, places, largestCell, work, meanCell, meanNodes, meanLinks, bound
    };
  }
}
