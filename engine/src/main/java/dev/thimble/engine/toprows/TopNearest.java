package dev.thimble.engine.toprows;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.Frontier;
import dev.thimble.counted.HeldSeeds;
import dev.thimble.fold.Fold;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.NearestSolver;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.Shortlist;
import dev.thimble.spi.Task;
import dev.thimble.spi.Visitor;
import dev.thimble.sweep.ComponentSweep;
import dev.thimble.tape.Tape;
import java.util.Objects;

/**
 * Finds a source's nearest targets by branch and bound over the tree, where no arc is negative,
 * after Buchhold and Wagner, "Nearest-Neighbor Queries in Customizable Contraction Hierarchies and
 * Applications".
 *
 * <p>The search starts in the source's cell, and widens to the subtree of each ancestor in turn. A
 * path enters a subtree through its root's bag, so the subtree is passed over if that bag is too
 * far already, or if it holds no target. A node's distance is found only when the search comes to
 * it.
 */
final class TopNearest implements NearestSolver {
  private final Tape tape;
  private final TopRows index;
  private final TopTree tree;
  private final CellSearch cells;
  private final Ascent ascent;
  private final TopBoundaries top;
  private final ComponentSweep sweep;
  private final HeldSeeds targets;
  private final Shortlist best;
  private final int count;

  TopNearest(
      TopRows index,
      Task.Nearest task,
      CellSearch cells,
      Frontier frontier,
      Account account,
      Meter meter) {
    this.index = index;
    this.cells = cells;
    tape = index.tape();
    tree = index.tree();
    count = task.count();
    account.count(this);
    account.variables(9, 1);
    ascent = new Ascent(index, true, account);
    top = new TopBoundaries(index, Task.all(), account, meter);
    sweep =
        new ComponentSweep(
            tape,
            Task.all(),
            top,
            new CellSweep(index, frontier, 1, account, meter),
            account,
            meter);
    targets = new HeldSeeds(task.targets(), task.mostOffset(), account);
    best = new Shortlist(count, account);
  }

  @Override
  public void aimAt(SeedList list) {
    targets.hold(list);
  }

  @Override
  public void nearest(int source, long limit, Visitor visitor) {
    best.clear(limit);
    sweep.beginWithoutBoundaries(source);
    ascent.climbFrom(source, Fold.NOWHERE, cells);
    top.forgetBag();
    for (int level = ascent.levels() - 1; level >= 0; level--) {
      top.settle(ascent.node(level), ascent.path(level), index.down());
    }
    // The range of the tape that is done: at first the source's cell, or nothing.
    int cell = tree.cellOf(source);
    int first = cell == TopTree.NO_CELL ? source : tape.first(cell);
    int last = cell == TopTree.NO_CELL ? source - 1 : cell;
    search(first, last);
    for (int level = 0; level < ascent.levels(); level++) {
      int node = ascent.node(level);
      int v = tree.vertex(node);
      offer(v, v);
      search(last + 1, v - 1);
      search(tape.first(v), first - 1);
      first = tape.first(v);
      last = v;
      if (tree.widerParent(node) > 0 && top.nearestAbove(node) > best.bound()) {
        break;
      }
    }
    best.visit(count, visitor);
  }

  /**
   * Searches a range of whole subtrees, from each one's root down. All nodes above them are
   * settled.
   */
  private void search(int first, int last) {
    for (int v = last; v >= first && holdsTarget(first, v); v--) {
      int lowest = Objects.checkIndex(tape.first(v), v + 1);
      if (!holdsTarget(lowest, v)) {
        v = lowest;
      } else if (!tree.holds(v)) {
        if (sweep.solve(v, best.bound())) {
          offer(lowest, v);
        }
        v = lowest;
      } else if (top.nearestAbove(top.numberOf(v)) > best.bound()) {
        v = lowest;
      } else {
        top.settle(top.numberOf(v), INFINITY, index.down());
        offer(v, v);
      }
    }
  }

  private boolean holdsTarget(int first, int last) {
    return targets.vertex(targets.firstFrom(first)) <= last;
  }

  /** Offers the targets of a node that is settled, or of the cell that was just solved. */
  private void offer(int first, int last) {
    for (int target = targets.firstFrom(first); targets.vertex(target) <= last; target++) {
      best.offer(
          targets.label(target), sweep.distance(targets.vertex(target)) + targets.offset(target));
    }
  }
}
