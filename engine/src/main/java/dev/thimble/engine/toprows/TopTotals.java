package dev.thimble.engine.toprows;

import dev.thimble.spi.IndexReader;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Tape;
import java.util.function.ObjLongConsumer;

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
   * Finds the totals by reading only the top, in a constant number of words. It gives up once it
   * has counted more than {@code mostNodes}.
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

  /** The same top, but with the largest cells that {@link FittedRows} may leave. */
  TopTotals withGrownCells(Tape tape) {
    int size = (int) Math.min(tape.vertices(), (long) FittedRows.MOST_GROWTH * cellSize);
    return new TopTotals(size, nodes, links, places, size, work, meanCell, meanNodes, meanLinks);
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

  /** Reads what {@link #facts} gave. */
  static TopTotals restore(IndexReader saved) {
    return new TopTotals(
        (int) saved.fact("cell size"),
        (int) saved.fact("nodes"),
        saved.fact("links"),
        saved.fact("places"),
        (int) saved.fact("largest cell"),
        saved.fact("work"),
        saved.fact("mean cell"),
        saved.fact("mean nodes"),
        saved.fact("mean links"));
  }

  /** Passes them on to be saved with an index. */
  void facts(ObjLongConsumer<String> facts) {
    facts.accept("cell size", cellSize);
    facts.accept("nodes", nodes);
    facts.accept("links", links);
    facts.accept("places", places);
    facts.accept("largest cell", largestCell);
    facts.accept("work", work);
    facts.accept("mean cell", meanCell);
    facts.accept("mean nodes", meanNodes);
    facts.accept("mean links", meanLinks);
  }
}
