package dev.thimble.engine.search;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.SeedList;
import dev.thimble.spi.SweepSolver;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;

/** Breadth-first search from one end, in 33 bits a vertex. */
final class OneWayBfs implements PairSolver, SweepSolver {

  private final ArcCursor out;
  private final ArcCursor in;
  private final Meter meter;
  private final long[] seen;
  private final int[] queue;
  private int head;
  private int tail;

  OneWayBfs(Tape tape, Account account, Meter meter) {

    this.meter = meter;
    account.count(this);
    account.variables(2, 0);
    out = account.count(tape.outCursor());
    in = account.count(tape.inCursor());
    seen = account.longs(tape.vertices() / Long.SIZE + 1);
    queue = account.ints(tape.vertices());
  }

  /** Goes on from where the last pair left off, if that had the same source. */
  @Override
  public long solve(int from, int to) {
    if (tail == 0 || queue[0] != from) {
      begin();
      reach(from);
    }
    while (head < tail && !seen(to)) {
      scan(out);
    }
    return seen(to) ? 0 : MinPlus.INFINITY;
  }

  /** Each seed in turn takes what no earlier one has reached. */
  @Override
  public void all(SeedList seeds, boolean forward, long limit, SeedVisitor visitor) {
    begin();
    seeds.forEach(
        (seed, label, offset) -> {
          for (reach(seed); head < tail; scan(forward ? out : in)) {
            visitor.visit(label, queue[head], 0);
          }
        });
  }

  private void begin() {
    meter.begin("searching", 0);
    while (tail > 0) {
      seen[queue[--tail] >>> 6] = 0;
    }
    head = 0;
  }

  private void scan(ArcCursor arcs) {
    for (int a = 0, count = arcs.moveTo(queue[head++]); a < count; a++) {
      reach(arcs.end(a));
    }
    meter.step(1);
  }

  private boolean seen(int v) {
    return (seen[v >>> 6] & (1L << v)) != 0;
  }

  private void reach(int v) {
    if (!seen(v)) {
      seen[v >>> 6] |= 1L << v;
      queue[tail++] = v;
    }
  }
}
