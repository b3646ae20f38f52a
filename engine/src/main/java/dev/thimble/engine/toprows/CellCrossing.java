package dev.thimble.engine.toprows;

import dev.thimble.counted.Frontier;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Visitor;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;

/** Finds the part of a path that lies in one cell, given its two ends and its weight. */
final class CellCrossing {
  private static final int NONE = -1;

  private final Tape tape;
  private final ArcCursor in;
  private final Frontier frontier;
  private final Meter meter;

  /** By vertex of the cell: the next vertex on its way to the part's end. */
  private final int[] next;

  /** Over a frontier that it may share with another search. */
  CellCrossing(TopRows index, Frontier frontier, Account account, Meter meter) {
    this.frontier = frontier;
    this.meter = meter;
    tape = index.tape();
    account.variables(8, 4);
    in = account.count(tape.inCursor());
    next = account.ints(index.totals().largestCell());
  }

  /**
   * Looks for a path of exactly this weight, none being lighter, whose inner vertices all lie in
   * the cell. If there is one, it visits every vertex after the first.
   *
   * @param before the distance at which the path reaches {@code from}
   */
  boolean cross(int cell, int from, int to, long weight, long before, Visitor visitor) {
    int first = tape.first(cell);
    int v = search(first, cell, from, to, weight);
    if (v == NONE) {
      return false;
    }
    for (; v != to; v = next[v - first]) {
      visitor.visit(v, before + weight - frontier.distance(v - first));
    }
    visitor.visit(to, before + weight);
    return true;
  }

  /**
   * Searches backwards, so that the vertices are linked in the path's order. Returns the second.
   */
  private int search(int first, int last, int from, int to, long weight) {
    frontier.reset();
    long rest = 0;
    int v = to;
    for (int count = in.moveTo(to, first); ; count = in.moveTo(v)) {
      meter.step(1);
      for (int a = 0; a < count; a++) {
        int u = in.end(a);
        long distance = rest + in.weight(a);
        if (u > last && (v > last || u > from)) {
          break;
        } else if (u == from && distance == weight) {
          return v;
        } else if (u <= last
            && u != from
            && distance <= weight
            && distance < frontier.distance(u - first)
            && u != to) {
          frontier.lower(u - first, distance);
          next[u - first] = v;
        }
      }
      if (frontier.size() == 0) {
        return NONE;
      }
      rest = frontier.leastKey();
      v = first + frontier.settle();
    }
  }
}
