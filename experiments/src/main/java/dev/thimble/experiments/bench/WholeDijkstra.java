package dev.thimble.experiments.bench;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.Frontier;
import dev.thimble.error.BadInputException;
import dev.thimble.space.Account;
import dev.thimble.space.Accountant;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;

/** Dijkstra's algorithm, with the same priority queue that the engines use. */
public final class WholeDijkstra extends WholeSearch {
  private final long[] weights;
  private final Frontier frontier;

  /** Copies the graph, which must have no negative arc. */
  public WholeDijkstra(Tape tape) {
    super(tape);
    if (tape.leastWeight() < 0) {
      throw new BadInputException("Dijkstra's algorithm needs a graph with no negative arc");
    }
    weights = new long[targets.length];
    ArcCursor out = tape.outCursor();
    for (int v = 0; v < tape.vertices(); v++) {
      for (int i = 0, count = out.moveTo(v); i < count; i++) {
        weights[starts[v] + i] = out.weight(i);
      }
    }
    frontier = new Frontier(tape.vertices(), new Accountant(Accountant.UNLIMITED).open("heap"));
  }

  @Override
  public int run(int source) {
    frontier.reset();
    frontier.lower(source, 0);
    int settled = 0;
    for (; frontier.size() > 0; settled++) {
      long base = frontier.leastKey();
      int u = frontier.settle();
      for (int a = starts[u], end = starts[u + 1]; a < end; a++) {
        if (base + weights[a] < frontier.distance(targets[a])) {
          frontier.lower(targets[a], base + weights[a]);
        }
      }
    }
    return settled;
  }

  @Override
  public long answer(int target) {
    return Math.min(INFINITY, frontier.distance(target));
  }

  @Override
  public long bits() {
    return super.bits()
        + (long) Long.SIZE * weights.length
        + Account.measure(account -> new Frontier(starts.length - 1, account));
  }
}
