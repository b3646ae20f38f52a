package dev.thimble.generate;

import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;
import java.util.SplittableRandom;

/**
 * Grows a connected chordal graph of treewidth exactly W downwards from a clique of W + 1 vertices.
 * Each new vertex picks an older one as its parent: the latest vertex half of the time, and
 * otherwise a random one. It is joined to the parent and to some of the vertices that the parent
 * was joined to, which together form a clique. Three times in four that clique is as large as W
 * allows.
 */
final class Chordal {
  private Chordal() {}

  /** Adds the edges and returns a perfect elimination order, which is the vertices' own. */
  static Ints generate(Recipe recipe, Edges edges, Scratch scratch) {
    int n = recipe.vertices();
    int width = Math.min(recipe.width(), Math.max(0, n - 1));
    SplittableRandom random = new SplittableRandom(recipe.seed());
    try (Ints sizes = scratch.ints(n);
        Ints cliques = scratch.ints((long) n * width)) {
      for (int v = n - 2; v >= 0; v--) {
        boolean inFirstClique = v >= n - 1 - width;
        int parent = inFirstClique || random.nextBoolean() ? v + 1 : random.nextInt(v + 1, n);
        int offered = sizes.get(parent);
        int most = Math.min(width, offered + 1);
        int size = inFirstClique || random.nextInt(4) > 0 ? most : 1 + random.nextInt(most);
        long clique = (long) v * width;
        cliques.set(clique, parent);
        for (int j = 0, taken = 1; taken < size; j++) {
          if (random.nextInt(offered - j) < size - taken) {
            cliques.set(clique + taken++, cliques.get((long) parent * width + j));
          }
        }
        for (int j = 0; j < size; j++) {
          edges.add(v, cliques.get(clique + j));
        }
        sizes.set(v, size);
        edges.finishVertex();
      }
    }
    return Ints.identity(n, scratch);
  }
}
