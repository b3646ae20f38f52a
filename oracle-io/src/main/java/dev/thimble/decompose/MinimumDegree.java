package dev.thimble.decompose;

import dev.thimble.graph.ArcList;
import dev.thimble.graph.Skeleton;
import dev.thimble.graph.SourceGraph;
import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;

/**
 * The exact minimum-degree order, ties going to the lowest vertex. Eliminating a vertex of degree d
 * takes O(d²) amortised steps, however large its neighbours' degrees are.
 *
 * <p>That is because a hub, a neighbour whose list is long beside d, is never searched. Whether it
 * is adjacent to another vertex is read from the other's list. Two hubs are joined blindly, so a
 * key is only a lower bound on the degree until the vertex wins the tournament and is recounted.
 *
 * <p>On a graph that is not narrow it stops early, and what is left becomes the core.
 */
final class MinimumDegree {
  /** No vertex of a higher degree is eliminated. */
  static final int MAX_DEGREE = 4096;

  // The limits on edge ends alive at once and on steps: so many for each end in the input, plus a
  // floor that lets any small graph finish. A square grid needs 5 ends and 150 steps for each.
  private static final int GROWTH = 16;
  private static final long GROWTH_FLOOR = 1 << 21;
  private static final int WORK = 512;
  private static final long WORK_FLOOR = 1 << 28;

  // A graph is given up sooner if it expands, at so many probes in a row.
  private static final int PROBES = 8;
  private static final int EXPANSION = 24;
  private static final int LEAST_BALL = 1024;

  private final int vertices;
  private final NeighbourLists lists;
  private final Tournament degrees;
  private final Ints rank;
  private final Progress progress;

  private final int[] clique = new int[MAX_DEGREE];

  /** For each hub in the clique, a lower bound on its degree. */
  private final int[] hubDegree = new int[MAX_DEGREE];

  private int ranked;
  private int width;
  private long ends;
  private long work;

  MinimumDegree(Skeleton graph, Ints rank, Scratch scratch, Progress progress) {
    this.rank = rank;
    this.progress = progress;
    vertices = graph.vertices();
    lists = new NeighbourLists(graph, scratch);
    degrees = new Tournament(vertices, scratch);
    for (int v = 0; v < vertices; v++) {
      int degree = lists.length(v);
      degrees.set(v, degree);
      ends += degree;
    }
  }

  /**
   * Ranks every vertex. Those that are left when the degree would pass {@code mostDegree}, or a
   * limit is reached, come last in their own order. Returns how many those are.
   */
  int eliminateUpTo(int mostDegree) {
    long mostEnds = GROWTH * ends + GROWTH_FLOOR;
    long mostWork = WORK * ends + WORK_FLOOR;
    long firstEnds = ends;
    long nextReport = 0;
    int expanding = 0;
    while (ranked < vertices && ends <= mostEnds && work <= mostWork && expanding < PROBES) {
      int v = degrees.first();
      int degree = lists.tidy(v);
      if (work >= nextReport) {
        progress.at("decomposing", ranked, vertices);
        nextReport = work + (1 << 17);
        expanding = ends > firstEnds + firstEnds / 2 && expands(v, degree) ? expanding + 1 : 0;
      }
      if (degree > degrees.key(v)) {
        setDegree(v, degree);
      } else if (degree > mostDegree) {
        break;
      } else {
        eliminate(v, degree);
      }
    }
    int core = vertices - ranked;
    for (int v = 0; ranked < vertices; v++) {
      if (degrees.key(v) != Tournament.GONE) {
        rank.set(v, ranked++);
      }
    }
    return core;
  }

  /** The highest degree that was eliminated. */
  int width() {
    return width;
  }

  /** The steps taken, counting every list entry that was searched. */
  long work() {
    return work + lists.searched();
  }

