package dev.thimble.engine.toprows;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Task;
import dev.thimble.sweep.Boundaries;
import dev.thimble.tape.BagCursor;

/**
 * The distances at the nodes of the top, each under its node's number. Every cell is a component,
 * and so is every node by itself. A shortest path rises through the top and then comes down, so one
 * pass up the rows and one pass down the opposite rows make all distances exact.
 */
final class TopBoundaries extends Boundaries {
  private static final int NONE = -1;

  private final TopRows index;
  private final TopTree tree;
  private final BagCursor bag;
  private final Meter meter;

  /** By depth in the bag of the node {@link #gathered}: each member's node, and its distance. */
  private final int[] memberNodes;

  private final long[] memberDistances;
  private int gathered = NONE;

  /** The last vertex of the selected component, and its border's size if it is a cell. */
  private int selected;

  private int cellBorder;

  /** The node that was looked up last. The next one is usually near it. */
  private int recent;

  TopBoundaries(TopRows index, Task.All task, Account account, Meter meter) {
    super(index.tape(), index.problem(), task, index.totals().nodes(), account);
    this.index = index;
    this.meter = meter;
    tree = index.tree();
    account.variables(5, 2);
    bag = account.count(index.tape().bagCursor());
    memberNodes = account.ints(index.widestBag());
    memberDistances = account.longs(index.widestBag());
  }

  @Override
  public int endOf(int v) {
    return tree.holds(v) ? v : tree.cellOf(v);
  }

  @Override
  public int select(int end) {
    selected = end;
    cellBorder = tree.holds(end) ? NONE : bag.moveTo(end);
    return cellBorder == NONE ? end : index.tape().first(end);
  }

  @Override
  public boolean selectedIsBoundary() {
    return cellBorder == NONE;
  }

  @Override
  public int borderSize() {
    return cellBorder == NONE ? 1 : cellBorder;
  }

  @Override
  public int borderVertex(int i) {
    return cellBorder == NONE ? selected : bag.member(i);
  }

  @Override
  public int borderNumber(int i) {
    return nodeOf(borderVertex(i));
  }

  @Override
  public int numberOf(int v) {
    return tree.holds(v) ? nodeOf(v) : NONE;
  }

  private int nodeOf(int v) {
    recent = tree.firstNodeFrom(v, recent);
    return recent;
  }

  @Override
  public void spread(boolean forward) {
    forgetBag();
    for (int node = 0; node < tree.nodes(); node++) {
      if (distance(node) != INFINITY) {
        rise(node, forward ? index.up() : index.down());
      }
    }
    forgetBag();
    for (int node = tree.nodes() - 1; node >= 0; node--) {
      settle(node, distance(node), forward ? index.down() : index.up());
    }
  }

  /** Must be called when the distances of nodes above the last settled one may have changed. */
  void forgetBag() {
    gathered = NONE;
  }

  private void rise(int node, RowStore rows) {
    gather(node);
    long distance = distance(node);
    for (int depth = tree.higher(node) - 1, row = rows.row(tree, node); depth >= 0; depth--) {
      lower(memberNodes[depth], distance + rows.get(row, depth), origin(node));
    }
    meter.step(1);
  }

  /**
   * Makes a node's distance exact, once those of all nodes above it are.
   *
   * @param fromBelow its lightest path that meets only lower vertices
   */
  void settle(int node, long fromBelow, RowStore rows) {
    gather(node);
    int higher = tree.higher(node);
    int row = rows.row(tree, node);
    long best = fromBelow;
    for (int depth = 0; depth < higher; depth++) {
      best = MinPlus.min(best, memberDistances[depth] + rows.get(row, depth));
    }
    int origin = origin(node);
    if (best < fromBelow && hasOrigins()) {
      int depth = 0;
      while (memberDistances[depth] + rows.get(row, depth) != best) {
        depth++;
      }
      origin = origin(memberNodes[depth]);
    }
    memberDistances[higher] = MinPlus.answer(best);
    set(node, memberDistances[higher], origin);
    meter.step(1);
  }

  /** The least distance among a node's higher members. No path enters its subtree sooner. */
  long nearestAbove(int node) {
    gather(node);
    long least = INFINITY;
    for (int depth = tree.higher(node) - 1; depth >= 0; depth--) {
      least = MinPlus.min(least, memberDistances[depth]);
    }
    return least;
  }

  /**
   * Lists a node's bag. It can often be had from its parent's, or from its child's, with no search.
   */
  private void gather(int node) {
    if (node == gathered) {
      return;
    } else if (tree.parent(node) == gathered) {
      for (int depth = 0, kept = 0; depth < tree.widerParent(node); depth++) {
        memberNodes[kept] = memberNodes[depth];
        memberDistances[kept] = memberDistances[depth];
        kept += tree.has(node, depth);
      }
    } else if (gathered == NONE
        || tree.parent(gathered) != node
        || tree.widerParent(gathered) > 0) {
      for (int j = 0, higher = bag.moveTo(tree.vertex(node)); j < higher; j++) {
        memberNodes[higher - 1 - j] = nodeOf(bag.member(j));
        memberDistances[higher - 1 - j] = distance(recent);
      }
    }
    memberNodes[tree.higher(node)] = node;
    gathered = node;
  }
}
