package dev.thimble.join.input;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * A graph with its strong components contracted and numbered in topological order (Section 1.1), by
 * Kosaraju's algorithm. The arcs stay on the tape. It keeps 3 words a vertex, and takes 3 more to
 * build. The other classes of the join call a component a <em>node</em> when they treat it as a
 * vertex of this graph.
 */
public final class Condensation {
  /** Stands for no vertex, no component or no position. */
  public static final int NONE = -1;

  /** The component of a vertex that the first search has seen and the second has not. */
  private static final int UNPLACED = -2;

  private final Tape tape;
  private final Neighbours successors;
  private final Neighbours predecessors;
  private final int[] components;

  /** The vertices, grouped by component. Those of component c start at {@code firsts[c]}. */
  private final int[] members;

  private final int[] firsts;
  private int count;

  public Condensation(Tape tape, Account account, Meter meter) {
    this.tape = tape;
    int n = tape.vertices();
    account.count(this);
    account.variables(6, 0);
    successors = new Neighbours(tape.outCursor(), account);
    predecessors = new Neighbours(tape.inCursor(), account);
    components = account.ints(n);
    members = account.ints(n);
    firsts = account.ints(n + 1L);
    meter.begin("finding strong components", 2L * n);
    try (Account scratch = account.child("strong components")) {
      int[] finished = scratch.ints(n);
      int[] path = scratch.ints(n);
      int[] scanned = scratch.ints(n);
      if (account.measuring()) {
        return;
      }
      listInFinishingOrder(finished, path, scanned, meter);
      for (int i = n - 1; i >= 0; i--) {
        if (components[finished[i]] == UNPLACED) {
          collectComponent(finished[i], meter);
        }
      }
    }
  }

  /** For a dry run only: a condensation that pretends to have {@code count} components. */
  public static Condensation assumed(Tape tape, int count, Account measuring, Meter meter) {
    Condensation dag = new Condensation(tape, measuring, meter);
    dag.count = count;
    return dag;
  }

  private void listInFinishingOrder(int[] finished, int[] path, int[] scanned, Meter meter) {
    ArcCursor out = successors.arcs;
    Arrays.fill(components, NONE);
    for (int root = 0, done = 0; done < components.length; root++) {
      if (components[root] != NONE) {
        continue;
      }
      components[root] = UNPLACED;
      path[0] = root;
      for (int top = 0; top >= 0; ) {
        int v = path[top];
        int end = out.moveTo(v);
        int arc = scanned[v];
        while (arc < end && components[out.end(arc)] != NONE) {
          arc++;
        }
        if (arc < end) {
          scanned[v] = arc + 1;
          path[++top] = out.end(arc);
          components[path[top]] = UNPLACED;
        } else {
          finished[done++] = v;
          top--;
          meter.step(1);
        }
      }
    }
  }

  /**
   * Kosaraju's second search. The root is the unplaced vertex that finished last, so the unplaced
   * vertices that reach it are exactly its component.
   */
  private void collectComponent(int root, Meter meter) {
    ArcCursor in = predecessors.arcs;
    int tail = firsts[count];
    components[root] = count;
    members[tail++] = root;
    for (int head = firsts[count]; head < tail; head++) {
      for (int a = 0, end = in.moveTo(members[head]); a < end; a++) {
        int u = in.end(a);
        if (components[u] == UNPLACED) {
          components[u] = count;
          members[tail++] = u;
        }
      }
      meter.step(1);
    }
    firsts[++count] = tail;
  }

  public Tape tape() {
    return tape;
  }

  /** The number of components. */
  public int count() {
    return count;
  }

  public int component(int v) {
    return components[v];
  }

  /** The number of a component's vertices. */
  public int size(int c) {
    return firsts[c + 1] - firsts[c];
  }

  public int member(int c, int index) {
    return members[firsts[c] + index];
  }

  /** The cursor over successors. All callers share it, so loops over it must not be nested. */
  public Neighbours successors() {
    return successors;
  }

  /** The cursor over predecessors, which is shared in the same way. */
  public Neighbours predecessors() {
    return predecessors;
  }

  /**
   * A cursor over a component's neighbours. A neighbour is listed once for each arc that joins the
   * two.
   */
  public final class Neighbours {
    private final ArcCursor arcs;
    private int current;
    private int nextMember;
    private int arc;
    private int end;

    private Neighbours(ArcCursor arcs, Account account) {
      account.count(this);
      this.arcs = account.count(arcs);
    }

    /** The first neighbour of a component, or {@link #NONE}. */
    public int first(int c) {
      current = c;
      nextMember = firsts[c];
      arc = end;
      return next();
    }

    /** The next neighbour, or {@link #NONE}. */
    public int next() {
      while (arc < end || nextMember < firsts[current + 1]) {
        if (arc < end) {
          int other = components[arcs.end(arc++)];
          if (other != current) {
            return other;
          }
        } else {
          arc = 0;
          end = arcs.moveTo(members[nextMember++]);
        }
      }
      return NONE;
    }
  }
}
