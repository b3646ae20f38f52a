package dev.thimble.balance;

import dev.thimble.separator.Components;
import dev.thimble.separator.EdgeCursor;
import dev.thimble.separator.VertexTable;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.Tape;
import java.util.function.IntConsumer;

/**
 * A cursor on the recursive decomposition that Jain and Tewari call rdtree. The tree is never
 * stored: their Algorithms 1 and 2 compute a node's children and its parent. It stands at a node
 * ⟨Z, r⟩ (Definition 6), whose <em>region</em> is the component of r once Z is removed. Here r is
 * the region's highest vertex, and the root has an empty bag above all components.
 */
final class RecursiveDecomposition {
  /** Takes the children of a node in order. */
  @FunctionalInterface
  interface ChildSink {
    void accept(int top, long size);
  }

  private final int vertices;
  private final ChordalSeparators separators;
  private final EdgeCursor edges;

  /** Z, of at most 4w + 4 vertices (Lemma 7). */
  private final VertexTable boundary;

  /** Z, and then the two separators within the region (Definition 9): at most 6w + 6 vertices. */
  private final VertexTable bag;

  // The components of the graph once the boundary is removed, and once the whole bag is.
  private final Components withoutBoundary;
  private final Components withoutBag;

  private int top;
  private int depth;

  // A copy of the parent, which is valid just after a descent. With it, returning from a leaf does
  // not need Algorithm 2's walk from the root.
  private final VertexTable parentBag;
  private int parentBoundary;
  private int parentTop;
  private boolean parentKept;

  RecursiveDecomposition(Tape tape, Account account, Meter meter) {
    separators = new ChordalSeparators(tape, account, meter);
    account.count(this);
    account.variables(5, 0);
    vertices = tape.vertices();
    edges = new EdgeCursor(tape, account);
    boundary = new VertexTable(Math.min(vertices, 4 * separators.size()), vertices, account);
    bag = new VertexTable(Math.min(vertices, 6 * separators.size()), vertices, account);
    parentBag = new VertexTable(Math.min(vertices, 6 * separators.size()), vertices, account);
    withoutBoundary = new Components(tape, boundary, account.child("connectivity"), meter);
    withoutBag = new Components(tape, bag, account.child("connectivity"), meter);
  }

  VertexTable bag() {
    return bag;
  }

  VertexTable boundary() {
    return boundary;
  }

  int depth() {
    return depth;
  }

  void toRoot() {
    boundary.truncate(0);
    bag.truncate(0);
    depth = 0;
    parentKept = false;
    withoutBag.find(v -> 1);
  }

  private boolean inRegion(int v) {
    return depth == 0 || withoutBoundary.top(v) == top;
  }

  /** Algorithm 1: lists each child's r, and the size of its region. */
  void children(ChildSink sink) {
    for (int v = 0; v < (depth == 0 ? vertices : top + 1); v++) {
      if (withoutBag.top(v) == v && inRegion(v)) {
        sink.accept(v, withoutBag.weight(v));
      }
    }
  }

  /** Moves to the child with this r. */
  void descend(int child) {
    copy(bag, bag.size(), parentBag);
    parentBoundary = boundary.size();
    parentTop = top;
    parentKept = true;
    top = child;
    depth++;
    boundary.truncate(0);
    for (int i = 0; i < bag.size(); i++) {
      if (withoutBag.touches(bag.get(i), top, edges)) {
        boundary.add(bag.get(i));
      }
    }
    withoutBoundary.find(v -> 1);
    copy(boundary, boundary.size(), bag);
    IntConsumer take =
        v -> {
          if (inRegion(v)) {
            bag.add(v);
          }
        };
    separators.separate(boundary::contains, take);
    separators.separate(this::inRegion, take);
    withoutBag.find(v -> 1);
  }

  /** Algorithm 2, for an ancestor at any depth: walks down again from the root towards r. */
  void ascendTo(int wantedDepth) {
    if (parentKept && wantedDepth == depth - 1) {
      copy(parentBag, parentBag.size(), bag);
      copy(parentBag, parentBoundary, boundary);
      top = parentTop;
      depth--;
      parentKept = false;
      withoutBoundary.find(v -> 1);
      withoutBag.find(v -> 1);
    } else if (wantedDepth < depth) {
      int wanted = top;
      toRoot();
      while (depth < wantedDepth) {
        descend(withoutBag.top(wanted));
      }
    }
  }

  private static void copy(VertexTable from, int count, VertexTable to) {
    to.truncate(0);
    for (int i = 0; i < count; i++) {
      to.add(from.get(i));
    }
  }
}
