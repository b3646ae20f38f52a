package dev.thimble.engine.search;

import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import dev.thimble.spi.MinPlus;
import dev.thimble.spi.PairSolver;
import dev.thimble.tape.ArcCursor;
import dev.thimble.tape.Tape;

/**
 * Breadth-first search from both ends, until they touch or one runs dry. No vertex is on both
 * sides, so their queues grow towards each other in one array: 34 bits a vertex.
 */
final class TwoWayBfs implements PairSolver {

  private static final int FORWARD = 1;
  private static final int BACKWARD = 2;
  private static final int LONGEST_TURN = 256;

  private final ArcCursor out;
  private final ArcCursor in;
  private final Meter meter;
  private final long[] sides;
  private final int[] queue;

  /** By side: the next vertex to scan, and the next free place. */
  private final int[] heads;

  private final int[] tails;

  TwoWayBfs(Tape tape, Account account, Meter meter) {

    this.meter = meter;
    account.count(this);
    account.variables(12, 1);
    out = account.count(tape.outCursor());
    in = account.count(tape.inCursor());
    sides = account.longs(tape.vertices() / 32 + 1);
    queue = account.ints(tape.vertices());
    heads = account.ints(BACKWARD + 1);
    tails = account.ints(BACKWARD + 1);
    account.unlessMeasuring(() -> tails[BACKWARD] = queue.length - 1);
  }

  @Override
  public long solve(int from, int to) {
    if (from == to) {
      return 0;
    }
    meter.begin("searching", 0);
    forget();
    begin(FORWARD, from, 0, 1);
    begin(BACKWARD, to, queue.length - 1, -1);
    for (int turn = 1; ; turn = Math.min(2 * turn, LONGEST_TURN)) {
      int forwardWaiting = tails[FORWARD] - heads[FORWARD];
      int backwardWaiting = heads[BACKWARD] - tails[BACKWARD];
      if (forwardWaiting == 0 || backwardWaiting == 0) {
        return MinPlus.INFINITY;
      }
      // The smaller frontier is cheaper to grow. The sides still take turns while their sizes
      // are close, so that a side which would soon run dry is not kept waiting.
      if ((forwardWaiting <= 2L * backwardWaiting + LONGEST_TURN && scan(out, FORWARD, 1, turn))
          || (backwardWaiting <= 2L * forwardWaiting + LONGEST_TURN
              && scan(in, BACKWARD, -1, turn))) {
        return 0;
      }
    }
  }

  private void forget() {
    for (int i = 0; i < tails[FORWARD]; i++) {
      sides[queue[i] >>> 5] = 0;
    }
    for (int i = tails[BACKWARD] + 1; i < queue.length; i++) {
      sides[queue[i] >>> 5] = 0;
    }
  }

  private void begin(int side, int v, int place, int direction) {
    sides[v >>> 5] |= (long) side << (2 * v);
    queue[place] = v;
    heads[side] = place;
    tails[side] = place + direction;
  }

  /** Scans up to {@code limit} vertices of one side, and says whether it touched the other. */
  private boolean scan(ArcCursor arcs, int side, int direction, int limit) {
    int head = heads[side];
    int tail = tails[side];
    int scanned = 0;
    boolean touched = false;
    for (; scanned < limit && head != tail && !touched; scanned++, head += direction) {
      int u = queue[head];
      for (int a = 0, count = arcs.moveTo(u); a < count; a++) {
        int v = arcs.end(a);
        int seen = (int) (sides[v >>> 5] >>> (2 * v)) & 3;
        if (seen == 0) {
          sides[v >>> 5] |= (long) side << (2 * v);
          queue[tail] = v;
          tail += direction;
        } else if (seen != side) {
          touched = true;
          break;
        }
      }
    }
    heads[side] = head;
    tails[side] = tail;
    meter.step(scanned);
    return touched;
  }
}
