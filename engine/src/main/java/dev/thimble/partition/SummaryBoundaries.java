package dev.thimble.partition;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.WeightArray;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Task;
import dev.thimble.sweep.Boundaries;

/**
 * The distances at the nodes of a summary tree. A vertex has a number in each node that holds it.
 */
final class SummaryBoundaries extends Boundaries {
  private static final int NONE = -1;

  private final SummaryTree tree;
  private final WeightArray entries;
  private final Meter meter;

  /** The number of each node's first vertex. */
  private final int[] firstNumbers;

  /** The node of the selected component. Its border is this node, and then the parent. */
  private int selected;

  SummaryBoundaries(Summary summary, Task.All task, Account account, Meter meter) {
    super(summary.tape(), summary.problem(), task, summary.totals().members(), account);
    this.meter = meter;
    tree = summary.tree();
    entries = summary.entries();
    account.variables(7, 2);
    firstNumbers = account.ints(summary.totals().components() + 1L);
    for (int node = 0; node + 1 < firstNumbers.length; node++) {
      firstNumbers[node + 1] = Math.addExact(firstNumbers[node], tree.size(node));
    }
  }

  @Override
  public int endOf(int v) {
    return tree.end(tree.componentOf(v));
  }

  @Override
  public int select(int end) {
    selected = tree.componentOf(end);
    return tree.start(selected);
  }

  @Override
  public int borderSize() {
    return tree.size(selected) + tree.size(tree.parent(selected));
  }

  @Override
  public int borderVertex(int i) {
    int lower = tree.size(selected);
    return i < lower ? tree.member(selected, i) : tree.member(tree.parent(selected), i - lower);
  }

  @Override
  public int borderNumber(int i) {
    int lower = tree.size(selected);
    return i < lower ? firstNumbers[selected] + i : firstNumbers[tree.parent(selected)] + i - lower;
  }

  @Override
  public int numberOf(int v) {
    int node =
        v >= tree.start(selected) && v <= tree.end(selected) ? selected : tree.componentOf(v);
    int index = tree.indexOf(node, v);
    return index < 0 ? NONE : firstNumbers[node] + index;
  }

  /** The matrices hold exact distances, so one pass up the summary tree and one down are enough. */
  @Override
  public void spread(boolean forward) {
    for (int node = 0; node < tree.components(); node++) {
      pass(node, node, tree.own(node), forward);
      pass(node, tree.parent(node), link(node, forward), forward);
    }
    for (int node = tree.components() - 1; node >= 0; node--) {
      pass(tree.parent(node), node, link(node, !forward), forward);
    }
  }

  /** The matrix of the paths from a node up to its parent or, if not {@code upwards}, down. */
  private long link(int node, boolean upwards) {
    return tree.link(node) + (upwards ? 0 : (long) tree.size(node) * tree.size(tree.parent(node)));
  }

  /** Extends the paths at one node to another, over the matrix that lies between the two. */
  private void pass(int from, int to, long matrix, boolean forward) {
    int fromSize = tree.size(from);
    int toSize = tree.size(to);
    for (int i = 0; i < fromSize; i++) {
      long distance = distance(firstNumbers[from] + i);
      for (int j = 0; j < toSize && distance != INFINITY; j++) {
        long entry = forward ? (long) i * toSize + j : (long) j * fromSize + i;
        lower(
            firstNumbers[to] + j,
            distance + entries.get(matrix + entry),
            origin(firstNumbers[from] + i));
      }
    }
    meter.work(1 + (long) fromSize * toSize / 16);
  }
}
