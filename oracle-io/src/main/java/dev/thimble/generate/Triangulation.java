package dev.thimble.generate;

import java.util.SplittableRandom;

/**
 * A random planar triangulation of treewidth Θ(√n). All vertices but the last lie in about √n rows.
 * Each row is a path, the strip between two rows is cut into triangles at random, and the last
 * vertex is joined to the whole rim. From five vertices on that makes 3n - 6 edges.
 */
final class Triangulation {
  private Triangulation() {}

  /** Adds the edges. */
  static void generate(Recipe recipe, Edges edges) {
    SplittableRandom random = new SplittableRandom(recipe.seed());
    int outside = recipe.vertices() - 1;
    int rows = (int) Math.sqrt(Math.max(0, outside));
    int before = 0;
    int start = 0;
    for (int row = 1; row <= rows; row++) {
      int end = (int) ((long) outside * row / rows);
      if (row > 1) {
        strip(before, start, end, random, edges);
      }
      for (int v = start; v < end; v++) {
        if (v > start) {
          edges.add(v - 1, v);
        }
        if (row == 1 || row == rows || v == start || v == end - 1) {
          edges.add(v, outside);
        }
        edges.finishVertex();
      }
      before = start;
      start = end;
    }
  }

  /**
   * Cuts the strip between two rows into triangles, by advancing along one row or the other at
   * random. All ways of interleaving the two are equally likely.
   */
  private static void strip(int upper, int start, int end, SplittableRandom random, Edges edges) {
    int lower = start;
    edges.add(upper, lower);
    for (int left = end - upper - 2; left > 0; left--) {
      if (random.nextInt(left) < start - 1 - upper) {
        upper++;
      } else {
        lower++;
      }
      edges.add(upper, lower);
    }
  }
}
