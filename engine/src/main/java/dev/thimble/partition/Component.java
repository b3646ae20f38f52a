package dev.thimble.partition;

import dev.thimble.counted.WeightArray;
import dev.thimble.fold.Fold;
import dev.thimble.fold.LateStart;
import dev.thimble.partition.shortcuts.Climber;
import dev.thimble.space.Account;
import dev.thimble.spi.MinPlus;
import dev.thimble.tape.Tape;

/** One thread's view of one component at a time: its range, its boundary, and how to fold it. */
public final class Component {

  private final Tape tape;
  private final SummaryTree tree;
  private final int[] lowerSlots;
  private final int[] upperSlots;
  private int node;
  private int start;
  private int end;
  private int lower;
  private int upper;

  /** The first bag that the fold has not taken. */
  private int done;

  /** For a tree whose nodes hold at most {@code widest} vertices. */
  public Component(Tape tape, SummaryTree tree, int widest, Account account) {
    this.tape = tape;
    this.tree = tree;
    account.count(this);
    account.variables(3, 0);
    lowerSlots = account.ints(widest);
    upperSlots = account.ints(widest);
  }

  /** Turns to a component. */
  public void select(int component) {
    node = component;
    start = tree.start(node);
    end = tree.end(node);
    lower = findSlots(node, lowerSlots);
    upper = findSlots(tree.parent(node), upperSlots);
  }

  private int findSlots(int of, int[] slots) {
    for (int i = 0; i < tree.size(of); i++) {
      slots[i] = tape.slot(tree.anchor(of), tree.member(of, i));
    }
    return tree.size(of);
  }

  /** Its node in the summary tree. */
  public int node() {
    return node;
  }

  /** Its first bag. */
  public int start() {
    return start;
  }

  /** Its last bag. */
  public int end() {
    return end;
  }

  /** The size of its lower boundary. */
  public int lower() {
    return lower;
  }

  /** The size of its upper boundary. */
  public int upper() {
    return upper;
  }

  /** The bag that holds its lower boundary, if it has one. */
  public int anchor() {
    return tree.anchor(node);
  }

  /** The slot of a vertex of the lower boundary in the anchor. */
  public int lowerSlot(int index) {
    return lowerSlots[index];
  }

  /** The slot of a vertex of the upper boundary in the bag above the last. */
  public int upperSlot(int index) {
    return upperSlots[index];
  }

  /** Readies a fold for the first bag, as if nothing lay below the component. */
  public void open(Fold fold) {
    fold.openRange(start, end);
    done = start;
  }

  /**
   * The same, but what lies below the component is taken into account: the distances among its
   * lower boundary are entered as arcs.
   */
  public void open(Fold fold, WeightArray entries) {
    open(fold);
    int size = lower == 0 ? 0 : tape.higher(anchor()) + 1;

    for (int i = 0; i < lower; i++) {
      for (int j = 0; j < lower; j++) {
        fold.preload(
            size, lowerSlots[i], lowerSlots[j], entries.get(tree.own(node) + (long) i * lower + j));
      }
    }
  }

  /** Readies a fold for a bag a little before v, and says whether that was possible. */
  public boolean openLate(Fold fold, int v) {
    if ((lower == 0 && start > 0) || !LateStart.suits(tape)) {
      return false;
    }
    done = LateStart.before(v, start, fold) + 1;
    return done > 0;
  }

  /** Starts a vector of the fold's pair on the lower boundary, with a climber's distances. */
  public void enter(Fold fold, int vector, Climber climber) {
    fold.clear(vector);
    for (int i = 0; i < lower; i++) {
      fold.lower(vector, lowerSlots[i], climber.get(i));
    }
    fold.resume(vector, anchor());
  }

  /**
   * Folds up to and including the bag of v, unless that is done already. The fold keeps that bag's
   * links.
   */
  public void foldTo(Fold fold, int v) {
    if (done <= v) {
      fold.run(done, v);
      fold.eliminateInRange(v, start, end);
      done = v + 1;
    }
  }

  /**
   * Once the last bag is folded, gives a climber the distances that a vector has on the upper
   * boundary.
   */
  public void leave(Fold fold, int vector, Climber climber) {
    for (int i = 0; i < upper; i++) {
      climber.set(i, fold.get(vector, upperSlots[i]));
    }
  }

  /** Tells a climber that no path on the upper boundary is worth following. */
  public void leaveNothing(Climber climber) {
    for (int i = 0; i < upper; i++) {
      climber.set(i, MinPlus.INFINITY);
    }
  }
}
