package dev.thimble.partition;

import dev.thimble.counted.WeightArray;
import dev.thimble.fold.Fold;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.store.Parallel;
import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * LowSpLD (Lemma 16 of the 2016 paper; LOWSPLOCDIS in the 2014 report): the exact distances among
 * the vertices of each node of the summary tree, and between each node and its parent.
 *
 * <p>The papers solve each component twice. Here a {@link ComponentReducer} folds it once, and the
 * two passes of LOCDIS then run over the summary tree alone.
 */
final class LowSpLd {

  private LowSpLd() {}

  /** Fills the entries, which are all infinite. */
  static void run(
      SummaryDesign design, SummaryTree tree, WeightArray entries, Account account, Meter meter) {
    Tape tape = design.tape();
    int threads =
        Math.max(1, Math.min(design.request().parallelism(), design.totals().components()));
    try (Account scratch = account.child("building")) {
      scratch.variables(4, 4);
      List<Meter> meters = new ArrayList<>();
      List<ComponentReducer> reducers = new ArrayList<>();
      for (int i = 0; i < threads; i++) {
        meters.add(i == 0 ? meter : meter.sibling());
        meters.get(i).begin("indexing", tape.vertices() / threads);
        reducers.add(new ComponentReducer(design, tree, entries, scratch, meters.get(i)));
      }
      if (account.measuring()) {
        return;
      }
      try {
        reduceAll(tree, reducers);
        meters.subList(1, threads).forEach(other -> meter.step(other.steps()));
        bottomUp(tree, entries, reducers.get(0).matrix);
        topDown(tree, entries, reducers.get(0).matrix);
      } catch (NegativeWalk e) {
        // A plain fold stops at a vertex that is on a negative cycle itself.
        Fold fold = reducers.get(0).fold;
        fold.reset();
        fold.run(0, tape.vertices());
        throw new IllegalStateException("a negative walk without a negative cycle", e);
      }
    }
  }

  private static void reduceAll(SummaryTree tree, List<ComponentReducer> reducers) {
    AtomicInteger next = new AtomicInteger();
    try (Parallel parallel = new Parallel(reducers.size())) {
      parallel.run(
          thread -> {
            try {
              for (int i = next.getAndIncrement();
                  i < tree.components();
                  i = next.getAndIncrement()) {
                reducers.get(thread).reduce(i);
              }
            } finally {
              next.set(tree.components());
            }
          });
    }
  }

  /** Makes each node's matrices right for the paths that stay below its parent's node. */
  private static void bottomUp(SummaryTree tree, WeightArray entries, WorkMatrix matrix) {
    for (int node = 0; node < tree.components(); node++) {
      int low = tree.size(node);
      int high = low == 0 ? 0 : tree.size(tree.parent(node));
      long own = tree.own(node);
      long up = tree.link(node);
      long down = up + (long) low * high;
      matrix.load(entries, own, low, low);
      matrix.close(entries.floor());
      matrix.store(entries, own);
      matrix.multiply(entries, down, high, down);
      matrix.load(entries, up, low, high);
      matrix.multiply(entries, down, high, tree.own(tree.parent(node)));
      matrix.multiply(entries, own, low, up);
    }
  }

  /** Adds the paths that go above: each leaves once and comes back once, by exact distances. */
  private static void topDown(SummaryTree tree, WeightArray entries, WorkMatrix matrix) {
    for (int node = tree.components() - 1; node >= 0; node--) {
      int low = tree.size(node);
      int high = low == 0 ? 0 : tree.size(tree.parent(node));
      long above = tree.own(tree.parent(node));
      long up = tree.link(node);
      long down = up + (long) low * high;
      matrix.load(entries, above, high, high);
      matrix.multiply(entries, up, low, up);
      matrix.load(entries, down, high, low);
      matrix.multiply(entries, up, low, tree.own(node));
      matrix.multiply(entries, above, high, down);
    }
  }
}
