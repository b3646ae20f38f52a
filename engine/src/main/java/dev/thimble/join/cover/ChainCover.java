package dev.thimble.join.cover;

import static dev.thimble.join.input.Condensation.NONE;

import dev.thimble.join.input.Condensation;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import java.util.Arrays;
import java.util.Optional;

/**
 * Covers any graph by dipaths (Section 3.6), in 7 words a component and one more to build.
 *
 * <p>The dipaths are taken in the transitive closure, where they are called <em>chains</em>. By
 * Dilworth's theorem the fewest chains are as many as the largest antichain has nodes, which is
 * never more than the paper's κ.
 *
 * <p>Each chain is a piece. A source on it holds the rest of the chain, and a target v is the point
 * from_v: the chain's last node that reaches v. Those points are found anew for each piece, so that
 * space does not grow with κ.
 */
public final class ChainCover extends Cover {
  private final Condensation.Neighbours successors;
  private final Condensation.Neighbours predecessors;

  /** The position of each component's first vertex. */
  private final int[] starts;

  /** The node before each one on its chain. */
  private final int[] previous;

  private final int[] chainOf;
  private final int[] lastNodes;

  /** Chain i has the positions from {@code bounds[i]} up to {@code bounds[i + 1]}. */
  private final int[] bounds;

  /** The node from which the current search found each one that is in the queue. */
  private final int[] from;

  private final int[] queue;
  private final int chains;

  /** Added to the {@link #kind}, to tell the user why no better class was tried. */
  private final String remark;

  private int queued;
  private int selected;

  ChainCover(Condensation dag, long mostPhases, String remark, Account account, Meter meter) {
    super(dag, account);
    this.remark = remark;
    successors = dag.successors();
    predecessors = dag.predecessors();
    starts = account.ints(dag.count());
    previous = account.ints(dag.count());
    chainOf = account.ints(dag.count());
    from = account.ints(dag.count());
    queue = account.ints(dag.count());
    Arrays.fill(previous, NONE);
    Arrays.fill(from, NONE);
    try (Account scratch = account.child("chains")) {
      int[] next = scratch.ints(dag.count());
      chains = account.measuring() ? dag.count() : matchIntoChains(next, mostPhases, meter);
      lastNodes = account.ints(chains);
      bounds = account.ints(chains + 1L);
      if (account.measuring()) {
        return;
      }
      for (int c = 0, chain = 0, position = 0; c < dag.count(); c++) {
        if (previous[c] == NONE) {
          for (int d = c; d != NONE; d = next[d]) {
            chainOf[d] = chain;
            lastNodes[chain] = d;
            starts[d] = position;
            position += dag.size(d);
          }
          bounds[++chain] = position;
        }
      }
    }
  }

  /**
   * Builds the chains by Fulkerson's method, a maximum matching of nodes to their ancestors, and
   * returns their number. The searches of one phase share their marks, so a phase takes linear
   * time. If a phase adds no link, the number of chains is the least possible.
   */
  private int matchIntoChains(int[] next, long mostPhases, Meter meter) {
    meter.begin("covering a graph by chains", 0);
    Arrays.fill(next, NONE);
    int count = dag.count();
    int before = count + 1;
    for (long phase = 0; count < before && phase < mostPhases; phase++) {
      before = count;
      for (int c = 0; c < dag.count(); c++) {
        if (previous[c] == NONE && augment(c, next, meter)) {
          count--;
        }
      }
      clearSearch();
    }
    return count;
  }

  /**
   * Looks for an augmenting path: an ancestor to put before the first node of a chain, a new
   * ancestor for the node that loses that one, and so on. Returns whether it found one.
   */
  private boolean augment(int first, int[] next, Meter meter) {
    int head = queued;
    int free = offerPredecessors(first, first, next);
    while (free == NONE && head < queued) {
      int taken = queue[head++];
      free = offerPredecessors(taken, from[taken], next);
      if (free == NONE) {
        free = offerPredecessors(next[taken], next[taken], next);
      }
      meter.step(1);
    }
    meter.step(1);
    for (int c = free; c != NONE; ) {
      int seeker = from[c];
      int displaced = previous[seeker];
      previous[seeker] = c;
      next[c] = seeker;
      c = displaced;
    }
    return free != NONE;
  }

  /**
   * Queues the unmarked predecessors of c as possible ancestors for the node {@code seeker}. It
   * stops at the first one that ends a chain, and returns that one, or NONE.
   */
  private int offerPredecessors(int c, int seeker, int[] next) {
    for (int p = predecessors.first(c); p != NONE; p = predecessors.next()) {
      if (visit(p, seeker) && next[p] == NONE) {
        return p;
      }
    }
    return NONE;
  }

  private boolean visit(int c, int origin) {
    if (from[c] != NONE) {
      return false;
    }
    from[c] = origin;
    queue[queued++] = c;
    return true;
  }

  private void clearSearch() {
    while (queued > 0) {
      from[queue[--queued]] = NONE;
    }
  }

  @Override
  public String kind() {
    return "digraph of " + pieces() + (pieces() == 1 ? " chain" : " chains") + remark;
  }

  @Override
  public int pieces() {
    return chains;
  }

  /** The piece in which a component is a source. */
  public int chainOf(int c) {
    return chainOf[c];
  }

  /**
   * Searches from each node of the chain, the last one first, so that every target is found from
   * the last node that reaches it. The time is linear in what the chain reaches.
   */
  @Override
  public void select(int piece, Meter meter) {
    clearSearch();
    selected = piece;
    for (int z = lastNodes[piece], head = 0; z != NONE; z = previous[z]) {
      for (visit(z, z); head < queued; head++) {
        for (int d = successors.first(queue[head]); d != NONE; d = successors.next()) {
          visit(d, z);
        }
        meter.step(1);
      }
    }
  }

  @Override
  public int candidates() {
    return queued;
  }

  @Override
  public int candidate(int index) {
    return queue[index];
  }

  @Override
  public boolean sourcesHold() {
    return true;
  }

  @Override
  public int low(int c, boolean source) {
    if (source) {
      return chainOf[c] == selected ? starts[c] : NONE;
    }
    return from[c] == NONE ? NONE : starts[from[c]];
  }

  @Override
  public int high(int c) {
    return bounds[selected + 1];
  }

  /**
   * A node has one range for each chain that reaches it. The range on its own chain comes first.
   */
  @Override
  public Optional<PredecessorRanges> ranges(long most, Account account, Meter meter) {
    meter.begin("searching from each chain", 0);
    int n = dag.tape().vertices();
    long count = (long) n - dag.count();
    for (int chain = 0; chain < pieces() && count <= most; chain++) {
      select(chain, meter);
      count += queued;
    }
    if (count > most) {
      return Optional.empty();
    }
    PredecessorRanges ranges = new PredecessorRanges(count, n, account);
    for (int c = 0; c < dag.count(); c++) {
      ranges.add(dag, c, bounds[chainOf[c]], starts[c] + dag.size(c));
    }
    for (int chain = 0; chain < pieces(); chain++) {
      select(chain, meter);
      for (int i = 0; i < queued; i++) {
        int c = queue[i];
        if (chainOf[c] != chain) {
          ranges.add(dag, c, bounds[chain], starts[from[c]] + dag.size(from[c]));
        }
      }
    }
    return Optional.of(ranges);
  }

  @Override
  public Positions positions(Account account, Meter meter) {
    return positionsFrom(starts, account);
  }
}
