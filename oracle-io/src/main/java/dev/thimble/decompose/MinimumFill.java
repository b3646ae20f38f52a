package dev.thimble.decompose;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Longs;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * One attempt at an order of a given width: it eliminates the vertex that adds the fewest edges,
 * among those whose degree is within the width. A seed breaks ties.
 *
 * <p>The edges that v would add are its pairs of neighbours less its triangles, and the triangles
 * are kept up to date edge by edge.
 */
final class MinimumFill {
  private static final int TIE_BITS = 8;
  private static final int TOO_WIDE = Tournament.GONE - 1;

  private final int vertices;
  private final int mostDegree;
  private final int seed;
  private final NeighbourLists lists;
  private final Longs triangles;
  private final Tournament fills;
  private final int[] clique;
  private int width;
  private long steps;

  MinimumFill(Skeleton graph, int mostDegree, int seed, Scratch scratch) {
    this.mostDegree = mostDegree;
    this.seed = seed;
    vertices = graph.vertices();
    lists = new NeighbourLists(graph, scratch);
    triangles = scratch.longs(vertices);
    fills = new Tournament(vertices, scratch);
    clique = new int[mostDegree];
  }

  /**
   * Fills {@code rank}; false if it cannot keep to the width, or to {@code mostSteps}.
   *
   * @param progress hears the steps taken
   */
  boolean run(Ints rank, long mostSteps, Progress progress) {
    countTriangles();
    long nextReport = 0;
    for (int ranked = 0; ranked < vertices; ranked++) {
      int v = fills.first();
      if (fills.key(v) == TOO_WIDE || steps > mostSteps) {
        return false;
      }
      if (steps >= nextReport) {
        progress.at("", steps, mostSteps);
        nextReport = steps + (1 << 20);
      }
      rank.set(v, ranked);
      eliminate(v);
    }
    return true;
  }

  int width() {
    return width;
  }

  long steps() {
    return steps;
  }

  /** Each edge searches the shorter of its ends' lists, so a hub costs little. */
  private void countTriangles() {
    for (int v = 0; v < vertices; v++) {
      int degree = lists.tidy(v);
      for (int i = 0; i < degree; i++) {
        int u = lists.get(v, i);
        int length = lists.length(u);
        if (length < degree || (length == degree && u < v)) {
          int common = 0;
          for (int j = 0; j < length; j++) {
            common += lists.wasListed(lists.get(u, j)) ? 1 : 0;
          }
          triangles.getAndAdd(v, common);
          triangles.getAndAdd(u, common);
          steps += length;
        }
      }
    }
    for (int v = 0; v < vertices; v++) {
      triangles.set(v, triangles.get(v) / 2);
      update(v);
    }
  }

  private void eliminate(int v) {
    int degree = lists.length(v);
    width = Math.max(width, degree);
    lists.copy(v, clique);
    // The order of a list depends on the order of the arcs, which must leave no trace.
    Arrays.sort(clique, 0, degree);
    lists.remove(v);
    fills.set(v, Tournament.GONE);
    for (int i = 0; i < degree; i++) {
      steps += lists.tidy(clique[i]) + degree + 32;
      for (int j = i + 1; j < degree; j++) {
        if (!lists.wasListed(clique[j])) {
          addEdge(clique[i], clique[j]);
        }
      }
    }
    for (int i = 0; i < degree; i++) {
      triangles.getAndAdd(clique[i], 1 - degree);
      update(clique[i]);
    }
  }

  /** Joins two neighbours of the vertex that leaves. The list of {@code one} was tidied last. */
  private void addEdge(int one, int other) {
    int common = 1;
    int length = lists.length(other);
    for (int i = 0; i < length; i++) {
      int third = lists.get(other, i);
      if (lists.wasListed(third)) {
        common++;
        triangles.getAndAdd(third, 1);
        update(third);
      }
    }
    steps += length + 4L * common;
    triangles.getAndAdd(one, common);
    triangles.getAndAdd(other, common);
    lists.reserve(one, 1);
    lists.add(one, other);
    lists.markListed(other);
    lists.reserve(other, 1);
    lists.add(other, one);
  }

  private void update(int v) {
    long degree = lists.length(v);
    long fill = Math.max(degree * (degree - 1) / 2 - triangles.get(v), 0);
    // Attempts take turns at how much a low degree counts beside a low fill.
    long score =
        Math.min(2 * fill + (fill == 0 ? 0 : seed % 4 * degree), (TOO_WIDE >> TIE_BITS) - 1);
    int tie = (int) (HashCommon.murmurHash3((long) seed << Integer.SIZE | v) >>> -TIE_BITS);
    fills.set(v, degree > mostDegree ? TOO_WIDE : (int) score << TIE_BITS | tie);
  }
}
