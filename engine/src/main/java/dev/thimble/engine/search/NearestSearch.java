package dev.thimble.engine.search;

import dev.thimble.counted.HeldSeeds;
import dev.thimble.space.Account;
import dev.thimble.spi.NearestSolver;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.Shortlist;
import dev.thimble.spi.Task;
import dev.thimble.spi.Visitor;

/** Dijkstra's algorithm from each source, until no target can still be among the nearest. */
final class NearestSearch implements NearestSolver {
  private final OneWayDijkstra search;
  private final HeldSeeds targets;
  private final Shortlist best;
  private final int count;

  NearestSearch(OneWayDijkstra search, Task.Nearest task, Account account) {
    this.search = search;
    count = task.count();
    account.count(this);
    account.variables(2, 0);
    targets = new HeldSeeds(task.targets(), task.mostOffset(), account);
    best = new Shortlist(count, account);
  }

  @Override
  public void aimAt(SeedList list) {
    targets.hold(list);
  }

  @Override
  public void nearest(int source, long limit, Visitor visitor) {
    best.clear(limit);
    search.begin(source, 0, true);
    while (search.hasNextWithin(best.bound())) {
      int v = search.settle(true);
      for (int target = targets.firstFrom(v); targets.vertex(target) == v; target++) {
        best.offer(targets.label(target), search.distance(v, true) + targets.offset(target));
      }
    }
    best.visit(count, visitor);
  }
}
