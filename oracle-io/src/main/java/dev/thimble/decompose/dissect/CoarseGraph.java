package dev.thimble.decompose.dissect;

import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Longs;
import dev.thimble.store.Scratch;

/**
 * A large part, with its vertices gathered into <em>clusters</em> until it fits the heap. This is
 * the coarsening of Karypis and Kumar. An edge between two clusters has a <em>capacity</em>, which
 * is the number of the part's edges that it stands for.
 *
 * <p>In each round a vertex joins the neighbour to which it is bound most tightly for that
 * neighbour's size. So clusters seldom reach across a river or a border, and small cuts survive.
 * Each round reads its graph in order, and neighbours have close numbers, so it needs little
 * memory.
 */
final class CoarseGraph {
  private static final int NONE = -1;

  /**
   * A dense graph is coarsened further, until it has so many edge ends for each allowed cluster.
   */
  private static final int ENDS_OF_A_CLUSTER = 16;

  /** One round's graph. */
  private interface Level {
    int vertices();

    int weight(int v);

    void forEachEdge(int v, EdgeSink sink);
  }

  @FunctionalInterface
  private interface EdgeSink {
    void edge(int other, int capacity);
  }

  private record PartLevel(Arrangement whole, Part part) implements Level {
    @Override
    public int vertices() {
      return part.count();
    }

    @Override
    public int weight(int v) {
      return whole.weights().get(whole.order().get(part.first() + v));
    }

    @Override
    public void forEachEdge(int v, EdgeSink sink) {
      whole.forEachNeighbour(part, v, other -> sink.edge(other, 1));
    }
  }

  private record ClusterLevel(Skeleton graph, Ints capacities, Ints weights) implements Level {
    @Override
    public int vertices() {
      return graph.vertices();
    }

    @Override
    public int weight(int v) {
      return weights.get(v);
    }

    @Override
    public void forEachEdge(int v, EdgeSink sink) {
      for (long at = graph.start(v), stop = graph.start(v + 1); at < stop; at++) {
        sink.edge(graph.neighbour(at), capacities.get(at));
      }
    }
  }

  private final Scratch scratch;
  private final Runnable keepAlive;

  /** The cluster of each of the part's places, counted from its first. */
  final Ints clusters;

  /** The capacity of each edge end of the graph on the heap. */
  final int[] capacities;

  // The neighbour that the vertex at hand will join, and how good a choice that is.
  private int chosen;
  private double tightest;

  /**
   * Coarsens a connected part to at most {@code goal} clusters, and loads those into {@code into}.
   */
  CoarseGraph(
      Arrangement whole, Part part, int goal, HeapGraph into, Scratch scratch, Runnable keepAlive) {
    this.scratch = scratch;
    this.keepAlive = keepAlive;
    Level fine = new PartLevel(whole, part);
    clusters = scratch.ints(part.count());
    ClusterLevel level = contract(fine, clusters);
    while (level.vertices() > goal
        || level.graph.size() > Math.min(into.ends.length, (long) ENDS_OF_A_CLUSTER * goal)) {
      ClusterLevel finer = level;
      try (Ints next = scratch.ints(finer.vertices())) {
        level = contract(finer, next);
        for (int v = 0; v < part.count(); v++) {
          clusters.set(v, next.get(clusters.get(v)));
        }
      }
      finer.graph.close();
      finer.capacities.close();
      finer.weights.close();
    }
    capacities = new int[(int) level.graph.size()];
    into.clear();
    for (int v = 0; v < level.vertices(); v++) {
      level.forEachEdge(
          v,
          (other, capacity) -> {
            capacities[into.size] = capacity;
            into.add(other);
          });
      into.finishVertex(level.weight(v));
    }
  }

  /** Makes the graph of the next round, and gives each vertex its cluster in it. */
  private ClusterLevel contract(Level level, Ints clusterOf) {
    int n = level.vertices();
    ClusterLevel next = new ClusterLevel(new Skeleton(scratch), scratch.ints(0), scratch.ints(0));
    try (Ints firstMembers = scratch.ints(0);
        Ints nextMembers = scratch.ints(n)) {
      clusterOf.fill(NONE);
      for (int v = 0; v < n; v++) {
        if (clusterOf.get(v) == NONE) {
          int partner = partnerOf(v, level, clusterOf, next.weights);
          if (clusterOf.get(partner) == NONE) {
            clusterOf.set(partner, (int) next.weights.size());
            next.weights.append(level.weight(partner));
            firstMembers.append(partner);
            nextMembers.set(partner, NONE);
          }
          if (partner != v) {
            int cluster = clusterOf.get(partner);
            clusterOf.set(v, cluster);
            next.weights.getAndAdd(cluster, level.weight(v));
            nextMembers.set(v, firstMembers.get(cluster));
            firstMembers.set(cluster, v);
          }
        }
      }
      addEdges(level, clusterOf, firstMembers, nextMembers, next);
    }
    return next;
  }

  private int partnerOf(int v, Level level, Ints clusterOf, Ints clusterWeights) {
    chosen = v;
    tightest = 0;
    level.forEachEdge(
        v,
        (other, capacity) -> {
          int cluster = clusterOf.get(other);
          double weight = cluster == NONE ? level.weight(other) : clusterWeights.get(cluster);
          double tightness = (double) capacity * capacity / weight;
          if (tightness > tightest) {
            tightest = tightness;
            chosen = other;
          }
        });
    return chosen;
  }

  private void addEdges(
      Level level, Ints clusterOf, Ints firstMembers, Ints nextMembers, ClusterLevel next) {
    // For each cluster, one more than the place of the last edge that leads to it.
    try (Longs listedAt = scratch.longs(firstMembers.size())) {
      for (int cluster = 0; cluster < firstMembers.size(); cluster++) {
        int own = cluster;
        long start = next.graph.size();
        EdgeSink merging =
            (other, capacity) -> {
              int end = clusterOf.get(other);
              if (end != own && listedAt.get(end) > start) {
                next.capacities.getAndAdd(listedAt.get(end) - 1, capacity);
              } else if (end != own) {
                next.graph.add(end);
                next.capacities.append(capacity);
                listedAt.set(end, next.graph.size());
              }
            };
        for (int v = firstMembers.get(cluster); v != NONE; v = nextMembers.get(v)) {
          level.forEachEdge(v, merging);
        }
        next.graph.finishVertex();
        if ((cluster & 0xFFFF) == 0) {
          keepAlive.run();
        }
      }
    }
  }
}
