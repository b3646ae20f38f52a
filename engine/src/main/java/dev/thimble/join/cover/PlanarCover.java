package dev.thimble.join.cover;

import static dev.thimble.join.input.Condensation.NONE;

import dev.thimble.join.input.Condensation;
import dev.thimble.join.planar.DipathSeparators;
import dev.thimble.join.planar.Dipaths;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Covers a planar graph by Thorup's separator {@link Dipaths} (Section 3.5), in 6.75 words a
 * component. Building takes up to 25.
 *
 * <p>Each round is a piece, so there are O(log n). A path belongs to the earliest round that it
 * meets. On a dipath Q of that round, a source a is the point to_a[Q], the first node that it
 * reaches. A target b holds the interval from the first node of Q to from_b[Q], the last node that
 * reaches it. Those are found anew for each piece, so that space stays linear. A pair may be in
 * several pieces.
 */
public final class PlanarCover extends Cover {
  private final Dipaths dipaths;
  private final int[] to;
  private final int[] from;

  /** For each target, the position after the dipath that reaches it. */
  private final int[] ends;

  private final int[] queue;
  private int phase;
  private int round;

  private PlanarCover(Condensation dag, Dipaths dipaths, Account account) {
    super(dag, account);
    this.dipaths = dipaths;
    to = account.ints(dag.count());
    from = account.ints(dag.count());
    ends = account.ints(dag.count());
    queue = account.ints(dag.count());
  }

  /** The cover; empty if the components are not planar. */
  static Optional<PlanarCover> of(Condensation dag, Account account, Meter meter) {
    return DipathSeparators.find(dag, account, meter)
        .map(dipaths -> new PlanarCover(dag, dipaths, account));
  }

  @Override
  public String kind() {
    return ofComponents("planar digraph");
  }

  @Override
  public int pieces() {
    return dipaths.allRounds();
  }

  @Override
  public void select(int piece, Meter meter) {
    phase = piece < dipaths.firstPhaseRounds() ? 0 : 1;
    round = piece - phase * dipaths.firstPhaseRounds();
    Arrays.fill(to, NONE);
    Arrays.fill(from, NONE);
    int limit = phase == 0 ? dag.count() : dipaths.length();
    for (int start = phase * dag.count(), end; start < limit; start = end) {
      end = dipaths.end(start);
      if (dipaths.round(phase, dipaths.node(start)) == round) {
        for (int i = 0; i < end - start; i++) {
          search(end - 1 - i, dag.predecessors(), to, end, meter);
          search(start + i, dag.successors(), from, end, meter);
        }
      }
    }
    meter.work(dag.count());
  }

  /**
   * Searches from the node at a position, and records that position for each node that no earlier
   * search found. It stays within the band, and avoids the dipaths of earlier rounds.
   */
  private void search(
      int position, Condensation.Neighbours around, int[] found, int end, Meter meter) {
    int origin = dipaths.node(position);
    found[origin] = position;
    queue[0] = origin;
    for (int head = 0, tail = 1; head < tail; head++) {
      ends[queue[head]] = end;
      for (int c = around.first(queue[head]); c != NONE; c = around.next()) {
        if (found[c] == NONE
            && dipaths.sameBand(phase, origin, c)
            && dipaths.round(phase, c) >= round) {
          found[c] = position;
          queue[tail++] = c;
        }
      }
      meter.step(1);
    }
  }

  @Override
  public boolean sourcesHold() {
    return false;
  }

  /**
   * Phase 1 is needed only for paths from an odd layer to an even one. Phase 0 covers the others.
   */
  @Override
  public int low(int c, boolean source) {
    if (phase == 1 && dipaths.inOddLayer(c) != source) {
      return NONE;
    }
    return source ? to[c] : from[c];
  }

  @Override
  public int high(int c) {
    return ends[c];
  }

  /** A vertex has a range for each piece in which it is a target. */
  @Override
  public Optional<PredecessorRanges> ranges(long most, Account account, Meter meter) {
    long entries = countEntries(false, meter);
    if (entries > most) {
      return Optional.empty();
    }
    PredecessorRanges ranges = new PredecessorRanges(entries, dag.tape().vertices(), account);
    forEach(false, c -> ranges.add(dag, c, from[c], ends[c]), meter);
    return Optional.of(ranges);
  }

  /** A vertex has a position for each piece in which it is a source. */
  @Override
  public Positions positions(Account account, Meter meter) {
    Positions positions = new Positions(dag, countEntries(true, meter), dipaths.length(), account);
    forEach(true, c -> positions.add(dag, c, to[c]), meter);
    return positions;
  }

  /**
   * The entries that the lists need: one for each vertex, and one for each piece after the first in
   * which a component is a source (or a target).
   */
  private long countEntries(boolean source, Meter meter) {
    return forEach(source, c -> {}, meter) - dag.count() + dag.tape().vertices();
  }

  /**
   * Selects each piece in turn, and calls the action for its sources or its targets. Returns the
   * number of calls.
   */
  private long forEach(boolean source, IntConsumer action, Meter meter) {
    meter.begin("searching from each separator", 0);
    long count = 0;
    for (int piece = 0; piece < pieces(); piece++) {
      select(piece, meter);
      for (int c = 0; c < dag.count(); c++) {
        if (low(c, source) != NONE) {
          action.accept(c);
          count++;
        }
      }
    }
    return count;
  }
}
