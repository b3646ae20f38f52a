package dev.thimble.tape.build;

import dev.thimble.store.Ints;
import dev.thimble.store.Scratch;
import dev.thimble.tape.BagWord;
import dev.thimble.tape.Shape;

/** Every vertex's {@link BagWord}, and the {@link Shape} that a dry run of the fold finds. */
record BagWords(Ints words, Shape shape) {
  static BagWords of(
      EliminationTree tree, BagLists bags, Adjacency out, Adjacency in, Scratch scratch) {
    int n = out.vertices();
    Ints words = scratch.ints(n);
    int height = 0;
    try (Ints levels = scratch.ints(n + 1L)) {
      for (int v = n - 1; v >= 0; v--) {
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
    OpenBags even = new OpenBags();
    OpenBags odd = new OpenBags();
    int width = 0;
    long fill = 0;
    long work = 0;
    for (int v = 0; v < n; v++) {
      int word = words.get(v);
      long size = bags.higher(v) + 1L;
      width = Math.max(width, (int) size - 1);
      fill = Math.min(Shape.HUGE, fill + size);
      work = Math.min(Shape.HUGE, work + size * size);
      OpenBags own = (word & BagWord.ODD) != 0 ? odd : even;
      if ((word & BagWord.LEAF) != 0) {
        own.change(size, 1);
      }
      if ((word & BagWord.FIRST) != 0) {
        ((word & BagWord.ODD) != 0 ? even : odd).change(bags.higher(tree.parent(v)) + 1L, 1);
      }
      own.change(size, -1);
    }
    return new Shape(
        width,
        height,
        fill,
        work,
        Math.max(even.mostFrames, odd.mostFrames),
        Math.max(even.mostRows, odd.mostRows),
        Math.min(Shape.HUGE, Math.max(even.mostEntries, odd.mostEntries)));
  }

  private static final class OpenBags {
    int frames;
    long rows;
    long entries;
    int mostFrames;
    long mostRows;
    long mostEntries;

    void change(long size, int sign) {
      frames += sign;
      rows += sign * size;
      entries += sign * Math.min(Shape.HUGE, size * size);
      mostFrames = Math.max(mostFrames, frames);
      mostRows = Math.max(mostRows, rows);
      mostEntries = Math.max(mostEntries, entries);
    }
  }
}
