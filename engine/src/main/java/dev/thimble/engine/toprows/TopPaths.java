package dev.thimble.engine.toprows;

import dev.thimble.counted.Frontier;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PathSolver;
import dev.thimble.spi.Visitor;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;

/**
 * Streams out a shortest path from the same rows that answer a pair, where no arc is negative.
 *
 * <p>Each entry of a row is a <em>shortcut</em>: a lightest path between two nodes, through lower
 * vertices only. The climbs of the two ends give the path as a chain of shortcuts. A shortcut is an
 * arc, or crosses one cell, or else is two shortcuts that meet at a lower node, its
 * <em>middle</em>. That node has both ends in its bag, so the rows themselves tell which it is, and
 * nothing is stored for paths. This is the unpacking of Dibbelt, Strasser and Wagner, "Customizable
 * Contraction Hierarchies".
 *
 * <p>Every split leads down the tree, so arcs of weight zero cannot make it circle. They could make
 * the two halves of a shortcut share a vertex. But then a lower middle, or a cell, would do as
 * well, so taking the lowest keeps the path simple.
 */
final class TopPaths implements PathSolver {
  private static final int NONE = -1;

  private final Tape tape;
  private final TopRows index;
  private final TopTree tree;
  private final CellSearch cells;
  private final CellCrossing crossing;
  private final MiddleSearch middles;
  private final Ascent up;
  private final Ascent down;
  private final ArcCursor out;
  private final Meter meter;

  /**
   * The shortcuts that are still to be taken, with the next one last. Each is the node that it
   * leads to, and the depth of its higher end in the bag of its lower end.
   */
  private final int[] ends;

  private final int[] depths;
  private int pending;

  /** The node that the path has reached, and its weight so far. */
  private int at;

  private long distance;

  TopPaths(TopRows index, CellSearch cells, Frontier frontier, Account account, Meter meter) {
    this.index = index;
    this.cells = cells;
    this.meter = meter;
    tape = index.tape();
    tree = index.tree();
    Account own = account.child("path");
    own.count(this);
    own.variables(10, 3);
    crossing = new CellCrossing(index, frontier, own, meter);
    middles = new MiddleSearch(index, own, meter);
    up = new Ascent(index, true, own);
    down = new Ascent(index, false, own);
    out = own.count(tape.outCursor());
    // The lower ends of the pending shortcuts all lie on one way to the root.
    ends = own.ints(index.mostNodesAbove() + 1L);
    depths = own.ints(index.mostNodesAbove() + 1L);
  }

  @Override
  public void path(int from, int to, PathVisitor visitor) {
    meter.begin("finding a path", 0);
    long best = from == to ? 0 : up.climbFrom(from, to, cells);
    int summit = NONE;
    if (from != to) {
      down.climbFrom(to, from, cells);
      meter.step((long) up.levels() + down.levels());
      for (int level = Math.max(0, -shift()); level < up.levels(); level++) {
        long through = up.path(level) + down.path(level + shift());
        if (through < best && up.node(level) == down.node(level + shift())) {
          best = through;
          summit = level;
        }
      }
    }
    if (!MinPlus.finite(best)) {
      return;
    }
    visitor.begin(best);
    visitor.visit(from, 0);
    distance = 0;
    if (summit == NONE) {
      leaveOrEnterCell(from, from, to, best, visitor);
    } else {
      rise(from, summit, visitor);
      descend(to, summit + shift(), visitor);
    }
  }

  /** How many levels higher a common ancestor lies above the target than above the source. */
  private int shift() {
    return down.levels() - up.levels();
  }

  private void rise(int from, int summit, Visitor visitor) {
    int level = summit;
    pending = 0;
    for (int lower = up.before(level); lower != Ascent.START; lower = up.before(level)) {
      push(up.node(level), up.depthBefore());
      level = lower;
    }
    at = up.node(level);
    leaveOrEnterCell(from, from, tree.vertex(at), up.path(level), visitor);
    takePending(visitor);
  }

  private void descend(int to, int summit, Visitor visitor) {
    int level = summit;
    for (int lower = down.before(level); lower != Ascent.START; lower = down.before(level)) {
      push(down.node(lower), down.depthBefore());
      takePending(visitor);
      level = lower;
    }
    leaveOrEnterCell(to, tree.vertex(at), to, down.path(level), visitor);
  }

  /**
   * Takes the part of the path that lies in the cell of one of its ends, if there is such a part.
   */
  private void leaveOrEnterCell(int end, int from, int to, long weight, Visitor visitor) {
    if (from != to && !crossing.cross(tree.cellOf(end), from, to, weight, distance, visitor)) {
      throw new IllegalStateException("a cell lacks the path that a climb found in it");
    }
    distance += weight;
  }

  private void push(int end, int depth) {
    ends[pending] = end;
    depths[pending++] = depth;
  }

  private void takePending(Visitor visitor) {
    while (pending > 0) {
      int end = ends[--pending];
      int depth = depths[pending];
      boolean rises = at < end;
      int low = Math.min(at, end);
      long weight = index.entry(low, depth, rises);
      int to = tree.vertex(end);
      if (out.find(tree.vertex(at), to) && out.weight(0) == weight) {
        visitor.visit(to, distance + weight);
      } else {
        int own = tree.higher(low);
        boolean splits = middles.find(low, rises ? own : depth, rises ? depth : own, weight);
        boolean mayCross = !splits || tape.leastWeight() == 0;
        if (!mayCross || !crossBelow(splits ? middles.node() : low, to, weight, visitor)) {
          split(splits, end);
          continue;
        }
      }
      at = end;
      distance += weight;
    }
  }

  private void split(boolean possible, int end) {
    if (!possible) {
      throw new IllegalStateException("a shortcut stands for no path");
    }
    push(end, middles.depthOfEnd());
    push(middles.node(), middles.depthOfStart());
  }

  /** Tries the cells below a node that the path can enter from where it is. */
  private boolean crossBelow(int node, int to, long weight, Visitor visitor) {
    int from = tree.vertex(at);
    int above = tree.vertex(node);
    int tried = NONE;
    for (int a = 0, count = out.moveTo(from, tape.first(above)); a < count; a++) {
      int v = out.end(a);
      if (v >= above) {
        break;
      } else if (v > tried && out.weight(a) <= weight && !tree.holds(v)) {
        tried = tree.cellOf(v);
        if (crossing.cross(tried, from, to, weight, distance, visitor)) {
          return true;
        }
      }
    }
    return false;
  }
}