  /** The graph on the {@code left} vertices that were left, numbered by rank, an arc an edge. */
  SourceGraph remainder(int left, Scratch scratch) {
    ArcList arcs = new ArcList(scratch);
    int first = vertices - left;
    for (int v = 0; v < vertices; v++) {
      int degree = rank.get(v) < first ? 0 : lists.tidy(v);
      for (int i = 0; i < degree; i++) {
        if (lists.get(v, i) > v) {
          arcs.add(rank.get(v) - first, rank.get(lists.get(v, i)) - first, 0);
        }
      }
    }
    return new SourceGraph(left, arcs, 0, 0);
  }

  /**
   * Whether very many vertices lie two steps from {@code v}, by way of no hub. In a mesh, or in a
   * tree of dense clusters, the neighbours of a vertex of the least degree mostly share theirs.
   */
  private boolean expands(int v, int degree) {
    int left = vertices - ranked;
    if (left <= 2 * MAX_DEGREE || degree > MAX_DEGREE) {
      return false;
    }
    int enough = Math.min(left / 2, Math.max(LEAST_BALL, EXPANSION * degree));
    IntOpenHashSet ball = new IntOpenHashSet();
    for (int i = 0; i < degree && ball.size() < enough; i++) {
      int u = lists.get(v, i);
      for (int j = isHub(u, degree) ? 0 : lists.tidy(u); j > 0 && ball.size() < enough; j--) {
        ball.add(lists.get(u, j - 1));
      }
    }
    return ball.size() >= enough;
  }

  private boolean isHub(int u, int cliqueSize) {
    return degrees.key(u) - 1 > 8 * cliqueSize + 64;
  }

  private void eliminate(int v, int degree) {
    lists.copy(v, clique);
    remove(v);
    width = Math.max(width, degree);
    work += (degree + 1L) * (degree + 1L);
    int hubs = moveHubsToFront(degree);
    int twins = 0;
    for (int i = hubs; i < degree; i++) {
      twins += join(clique[i], degree, hubs) == degree - 1 ? 1 : 0;
    }
    for (int i = 0; i < hubs; i++) {
      for (int j = 0; j < hubs; j++) {
        if (i != j) {
          lists.add(clique[i], clique[j]);
        }
      }
      setDegree(clique[i], Math.max(hubDegree[i], degree - 1) - twins);
    }
    if (twins > 1) {
      // The order of a list depends on the order of the arcs, which must leave no trace.
      Arrays.sort(clique, hubs, degree);
    }
    // A neighbour with no edge out of the clique would win next, and adds no edge.
    for (int i = hubs; i < degree; i++) {
      int length = lists.length(clique[i]);
      if (length == degree - 1) {
        remove(clique[i]);
      } else {
        setDegree(clique[i], length - twins);
      }
    }
  }

  /** Also gives each hub room for the whole clique. Returns how many there are. */
  private int moveHubsToFront(int degree) {
    int hubs = 0;
    for (int i = 0; i < degree; i++) {
      int u = clique[i];
      int known = degrees.key(u) - 1;
      if (isHub(u, degree)) {
        if (lists.room(u) < degree) {
          // The key stays as it is: when a list fills depends on repeats in the input.
          lists.reserve(u, degree + lists.tidy(u) / 2L);
        }
        clique[i] = clique[hubs];
        clique[hubs] = u;
        hubDegree[hubs++] = known;
      }
    }
    return hubs;
  }

  /** Makes {@code u}, which is no hub, adjacent to all of the clique, and returns its degree. */
  private int join(int u, int size, int hubs) {
    lists.tidy(u);
    for (int i = 0; i < size; i++) {
      int other = clique[i];
      if (other != u && !lists.wasListed(other)) {
        lists.reserve(u, 1);
        lists.add(u, other);
        if (i < hubs) {
          lists.add(other, u);
          hubDegree[i]++;
        }
      }
    }
    return lists.length(u);
  }

  private void setDegree(int v, int degree) {
    ends += degree - degrees.key(v);
    degrees.set(v, degree);
  }

  private void remove(int v) {
    ends -= degrees.key(v);
    degrees.set(v, Tournament.GONE);
    lists.remove(v);
    rank.set(v, ranked++);
  }
}
