package dev.thimble.partition;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.WeightArray;
import dev.thimble.fold.Fold;
import dev.thimble.graph.SourceGraph;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.tape.Tape;

/**
 * Folds a component down to arcs among its boundary: the lightest paths inside it between any two
 * of those vertices. It needs nothing from other components, so threads can share the work.
 *
 * <p>The fold itself gives the paths within the upper boundary. For the lower boundary, each vertex
 * sends a forward and a backward vector up with the fold. On a long component all vectors of one
 * direction soon differ only by constants. They then stay so, because folding a bag is a linear
 * map. From there on they are <em>merged</em>: the fold carries only one vector for each direction,
 * and runs at full speed.
 */
final class ComponentReducer {

  private static final int FIRST_TRY = 8;

  private final Tape tape;
  private final SummaryTree tree;
  private final WeightArray entries;
  private final Component component;
  final Fold fold;
  final WorkMatrix matrix;

  /**
   * For each vertex of the lower boundary: its distance to the bag's own vertex (the head) and from
   * it (the tail). Once the vectors are merged, these hold each vector's constant instead.
   */
  private final long[] heads;

  private final long[] tails;

  ComponentReducer(
      SummaryDesign design, SummaryTree tree, WeightArray entries, Account account, Meter meter) {
    Problem problem = design.request().problem();
    int widest = design.totals().widest();
    tape = design.tape();
    this.tree = tree;
    this.entries = entries;
    account.count(this);
    account.variables(5, 3);
    component = new Component(tape, tree, widest, account);
    fold = Fold.create(tape, problem, vector(widest, Fold.FORWARD), account, meter);
    matrix = WorkMatrix.create(problem, widest, account, meter);
    heads = account.longs(widest);
    tails = account.longs(widest);
  }

  private static int vector(int member, int side) {
    return 2 + 2 * member + side;
  }

  void reduce(int node) {
    component.select(node);
    component.open(fold);
    matrix.clear(component.lower(), component.lower());
    boolean merged = component.lower() > 0 && carryBoundary();
    component.foldTo(fold, component.end());
    synchronized (entries) {
      storeLink(node, merged);
      if (merged) {
        for (int i = 0; i < component.lower(); i++) {
          heads[i] = MinPlus.answer(heads[i] + fold.best());
        }
        matrix.addOuter(heads, tails);
      }
      matrix.store(entries, tree.own(node));
      storeUpper(tree.own(tree.parent(node)));
    }
  }

  /** Says whether the vectors were merged into the fold's pair. */
  private boolean carryBoundary() {
    boolean merged = false;
    int lower = component.lower();
    for (int i = 0; i < 2 * lower; i++) {
      fold.clear(2 + i);
      fold.lower(2 + i, component.lowerSlot(i / 2), 0);
    }
    // An offset may be the sum of several path weights, and must still count as finite.
    boolean mergeable = tape.pathBound() < SourceGraph.MAX_PATH_WEIGHT / 8;
    int v = component.anchor();
    for (int count = 1, nextTry = FIRST_TRY; v <= component.end() && !merged; count++) {
      component.foldTo(fold, v);
      for (int i = 0; i < lower; i++) {
        heads[i] = fold.carry(vector(i, Fold.FORWARD), true);
        tails[i] = fold.carry(vector(i, Fold.BACKWARD), false);
      }
      matrix.addOuter(heads, tails);
      v = tape.parent(v);
      if (count == nextTry && v <= component.end() && mergeable) {
        nextTry += nextTry / 2;
        merged = merge(Fold.FORWARD, heads, v) && merge(Fold.BACKWARD, tails, v);
      }
    }
    if (merged) {
      fold.resume(Fold.FORWARD, v);
      fold.resume(Fold.BACKWARD, v);
    }
    return merged;
  }

  /** Tries to write each vector of a side, on bag v, as the pair's vector plus an offset. */
  private boolean merge(int side, long[] offsets, int v) {
    int size = tape.higher(v) + 1;
    int pivot = -1;
    fold.clear(side);
    for (int i = 0; i < component.lower(); i++) {
      int vector = vector(i, side);
      offsets[i] = INFINITY;
      if (!MinPlus.finite(fold.least(vector, v))) {
        continue;
      }
      for (int slot = 0, known = pivot; slot < size && known < 0; slot++) {
        fold.lower(side, slot, fold.get(vector, slot));
        pivot = MinPlus.finite(fold.get(vector, slot)) ? slot : pivot;
      }
      if (!MinPlus.finite(fold.get(vector, pivot))) {
        return false;
      }
      offsets[i] = fold.get(vector, pivot) - fold.get(side, pivot);
      for (int slot = 0; slot < size; slot++) {
        if (MinPlus.answer(fold.get(vector, slot))
            != MinPlus.answer(offsets[i] + fold.get(side, slot))) {
          return false;
        }
      }
    }
    return true;
  }

  private void storeLink(int node, boolean merged) {
    int lower = component.lower();
    int upper = component.upper();
    for (int i = 0; i < lower; i++) {
      for (int j = 0; j < upper; j++) {
        long up = tree.link(node) + (long) i * upper + j;
        long down = tree.link(node) + (long) lower * (upper + j) + i;
        NegativeWalk.lower(entries, up, reached(i, Fold.FORWARD, heads, j, merged));
        NegativeWalk.lower(entries, down, reached(i, Fold.BACKWARD, tails, j, merged));
      }
    }
  }

  private long reached(int member, int side, long[] offsets, int upperMember, boolean merged) {
    int slot = component.upperSlot(upperMember);
    return merged ? offsets[member] + fold.get(side, slot) : fold.get(vector(member, side), slot);
  }

  private void storeUpper(long entry) {
    int upper = component.upper();
    int size = upper == 0 ? 0 : tape.higher(tape.parent(component.end())) + 1;
    for (int i = 0; i < upper; i++) {
      for (int j = 0; j < upper; j++) {
        NegativeWalk.lower(
            entries, entry++, fold.result(size, component.upperSlot(i), component.upperSlot(j)));
      }
    }
  }
}
