package dev.thimble.tape.build;

import dev.thimble.store.Ints;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Shape;
import dev.thimble.tape.ShapeTally;

/** Every vertex's {@link BagWord}, and the {@link Shape} that a dry run of the fold finds. */
record BagWords(Ints words, Shape shape) {
  static BagWords of(
      EliminationTree tree,
      BagLists bags,
      Adjacency out,
      Adjacency in,
      Scratch scratch,
      Progress progress) {
    int n = out.vertices();
    Ints words = scratch.ints(n);
    int height = 0;
    try (Ints levels = scratch.ints(n + 1L)) {
      for (int v = n - 1; v >= 0; v--) {
        progress.every("describing bags", n - 1 - v, n);
        int level = levels.get(tree.parent(v)) + 1;
        levels.set(v, level);
        height = Math.max(height, level);
        words.set(v, word(v, tree, bags, out, in) | (level % 2 == 0 ? BagWord.ODD : 0));
      }
    }
    return new BagWords(words, measure(n, height, words, tree, bags));
  }

  private static int word(int v, EliminationTree tree, BagLists bags, Adjacency out, Adjacency in) {
    int parent = tree.parent(v);
    int higher = bags.higher(v);
    long firstOut = out.firstHigher(v);
    int word = tree.first(v) == v ? BagWord.LEAF : 0;
    if (firstOut > out.start().get(v) && out.end().get(firstOut - 1) == v) {
      word |= BagWord.LOOP;
    }
    if (higher == 0) {
      return word;
    }
    if (tree.first(v) == tree.first(parent)) {
      word |= BagWord.FIRST;
    }
    int parentHigher = bags.higher(parent);
    if (Math.max(higher, parentHigher) >= BagWord.NARROW) {
      return word | BagWord.WIDE;
    }
    long start = bags.start().get(v);
    return word
        | BagWord.masks(
            bags.mask(parent, bags.members(), start + 1, start + higher) << 1 | 1,
            bags.mask(v, out.end(), firstOut, out.start().get(v + 1L)),
            bags.mask(v, in.end(), in.firstHigher(v), in.start().get(v + 1L)),
            parentHigher);
  }

  private static Shape measure(int n, int height, Ints words, EliminationTree tree, BagLists bags) {
    ShapeTally tally = new ShapeTally();
    for (int v = 0; v < n; v++) {
      int word = words.get(v);
      tally.add(
          bags.higher(v) + 1,
          (word & BagWord.LEAF) != 0,
          (word & BagWord.ODD) != 0,
          (word & BagWord.FIRST) != 0 ? bags.higher(tree.parent(v)) + 1 : 0);
    }
    return tally.shape(height);
  }
}
