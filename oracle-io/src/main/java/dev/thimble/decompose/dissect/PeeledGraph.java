package dev.thimble.decompose.dissect;

import dev.thimble.graph.PostOrderTree;
import dev.thimble.graph.Skeleton;
import dev.thimble.store.Ints;
import dev.thimble.store.Longs;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;

/**
 * What is left to dissect once trees, chains and other small patches with few neighbours have been
 * eliminated. A patch's neighbours become a clique, and share its weight.
 *
 * <p>Vertices are tried in the order of their numbers, which is minimum degree's. Patches are kept
 * small, so a long chain keeps a vertex every so often, and dissection balances it.
 */
final class PeeledGraph {
  private static final int MOST_NEIGHBOURS = 3;
  private static final int MOST_VERTICES = 24;

  /** The graph on the vertices that are left, which keep their order. */
  final Skeleton graph;

  /** How many vertices of the whole graph each one stands for. */
  final Ints weights;

  /** Each one's number in the whole graph. */
  final Ints sources;

  /** Gives the first ranks to the vertices that it eliminates. */
  PeeledGraph(Skeleton whole, Ints rank, Scratch scratch, Progress progress) {
    graph = new Skeleton(scratch);
    sources = scratch.ints(0);
    weights = scratch.ints(0);
    try (Scratch own = scratch.child()) {
      Patches patches = new Patches(whole, own);
      Ints numbers = own.ints(whole.vertices());
      for (int v = 0, ranked = 0; v < whole.vertices(); v++) {
        progress.every("peeling", v, whole.vertices());
        if (patches.absorb(v)) {
          rank.set(v, ranked++);
        } else {
          numbers.set(v, (int) sources.size());
          sources.append(v);
        }
      }
      patches.seenBy.fill(0);
      for (int i = 0; i < sources.size(); i++) {
        patches.survey(sources.get(i));
        for (int j = 0; j < patches.around.size(); j++) {
          graph.add(numbers.get(patches.around.get(j)));
        }
        graph.finishVertex();
        weights.append(1 + patches.share(sources.get(i)));
      }
    }
  }

  /** The connected sets of eliminated vertices, each known by its last. */
  private static final class Patches {
    final Skeleton whole;
    final Ints links;

    /** Zero for a vertex that has not been eliminated. */
    final Ints sizes;

    /** Where in {@link #borders} a patch has the number of its neighbours, and then those. */
    final Longs borderAt;

    final Ints borders;
    final Ints seenBy;

    // What the last survey found: the vertex's neighbours, also by way of patches, and the patches.
    final Ints around;
    final Ints touched;

    Patches(Skeleton whole, Scratch scratch) {
      this.whole = whole;
      links = scratch.ints(whole.vertices());
      sizes = scratch.ints(whole.vertices());
      borderAt = scratch.longs(whole.vertices());
      seenBy = scratch.ints(whole.vertices());
      borders = scratch.ints(0);
      around = scratch.ints(0);
      touched = scratch.ints(0);
    }

    /** Eliminates v, unless that would make a patch too large or give it too many neighbours. */
    boolean absorb(int v) {
      survey(v);
      int size = 1;
      for (int i = 0; i < touched.size(); i++) {
        size += sizes.get(touched.get(i));
      }
      if (size > MOST_VERTICES || around.size() > MOST_NEIGHBOURS) {
        return false;
      }
      links.set(v, v);
      for (int i = 0; i < touched.size(); i++) {
        links.set(touched.get(i), v);
      }
      sizes.set(v, size);
      borderAt.set(v, borders.size());
      borders.append((int) around.size());
      for (int i = 0; i < around.size(); i++) {
        borders.append(around.get(i));
      }
      return true;
    }

    void survey(int v) {
      around.resize(0);
      touched.resize(0);
      seenBy.set(v, v + 1);
      for (long at = whole.start(v), stop = whole.start(v + 1); at < stop; at++) {
        int u = whole.neighbour(at);
        if (sizes.get(u) == 0) {
          note(u, v, around);
        } else if (note(PostOrderTree.find(links, u), v, touched)) {
          long border = borderAt.get(touched.get(touched.size() - 1));
          for (int i = borders.get(border); i > 0; i--) {
            note(borders.get(border + i), v, around);
          }
        }
      }
    }

    private boolean note(int u, int v, Ints list) {
      if (seenBy.get(u) == v + 1) {
        return false;
      }
      seenBy.set(u, v + 1);
      list.append(u);
      return true;
    }

    /**
     * The part of the surveyed patches that falls to v. The first neighbour takes the remainder.
     */
    int share(int v) {
      int share = 0;
      for (int i = 0; i < touched.size(); i++) {
        int size = sizes.get(touched.get(i));
        long border = borderAt.get(touched.get(i));
        int count = borders.get(border);
        share += size / count + (borders.get(border + 1) == v ? size % count : 0);
      }
      return share;
    }
  }
}
