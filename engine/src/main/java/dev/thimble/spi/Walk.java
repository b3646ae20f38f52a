package dev.thimble.spi;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.space.Account;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;

/**
 * Finds a shortest path by walking from the source along <em>tight</em> arcs. The arc (v, x) is
 * tight if its weight and the distance from x to the target add up to the distance from v.
 *
 * <p>Where every arc weighs more than zero, each arc leads nearer, so the walk streams out in a few
 * words. Otherwise tight arcs may form a cycle. The walk is then a depth-first search that marks
 * where it has been, in 33 bits for each vertex of the graph.
 */
public final class Walk implements PathSolver {
  /** Knows the distances to one target. */
  public interface Guide {
    /** Turns to another target. */
    void aimAt(int target);

    /** The distance from v to the target; exactly {@link MinPlus#INFINITY} if there is no path. */
    long distanceFrom(int v);
  }

  private static final int NONE = -1;

  private final Guide guide;
  private final ArcCursor out;
  private final Meter meter;

  /** The path so far, and a bit for each vertex that was tried. Both are empty if it can stream. */
  private final int[] stack;

  private final long[] tried;

  /** Over a guide that no other solver uses. */
  public Walk(Tape tape, Guide guide, Account account, Meter meter) {
    this.guide = guide;
    this.meter = meter;
    account.variables(7, 2);
    out = account.count(tape.outCursor());
    stack = account.ints(streams(tape) ? 0 : tape.vertices());
    tried = account.longs(streams(tape) ? 0 : tape.vertices() / Long.SIZE + 1);
  }

  /** Whether a walk on this tape cannot circle, and so needs no memory of where it has been. */
  public static boolean streams(Tape tape) {
    return tape.leastWeight() > 0;
  }

  @Override
  public void path(int from, int to, PathVisitor visitor) {
    guide.aimAt(to);
    long total = guide.distanceFrom(from);
    if (total == INFINITY) {
      return;
    }
    visitor.begin(total);
    visitor.visit(from, 0);
    if (stack.length == 0) {
      stream(from, to, total, visitor);
    } else {
      visitStack(search(from, to), visitor);
    }
  }

  private void stream(int from, int to, long total, Visitor visitor) {
    long rest = total;
    for (int v = from, previous = NONE; v != to; meter.step(1)) {
      int arc = tightArc(v, previous, rest);
      previous = v;
      v = out.end(arc);
      rest -= out.weight(arc);
      visitor.visit(v, total - rest);
    }
  }

  /** Some arc must be tight, so the last that could be is taken without asking the guide. */
  private int tightArc(int v, int previous, long rest) {
    int candidate = NONE;
    for (int arc = 0, count = out.moveTo(v); arc < count; arc++) {
      if (out.end(arc) != previous && out.end(arc) != v && out.weight(arc) <= rest) {
        if (candidate != NONE && isTight(candidate, rest)) {
          break;
        }
        candidate = arc;
      }
    }
    return candidate;
  }

  private boolean isTight(int arc, long rest) {
    return out.weight(arc) + guide.distanceFrom(out.end(arc)) == rest;
  }

  /** Leaves a path on the stack, and returns the place of its last vertex. */
  private int search(int from, int to) {
    Arrays.fill(tried, 0);
    int top = 0;
    stack[0] = from;
    for (int leastEnd = 0; stack[top] != to; meter.step(1)) {
      tried[stack[top] >>> 6] |= 1L << stack[top];
      int next = untriedSuccessor(stack[top], leastEnd);
      if (next == NONE) {
        // Arcs lie in the order of their ends, so the vertex before goes on after this one.
        leastEnd = stack[top--] + 1;
      } else {
        stack[++top] = next;
        leastEnd = 0;
      }
    }
    return top;
  }

  private int untriedSuccessor(int v, int leastEnd) {
    long rest = guide.distanceFrom(v);
    for (int arc = 0, count = out.moveTo(v, leastEnd); arc < count; arc++) {
      int end = out.end(arc);
      if ((tried[end >>> 6] & 1L << end) == 0 && isTight(arc, rest)) {
        return end;
      }
    }
    return NONE;
  }

  private void visitStack(int top, Visitor visitor) {
    long distance = 0;
    for (int i = 0; i < top; i++) {
      out.moveTo(stack[i], stack[i + 1]);
      distance += out.weight(0);
      visitor.visit(stack[i + 1], distance);
    }
  }
}
