package dev.thimble.join.cover;

import static dev.thimble.join.input.Condensation.NONE;

import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import java.util.Arrays;
import java.util.Optional;

/**
 * Covers a path, a rooted tree or an unoriented forest by Thorup's layers (Sections 1.1 and 3.4),
 * in 5.25 words a component and one more to build.
 *
 * <p>Each tree is rooted at a node that no arc enters. A node is <em>inward</em> if its arc points
 * at its parent: such nodes form the odd layers, which are in-trees. The other nodes form the even
 * layers, which are out-trees. A node's <em>anchor</em> is its nearest ancestor in a layer of the
 * other parity. A dipath first climbs and then descends, so it lies within one layer and the layers
 * that hang directly from it. A node of those lower layers is represented by its anchor. All even
 * layers make one piece, and all odd layers the other.
 *
 * <p>On the line, a node's <em>block</em> is itself and all that reach it from below. Its
 * <em>span</em> is its block and then the spans of its children in the same even layer, starting
 * with the <em>heavy</em> child, if there is one whose span is more than half of those. So the
 * predecessors along a heavy path are one range, and a node has at most log2 n + 2 ranges. In a
 * dipath or an in-tree it has only one.
 */
public final class LayerCover extends Cover {
  private static final int EVEN = 0;
  private static final int ODD = 1;
  private static final int UNSEEN = -2;

  /** The position of each component's first vertex. */
  private final int[] starts;

  private final int[] parents;
  private final byte[] parities;
  private final int[] anchors;

  // The number of vertices in each node's block and in its span.
  private final int[] blocks;
  private final int[] spans;

  private int trees;

  // Whether some node has several successors, and whether some node has several predecessors.
  private boolean forks;
  private boolean merges;

  private int selected;

  private LayerCover(Condensation dag, Account account) {
    super(dag, account);
    starts = account.ints(dag.count());
    parents = account.ints(dag.count());
    parities = account.bytes(dag.count());
    anchors = account.ints(dag.count());
    blocks = account.ints(dag.count());
    spans = account.ints(dag.count());
  }

  /** The cover; empty if the components do not form a forest. */
  static Optional<LayerCover> of(Condensation dag, Account account, Meter meter) {
    meter.begin("recognising a tree", dag.count());
    LayerCover layers = new LayerCover(dag, account);
    try (Account scratch = account.child("layers")) {
      int[] order = scratch.ints(dag.count());
      if (!layers.rootTrees(order, meter)) {
        return Optional.empty();
      }
      layers.sumSizes(order);
      layers.place(order);
    }
    return Optional.of(layers);
  }

  /** Lists the nodes breadth first, ignoring directions. False if that finds a cycle. */
  private boolean rootTrees(int[] order, Meter meter) {
    Condensation.Neighbours successors = dag.successors();
    Condensation.Neighbours predecessors = dag.predecessors();
    Arrays.fill(parents, UNSEEN);
    for (int head = 0, tail = 0, root = 0; head < order.length; head++) {
      if (head == tail) {
        while (parents[root] != UNSEEN) {
          root++;
        }
        parents[root] = NONE;
        order[tail++] = root;
        trees++;
      }
      int c = order[head];
      for (int parity = EVEN; parity <= ODD; parity++) {
        Condensation.Neighbours around = parity == EVEN ? successors : predecessors;
        int degree = parents[c] != NONE && parities[c] != parity ? 1 : 0;
        for (int d = around.first(c); d != NONE; d = around.next()) {
          if (parents[d] == UNSEEN) {
            parents[d] = c;
            parities[d] = (byte) parity;
            order[tail++] = d;
            degree++;
          } else if (parents[d] != c && parents[c] != d) {
            return false;
          }
        }
        forks |= parity == EVEN && degree > 1;
        merges |= parity == ODD && degree > 1;
      }
      meter.step(1);
    }
    return true;
  }

  private void sumSizes(int[] order) {
    for (int i = order.length - 1; i >= 0; i--) {
      int c = order[i];
      blocks[c] += dag.size(c);
      spans[c] += blocks[c];
      if (parities[c] == ODD) {
        blocks[parents[c]] += blocks[c];
      } else if (parents[c] != NONE && parities[parents[c]] == EVEN) {
        spans[parents[c]] += spans[c];
      }
    }
  }

  /**
   * Gives each node its start on the line. Siblings are consecutive in breadth-first order, so only
   * one parent's block and span are being filled at a time.
   */
  private void place(int[] order) {
    int free = 0;
    int previous = NONE;
    int blockFree = 0;
    int spanEnd = 0;
    for (int c : order) {
      int p = parents[c];
      if (p != NONE && p != previous) {
        previous = p;
        blockFree = starts[p] + dag.size(p);
        spanEnd = starts[p] + spans[p];
      }
      anchors[c] = p == NONE || parities[p] != parities[c] ? p : anchors[p];
      if (parities[c] == ODD) {
        starts[c] = blockFree;
        blockFree += blocks[c];
      } else if (p == NONE || parities[p] == ODD) {
        starts[c] = free;
        free += spans[c];
      } else if (spans[c] > (spans[p] - blocks[p]) / 2) {
        starts[c] = starts[p] + blocks[p];
      } else {
        spanEnd -= spans[c];
        starts[c] = spanEnd;
      }
    }
  }

  @Override
  public String kind() {
    String tree = trees == 1 ? "tree" : "forest";
    String shape;
    if (forks) {
      shape = (merges ? "unoriented " : "out-") + tree;
    } else {
      shape = merges ? "in-" + tree : trees == 1 ? "path" : "paths";
    }
    return ofComponents(shape);
  }

  /** Only a tree with a merge has an odd layer. */
  @Override
  public int pieces() {
    return merges ? 2 : 1;
  }

  @Override
  public void select(int piece, Meter meter) {
    selected = piece;
  }

  @Override
  public boolean sourcesHold() {
    return selected == EVEN;
  }

  @Override
  public int low(int c, boolean source) {
    if (parities[c] == selected) {
      return starts[c];
    }
    return source == sourcesHold() && anchors[c] != NONE ? starts[anchors[c]] : NONE;
  }

  @Override
  public int high(int c) {
    int core = parities[c] == selected ? c : anchors[c];
    return starts[core] + spans[core];
  }

  /**
   * A node's list of ranges continues with its parent's, if the parent has an arc to it. Components
   * are numbered in topological order, so that parent's list is already complete.
   */
  @Override
  public Optional<PredecessorRanges> ranges(long most, Account account, Meter meter) {
    int n = dag.tape().vertices();
    if (n > most) {
      return Optional.empty();
    }
    PredecessorRanges ranges = new PredecessorRanges(n, n, account);
    for (int c = 0; c < dag.count(); c++) {
      int low = starts[c];
      int next = parities[c] == ODD || parents[c] == NONE ? NONE : dag.member(parents[c], 0);
      if (next != NONE && ranges.high(next) == low) {
        low = ranges.low(next);
        next = ranges.next(next);
      }
      ranges.setAll(dag, c, low, starts[c] + blocks[c], next);
      meter.work(1);
    }
    return Optional.of(ranges);
  }

  @Override
  public Positions positions(Account account, Meter meter) {
    return positionsFrom(starts, account);
  }
}
