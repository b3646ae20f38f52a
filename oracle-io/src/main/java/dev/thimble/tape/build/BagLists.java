package dev.thimble.tape.build;

import dev.thimble.store.Ints;
import dev.thimble.store.NarrowLongs;
import dev.thimble.store.Progress;
import dev.thimble.store.Scratch;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The sorted higher members of every bag, in scratch. If a bag has just the higher members of one
 * of its children, it shares the tail of that child's list. The nested bags of a separator or of
 * the core thus take linear space.
 */
record BagLists(NarrowLongs start, NarrowLongs highers, Ints members) {
  /**
   * Computes the bags by symbolic elimination. The higher members of v are its higher neighbours,
   * and the higher members of its children other than v.
   */
  static BagLists of(
      EliminationTree tree, Adjacency out, Adjacency in, Scratch scratch, Progress progress) {
    int n = out.vertices();
    BagLists bags =
        new BagLists(
            new NarrowLongs(n, n, scratch), new NarrowLongs(n, 0, scratch), scratch.ints(0));
    Ints core = tree.core();
    for (long i = 0; i < core.size(); i++) {
      bags.members.append(core.get(i));
    }
    IntArrayList found = new IntArrayList();
    try (Ints seenBy = scratch.ints(n)) {
      for (int v = 0, cores = 0; v < n; v++) {
        progress.every("filling bags", v, n);
        if (cores < core.size() && core.get(cores) == v) {
          bags.start.set(v, ++cores);
          bags.highers.set(v, (int) core.size() - cores);
          continue;
        }
        found.clear();
        collect(out.end(), out.firstHigher(v), out.start().get(v + 1L), v, seenBy, found);
        collect(in.end(), in.firstHigher(v), in.start().get(v + 1L), v, seenBy, found);
        int widest = -1;
        for (int child = v - 1; child >= tree.first(v); child = tree.first(child) - 1) {
          long from = bags.start.get(child);
          collect(bags.members, from + 1, from + bags.higher(child), v, seenBy, found);
          if (widest < 0 || bags.higher(child) > bags.higher(widest)) {
            widest = child;
          }
        }
        bags.highers.set(v, found.size());
        if (widest >= 0 && bags.higher(widest) == found.size() + 1) {
          bags.start.set(v, bags.start.get(widest) + 1);
        } else {
          bags.start.set(v, bags.members.size());
          Arrays.sort(found.elements(), 0, found.size());
          for (int i = 0; i < found.size(); i++) {
            bags.members.append(found.getInt(i));
          }
        }
      }
    }
    return bags;
  }

  /** How many higher members the bag of v has. */
  int higher(int v) {
    return (int) highers.get(v);
  }

  private static void collect(
      Ints list, long from, long to, int v, Ints seenBy, IntArrayList into) {
    for (long i = from; i < to; i++) {
      int member = list.get(i);
      if (seenBy.get(member) != v + 1) {
        seenBy.set(member, v + 1);
        into.add(member);
      }
    }
  }

  /**
   * A mask with bit j set if higher member j of v occurs in the given range of {@code sorted}. The
   * range must hold only higher members of v.
   */
  int mask(int v, Ints sorted, long from, long to) {
    int mask = 0;
    long first = start.get(v);
    for (int j = 0; from < to; j++) {
      if (members.get(first + j) == sorted.get(from)) {
        mask |= 1 << j;
        from++;
      }
    }
    return mask;
  }
}
