package dev.thimble.engine.search;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.Frontier;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.PairSolver;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;

/** Dijkstra's algorithm from both ends, over weights that the potentials make non-negative. */
final class TwoWayDijkstra implements PairSolver {

  private final ArcCursor out;
  private final ArcCursor in;
  private final Potentials potentials;
  private final Meter meter;
  private final Frontier forward;
  private final Frontier backward;
  private long best;

  TwoWayDijkstra(Tape tape, Potentials potentials, Account account, Meter meter) {

    this.potentials = potentials;
    this.meter = meter;
    account.count(this);
    account.variables(3, 1);
    out = account.count(tape.outCursor());
    in = account.count(tape.inCursor());
    forward = new Frontier(tape.vertices(), account);
    backward = new Frontier(tape.vertices(), account);
  }

  @Override
  public long solve(int from, int to) {
    if (from == to) {
      return 0;
    }
    meter.begin("searching", 0);
    forward.reset();
    backward.reset();
    forward.lower(from, 0);
    backward.lower(to, 0);
    best = INFINITY;
    while (forward.size() > 0
        && backward.size() > 0
        && forward.leastKey() + backward.leastKey() < best) {
      if (forward.size() <= backward.size()) {
        scan(forward, backward, out, true);
      } else {
        scan(backward, forward, in, false);
      }
      meter.step(1);
    }
    return best == INFINITY
        ? INFINITY
        : best - potentials.shift(from, true) + potentials.shift(to, true);
  }

  private void scan(Frontier own, Frontier other, ArcCursor arcs, boolean outgoing) {
    long base = own.leastKey();
    int u = own.settle();
    base += potentials.shift(u, outgoing);
    for (int a = 0, count = arcs.moveTo(u); a < count; a++) {
      int v = arcs.end(a);
      long distance = base + arcs.weight(a) - potentials.shift(v, outgoing);
      if (distance < own.distance(v)) {
        own.lower(v, distance);
        if (distance + other.distance(v) < best) {
          best = distance + other.distance(v);
        }
      }
    }
  }
}
