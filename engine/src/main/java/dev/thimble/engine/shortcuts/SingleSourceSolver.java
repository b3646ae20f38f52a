package dev.thimble.engine.shortcuts;

import static dev.thimble.spi.MinPlus.INFINITY;

import dev.thimble.counted.HeldSeeds;
import dev.thimble.counted.Origins;
import dev.thimble.fold.LocalDistances;
import dev.thimble.space.Account;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Index;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import dev.thimble.tape.BagCursor;
import dev.thimble.tape.Tape;
import java.util.Arrays;
import java.util.List;

/**
 * IMPSISOSHPA (Section 4.2 of the 2014 report): a single source in O(w n) time over the local
 * distances. The paper's walk of the tree becomes one climb to the root and one sweep back down the
 * tape. Several seeds climb together, and share the sweep.
 */
final class SingleSourceSolver implements SweepSolver {
  private final Tape tape;
  private final BagCursor bag;
  private final LocalDistances local;
  private final Meter meter;
  private final HeldSeeds seeds;
  private final long[] distances;
  private final Origins origins;

  private SingleSourceSolver(
      Tape tape, LocalDistances local, Task.All task, Account account, Meter meter) {
    this.tape = tape;
    this.local = local;
    this.meter = meter;
    account.variables(4, 1);
    bag = account.count(tape.bagCursor());
    seeds = new HeldSeeds(task.seeds(), task.mostOffset(), account);
    distances = account.longs(tape.vertices());
    origins = new Origins(tape.vertices(), task.seeds(), account);
  }

  /** The local distances as an index that answers only sweeps. */
  static Index index(Tape tape, LocalDistances local) {
    return new Index.WithoutPairs("") {
      @Override
      public List<SolverPlan<SweepSolver>> sweeps(Task.All task) {
        return List.of(
            SolverPlan.of(
                "",
                Cost.SWEPT_MEMBER.times((double) tape.shape().fill()),
                (account, meter) -> new SingleSourceSolver(tape, local, task, account, meter)));
      }
    };
  }

  @Override
  public void all(SeedList list, boolean forward, long limit, SeedVisitor visitor) {
    seeds.hold(list);
    if (seeds.size() == 0) {
      return;
    }
    Arrays.fill(distances, INFINITY);
    for (int seed = 0; seed < seeds.size(); seed++) {
      lower(seeds.vertex(seed), seeds.offset(seed), seed);
    }
    int first = tape.first(rootOf(seeds.vertex(0)));
    int last = rootOf(seeds.vertex(seeds.size() - 1));
    for (int v = first; v <= last; v++) {
      if (distances[v] != INFINITY) {
        climb(v, forward);
      }
    }
    meter.begin("sweeping", last + 1L - first);
    for (int v = last; v >= first; v--) {
      descend(v, forward);
      meter.step(1);
      if (distances[v] != INFINITY) {
        visitor.visit(seeds.label(origins.get(v)), v, distances[v]);
      }
    }
  }

  private int rootOf(int v) {
    while (tape.parent(v) < tape.vertices()) {
      v = tape.parent(v);
    }
    return v;
  }

  private void climb(int v, boolean forward) {
    long start = local.start(v);
    for (int j = bag.moveTo(v) - 1; j >= 0; j--) {
      lower(bag.member(j), distances[v] + local.get(start, j, forward), origins.get(v));
    }
  }

  private void descend(int v, boolean forward) {
    long start = local.start(v);
    for (int j = bag.moveTo(v) - 1; j >= 0; j--) {
      int member = bag.member(j);
      lower(v, distances[member] + local.get(start, j, !forward), origins.get(member));
    }
  }

  private void lower(int v, long distance, int seed) {
    if (distance < distances[v] && MinPlus.finite(distance)) {
      distances[v] = distance;
      origins.set(v, seed);
    }
  }
}
