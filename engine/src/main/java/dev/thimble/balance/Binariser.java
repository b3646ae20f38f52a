package dev.thimble.balance;

import dev.thimble.counted.PackedArray;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.Tape;
import java.util.function.IntConsumer;

/**
 * Lemma 12 of Jain and Tewari: walks the {@link RecursiveDecomposition} as a binary tree. A node's
 * children are split into two <em>runs</em> of about equal weight, and each run is split again
 * until it is one child. Every split adds a copy of the node's bag. A child that holds a share s of
 * its parent's region then lies O(1 + log(1 / s)) bags below it, which sums to O(log n) along any
 * path.
 */
final class Binariser implements BagWalk {
  // The fields of a run on the stack. The run is those children of the node at DEPTH whose r is at
  // least FROM and less than TO.
  private static final int PARENT_BAG = 0;
  private static final int DEPTH = 1;
  private static final int FROM = 2;
  private static final int TO = 3;
  private static final int RUN_FIELDS = 4;

  private final Tape tape;
  private final RecursiveDecomposition tree;
  private final int[] runs;
  private int waiting;

  // The results of the last call of weighChildren.
  private int count;
  private int chosen;
  private long weight;

  Binariser(Tape tape, Account account, Meter meter) {
    this.tape = tape;
    account.count(this);
    account.variables(6, 1);
    tree = new RecursiveDecomposition(tape, account, meter);
    runs = account.ints(RUN_FIELDS * mostDepth(tape));
  }

  /**
   * The most bags on a path from the root. Two splits halve the weight of a run of several
   * children, and each node's region is at most half of its parent's.
   */
  static long mostDepth(Tape tape) {
    return 4L * PackedArray.widthFor(tape.vertices()) + 2;
  }

  @Override
  public void walk(BagSink sink) {
    tree.toRoot();
    waiting = 0;
    push(0, 0, tape.vertices());
    for (int bags = 0; waiting > 0; ) {
      waiting -= RUN_FIELDS;
      int parent = runs[waiting + PARENT_BAG];
      int from = runs[waiting + FROM];
      int to = runs[waiting + TO];
      tree.ascendTo(runs[waiting + DEPTH]);
      weighChildren(from, to);
      if (count == 1) {
        tree.descend(chosen);
        from = 0;
        to = tape.vertices();
        weighChildren(from, to);
      } else if (count == 0) {
        return;
      }
      sink.accept(++bags, parent, this::members);
      if (count > 1) {
        int cut = findCut(from, to);
        push(bags, cut, to);
        push(bags, from, cut);
      } else if (count == 1) {
        push(bags, from, to);
      }
    }
  }

  private void members(IntConsumer members) {
    for (int i = 0; i < tree.bag().size(); i++) {
      members.accept(tree.bag().get(i));
    }
  }

  private void push(int parent, int from, int to) {
    runs[waiting + PARENT_BAG] = parent;
    runs[waiting + DEPTH] = tree.depth();
    runs[waiting + FROM] = from;
    runs[waiting + TO] = to;
    waiting += RUN_FIELDS;
  }

  /**
   * Counts and weighs the children whose r lies in a range, and leaves the last of them in {@link
   * #chosen}.
   */
  private void weighChildren(int from, int to) {
    count = 0;
    weight = 0;
    tree.children(
        (top, size) -> {
          if (top >= from && top < to) {
            count++;
            weight += size;
            chosen = top;
          }
        });
  }

  /**
   * Where to split the run that was just weighed: at the first child that has most of its weight in
   * the run's second half. That is never the run's first child, so neither side is empty.
   */
  private int findCut(int from, int to) {
    tree.children(
        (top, size) -> {
          if (top >= from && top < to && weight > 0) {
            // From here on, weight is that of this child and the later ones, minus that of the
            // earlier ones. It becomes zero once the cut is chosen.
            chosen = weight - size <= 0 ? top : chosen;
            weight = weight - size <= 0 ? 0 : Math.max(1, weight - 2 * size);
          }
        });
    return chosen;
  }
}
