package dev.thimble.engine.labels;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.HeldSeeds;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import java.util.Arrays;

/**
 * A sweep from many seeds over labels. Each lane of a piece takes the nearest seed in that piece,
 * which gives the whole set of seeds one label. A vertex is then one pair with that label.
 */
final class SeedLanes implements SweepSolver {
  private final Labels labels;
  private final PieceTree tree;
  private final HeldSeeds seeds;
  private final Meter meter;

  /** By lane of the piece at hand and the larger ones: the nearest seed, and its distance. */
  private final int[] nearest;

  private final long[] distances;

  SeedLanes(Labels labels, Task.All task, long lanes, Account account, Meter meter) {
    this.labels = labels;
    this.meter = meter;
    tree = labels.tree();
    account.variables(6, 3);
    seeds = new HeldSeeds(task.seeds(), task.mostOffset(), account);
    nearest = account.ints(lanes);
    distances = account.longs(lanes);
  }

  @Override
  public void all(SeedList list, boolean forward, long limit, SeedVisitor visitor) {
    seeds.hold(list);
    meter.begin("sweeping", tree.rules.tape().vertices());
    // Each piece comes after the larger ones that hold it, whose lanes are then still in place.
    for (int piece = tree.root(); piece >= 0; piece--) {
      fillLanes(piece, forward ? labels.out() : labels.in());
      for (int v = tree.lo(piece); tree.isLeaf(piece) && v < tree.hi(piece); v++) {
        visit(v, tree.end(piece), forward ? labels.in() : labels.out(), visitor);
      }
    }
  }

  private void fillLanes(int piece, LabelRows rows) {
    Arrays.fill(distances, tree.start(piece), tree.end(piece), INFINITY);
    for (int seed = seeds.firstFrom(tree.lo(piece)); seeds.vertex(seed) < tree.hi(piece); seed++) {
      long row = tree.row(seeds.vertex(seed));
      for (int lane = tree.start(piece); lane < tree.end(piece); lane++) {
        long distance = seeds.offset(seed) + rows.get(row, lane);
        if (distance < distances[lane]) {
          distances[lane] = distance;
          nearest[lane] = seed;
        }
      }
    }
  }

  private void visit(int v, int lanes, LabelRows rows, SeedVisitor visitor) {
    long row = tree.row(v);
    long best = INFINITY;
    int seed = 0;
    for (int lane = 0; lane < lanes; lane++) {
      long distance =
          distances[lane] == INFINITY ? INFINITY : distances[lane] + rows.get(row, lane);
      if (distance < best) {
        best = distance;
        seed = nearest[lane];
      }
    }
    meter.step(1);
    if (MinPlus.finite(best)) {
      visitor.visit(seeds.label(seed), v, best);
    }
  }
}
