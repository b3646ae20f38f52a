package dev.thimble.engine.toprows;

import dev.thimble.counted.Frontier;
import dev.thimble.counted.Origins;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.Problem;
import dev.thimble.sweep.RangeSolver;
import dev.thimble.tape.ArcCursor;

/** Solves a whole cell by Dijkstra's algorithm, from its border and its seeds at once. */
final class CellSweep implements RangeSolver {
  private final Meter meter;
  private final ArcCursor out;
  private final ArcCursor in;
  private final Frontier frontier;
  private final Origins origins;
  private final long weightMask;
  private int first;
  private int last;

  /** Over a frontier that it may share with another search. */
  CellSweep(TopRows index, Frontier frontier, int seeds, Account account, Meter meter) {
    this.frontier = frontier;
    this.meter = meter;
    Account own = account.child("search");
    own.count(this);
    own.variables(5, 3);
    out = own.count(index.tape().outCursor());
    in = own.count(index.tape().inCursor());
    origins = new Origins(index.totals().largestCell(), seeds, own);
    weightMask = index.problem() == Problem.REACH ? 0 : -1;
  }

  @Override
  public void begin(int newFirst, int newLast) {
    first = newFirst;
    last = newLast;
    frontier.reset();
  }

  @Override
  public void lower(int v, long distance, int origin) {
    if (distance < frontier.distance(v - first)) {
      frontier.lower(v - first, distance);
      origins.set(v - first, origin);
    }
  }

  @Override
  public void solve(boolean forward, long limit) {
    ArcCursor arcs = forward ? out : in;
    while (frontier.size() > 0 && frontier.leastKey() <= limit) {
      long base = frontier.leastKey();
      int u = first + frontier.settle();
      int origin = origin(u);
      for (int a = 0, count = arcs.moveTo(u); a < count; a++) {
        int v = arcs.end(a);
        if (v <= last) {
          lower(v, base + (arcs.weight(a) & weightMask), origin);
        }
      }
      meter.step(1);
    }
  }

  @Override
  public long distance(int v) {
    return frontier.distance(v - first);
  }

  @Override
  public int origin(int v) {
    return origins.get(v - first);
  }
}
