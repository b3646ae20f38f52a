package dev.thimble.engine.search;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.Frontier;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.PathSolver;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.SweepSolver;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;

/** Dijkstra's algorithm from one vertex, over weights that the potentials make non-negative. */
final class OneWayDijkstra implements PathSolver, SweepSolver {
  private final ArcCursor out;
  private final ArcCursor in;
  private final Potentials potentials;
  private final Meter meter;
  private final Frontier frontier;

  /** The vertex from which each was reached; empty unless paths are wanted. */
  private final int[] parents;

  OneWayDijkstra(Tape tape, Potentials potentials, boolean paths, Account account, Meter meter) {
    this.potentials = potentials;
    this.meter = meter;
    account.variables(4, 1);
    out = account.count(tape.outCursor());
    in = account.count(tape.inCursor());
    frontier = new Frontier(tape.vertices(), account);
    parents = account.ints(paths ? tape.vertices() : 0);
  }

  /** Goes on with a forward search until it knows the distance of a vertex. */
  long growTo(int to) {
    while (frontier.size() > 0 && frontier.leastKey() < frontier.distance(to)) {
      settle(true);
    }
    return frontier.distance(to) == INFINITY ? INFINITY : distance(to, true);
  }

  /** It is planned for one seed. */
  @Override
  public void all(SeedList seeds, boolean forward, long limit, SeedVisitor visitor) {
    seeds.forEach(
        (seed, label, offset) -> {
          begin(seed, offset, forward);
          spread(label, forward, limit, visitor);
        });
  }

  private void spread(int label, boolean forward, long limit, SeedVisitor visitor) {
    while (hasNextWithin(limit)) {
      int v = settle(forward);
      visitor.visit(label, v, distance(v, forward));
    }
  }

  /** Searches from the target, so that the parents lead along the path in its own order. */
  @Override
  public void path(int from, int to, PathVisitor visitor) {
    begin(to, 0, false);
    do {
      if (frontier.size() == 0) {
        return;
      }
    } while (settle(false) != from);
    long total = distance(from, false);
    visitor.begin(total);
    for (int v = from; v != to; v = parents[v]) {
      visitor.visit(v, total - distance(v, false));
    }
    visitor.visit(to, total);
  }

  /** Starts a search from a vertex or, if not {@code forward}, towards it. */
  void begin(int v, long offset, boolean forward) {
    meter.begin("searching", 0);
    frontier.reset();
    frontier.lower(v, offset - potentials.shift(v, forward));
  }

  /**
   * Whether a vertex may be left within a distance. Under potentials they come in another order.
   */
  boolean hasNextWithin(long limit) {
    return frontier.size() > 0 && (!potentials.areZero() || frontier.leastKey() <= limit);
  }

  /** Settles the next vertex, and returns it. */
  int settle(boolean forward) {
    ArcCursor arcs = forward ? out : in;
    int u = frontier.settle();
    long base = distance(u, forward);
    for (int a = 0, count = arcs.moveTo(u); a < count; a++) {
      int v = arcs.end(a);
      long key = base + arcs.weight(a) - potentials.shift(v, forward);
      if (key < frontier.distance(v)) {
        frontier.lower(v, key);
        if (parents.length > 0) {
          parents[v] = u;
        }
      }
    }
    meter.step(1);
    return u;
  }

  /** The true distance of a vertex that has been reached. */
  long distance(int v, boolean forward) {
    return frontier.distance(v) + potentials.shift(v, forward);
  }
}
