package dev.thimble.engine.search;

import dev.thimble.space.Account;
import dev.thimble.spi.PairSolver;

/** Pairs of a table: each goes on with the last one's search, if that had the same source. */
final class RowDijkstra implements PairSolver {
  private final OneWayDijkstra search;
  private int source = -1;

  RowDijkstra(OneWayDijkstra search, Account account) {
    this.search = search;
    account.count(this);
  }

  @Override
  public long solve(int from, int to) {
    if (from != source) {
      source = from;
      search.begin(from, 0, true);
    }
    return search.growTo(to);
  }
}
