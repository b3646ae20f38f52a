package dev.thimble.engine.toprows;

import dev.thimble.counted.Frontier;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.Problem;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;

/**
 * Dijkstra's algorithm inside a cell, in three words a vertex. Its time does not depend on the
 * bags, and it visits only what the end reaches. For reachability every arc weighs nothing.
 */
final class CellSearch implements CellSolver {
  private final Tape tape;
  private final Meter meter;
  private final ArcCursor out;
  private final ArcCursor in;
  private final Frontier frontier;
  private final long weightMask;

  CellSearch(Tape tape, Problem problem, Frontier frontier, Account account, Meter meter) {
    this.frontier = frontier;
    this.tape = tape;
    this.meter = meter;
    Account own = account.child("search");
    own.count(this);
    own.variables(7, 2);
    out = own.count(tape.outCursor());
    in = own.count(tape.inCursor());

    weightMask = problem == Problem.REACH ? 0 : -1;
  }

  @Override
  public long leave(int root, int end, boolean forward, int other, Climb climb) {
    ArcCursor arcs = forward ? out : in;
    int first = tape.first(root);
    int above = tape.parent(root);
    int settled = 0;
    frontier.reset();
    frontier.lower(end - first, 0);
    for (; frontier.size() > 0; settled++) {
      long base = frontier.leastKey();
      for (int i = 0, count = arcs.moveTo(first + frontier.settle()); i < count; i++) {
        int v = arcs.end(i);
        long distance = base + (arcs.weight(i) & weightMask);
        if (v > root) {
          climb.offer(tape.slot(above, v), distance);
        } else if (distance < frontier.distance(v - first)) {
          frontier.lower(v - first, distance);
        }
      }
    }
    meter.step(settled);
    return other >= first && other <= root ? frontier.distance(other - first) : MinPlus.INFINITY;
  }

  @Override
  public long inside(int root, int from, int to) {
    return frontier.distance(from - tape.first(root));
  }
}
