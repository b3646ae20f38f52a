package dev.thimble.engine.toprows;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;

/**
 * Finds the node at which a shortcut splits in two, as {@link TopPaths} describes. The nodes that
 * have both ends in their bag form a subtree that hangs from the lower end, and only that is read.
 */
final class MiddleSearch {
  private static final int NONE = -1;

  // An entry of the stack: a node, and the depths of the two ends in its bag.
  private static final int NODE = 0;
  private static final int START = 1;
  private static final int END = 2;
  private static final int ENTRY = 3;

  private final TopRows index;
  private final TopTree tree;
  private final Meter meter;

  /** The ancestors of the node at hand at which the depths change. */
  private final int[] stack;

  private int node;
  private int depthOfStart;
  private int depthOfEnd;

  MiddleSearch(TopRows index, Account account, Meter meter) {
    this.index = index;
    this.meter = meter;
    tree = index.tree();
    account.count(this);
    account.variables(7, 1);
    stack = account.ints(ENTRY * (index.mostNodesAbove() + 1L));
  }

  /**
   * Looks below the node {@code low}, in whose bag the shortcut's two ends have these depths. If
   * arcs may weigh nothing, it goes on to the lowest middle.
   */
  boolean find(int low, int start, int end, long weight) {
    boolean lowest = index.tape().leastWeight() == 0;
    node = NONE;
    int top = 0;
    push(top, low, start, end);
    for (int x = low - 1; x >= 0 && tree.parent(x) <= low; x--) {
      while (stack[top + NODE] < tree.parent(x)) {
        top -= ENTRY;
      }
      start = tree.depthIn(x, stack[top + START]);
      end = tree.depthIn(x, stack[top + END]);
      meter.step(1);
      if (start < 0 || end < 0) {
        x = tree.firstNodeUnder(x);
        continue;
      } else if (tree.widerParent(x) > 0) {
        push(top += ENTRY, x, start, end);
      }
      if (index.entry(x, start, false) + index.entry(x, end, true) == weight) {
        node = x;
        depthOfStart = start;
        depthOfEnd = end;
        if (!lowest) {
          break;
        }
      }
    }
    return node != NONE;
  }

  private void push(int at, int x, int start, int end) {
    stack[at + NODE] = x;
    stack[at + START] = start;
    stack[at + END] = end;
  }

  /** The middle that was found. */
  int node() {
    return node;
  }

  /** The depth of the shortcut's start in the middle's bag. */
  int depthOfStart() {
    return depthOfStart;
  }

  /** The depth of the shortcut's end in the middle's bag. */
  int depthOfEnd() {
    return depthOfEnd;
  }
}
