package dev.thimble.join.input;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * A graph with its strong components contracted and numbered in topological order (Section 1.1), by
 * Kosaraju's algorithm. The arcs stay on the tape. It keeps 3 words a vertex, and takes 3 more to
 * build.
 */
public final class Condensation {
  /** In place of a vertex, a component or a position. */
  public static final int NONE = -1;

  private static final int UNPLACED = -2;

  private final Tape tape;
  private final Neighbours successors;
  private final Neighbours predecessors;
  private final int[] components;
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
      listByFinish(finished, path, scanned, meter);
      for (int i = n - 1; i >= 0; i--) {
        if (components[finished[i]] == UNPLACED) {
          collect(finished[i], meter);
        }
      }
    }
  }

  /** For a dry run: one that is taken to have so many components. */
  public static Condensation assumed(Tape tape, int count, Account measuring, Meter meter) {
    Condensation dag = new Condensation(tape, measuring, meter);
    dag.count = count;
    return dag;
  }

  private void listByFinish(int[] finished, int[] path, int[] scanned, Meter meter) {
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

  /** The unplaced vertices that reach the last one to finish are its component. */
  private void collect(int root, Meter meter) {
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

  /** The one cursor in this direction. */
  public Neighbours successors() {
    return successors;
  }

  public Neighbours predecessors() {
    return predecessors;
  }

  /** A cursor over a component's neighbours. One comes once for each arc that leads to it. */
  public final class Neighbours {
    private final ArcCursor arcs;
    private int centre;
    private int place;
    private int arc;
    private int end;

    private Neighbours(ArcCursor arcs, Account account) {
      account.count(this);
      this.arcs = account.count(arcs);
    }

    /** The first neighbour of a component, or {@link #NONE}. */
    public int first(int c) {
      centre = c;
      place = firsts[c];
      arc = end;
      return next();
    }

    /** The next neighbour, or {@link #NONE}. */
    public int next() {
      while (arc < end || place < firsts[centre + 1]) {
        if (arc < end) {
          int other = components[arcs.end(arc++)];
          if (other != centre) {
            return other;
          }
        } else {
          arc = 0;
          end = arcs.moveTo(members[place++]);
        }
      }
      return NONE;
    }
  }
}
