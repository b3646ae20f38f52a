package dev.thimble.join.cover;

import dev.thimble.error.BudgetException;
import dev.thimble.join.input.Condensation;
import dev.thimble.join.planar.Dipaths;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import java.util.Optional;

/**
 * One graph's reachability as geometry, so that a single construction serves every class.
 *
 * <p>The vertices stand on a line. The relation "a reaches b" is the union of some <em>pieces</em>.
 * In a piece one end of a pair is a point, the other <em>holds</em> an interval, and the piece has
 * the pair just when the point lies in the interval. The intervals of a piece are nested or
 * disjoint, and those that start together are equal.
 *
 * <p>Seen from b alone, the same relation is a few {@link PredecessorRanges} of the line.
 */
public abstract sealed class Cover permits LayerCover, ChainCover, PlanarCover {

  final Condensation dag;

  Cover(Condensation dag, Account account) {
    this.dag = dag;
    account.count(this);
    account.variables(16, 1);
  }

  /**
   * Recognises the graph's class, and covers it. That never needs more space than a cover by chains
   * does: where separators would not fit, the {@link #kind} says so.
   *
   * @param passes about how many passes over the graph a small cover is worth
   * @param handicap a planar graph keeps its chains unless their {@link #load} is more than this
   *     many times that of its separators
   */
  public static Cover of(
      Condensation dag, long passes, int handicap, Account account, Meter meter) {
    if (account.measuring()) {
      // No cover is larger than one by a chain for each component.
      return new ChainCover(dag, passes, "", account, meter);
    }
    Account attempt = account.child("layers");
    Optional<LayerCover> layers = LayerCover.of(dag, attempt, meter);
    if (layers.isPresent()) {
      return layers.get();
    }
    attempt.close();
    attempt = account.child("separators");
    // Separators take a few passes for each halving, and chains get no more to beat them.
    int planarPasses = Dipaths.mostRounds(dag.count()) / 4;
    long phases = passes;
    String remark = "";
    try {
      Optional<PlanarCover> planar =
          passes < planarPasses ? Optional.empty() : PlanarCover.of(dag, attempt, meter);
      if (planar.isPresent()) {
        if (beatsChains(planar.get(), planarPasses, handicap, attempt, meter)) {
          return planar.get();
        }
        phases = planarPasses;
      }
    } catch (BudgetException e) {
      remark = " (no room to try planar separators)";
    }
    attempt.close();
    return new ChainCover(dag, phases, remark, account.child("chains"), meter);
  }

  private static boolean beatsChains(
      Cover planar, long passes, int handicap, Account account, Meter meter) {
    long most = handicap * planar.load(Long.MAX_VALUE, account, meter);
    try (Account trial = account.child("chains")) {
      Cover chains = new ChainCover(planar.dag, passes, "", trial, meter);
      return chains.load(most, trial, meter) > most;
    }
  }

  /**
   * How many sources and targets the pieces have in all, which the size of a join follows. It is
   * {@link Long#MAX_VALUE} once it passes {@code most}, or if a target is in more pieces than
   * separators could have. So whichever cover is the lighter keeps the planar bounds.
   */
  private long load(long most, Account account, Meter meter) {
    meter.begin("comparing two covers", 0);
    try (Account scratch = account.child("separators")) {
      int[] memberships = scratch.ints(dag.count());
      long load = 0;
      for (int piece = 0; piece < pieces(); piece++) {
        select(piece, meter);
        for (int i = 0; i < candidates(); i++) {
          int c = candidate(i);
          int asTarget = low(c, false) < 0 ? 0 : 1;
          memberships[c] += asTarget;
          load += (long) dag.size(c) * (asTarget + (low(c, true) < 0 ? 0 : 1));
          if (load > most || memberships[c] > Dipaths.mostRounds(dag.count())) {
            return Long.MAX_VALUE;
          }
        }
      }
      return load;
    }
  }

  /** The graph that is covered. */
  public final Condensation dag() {
    return dag;
  }

  /** The graph's class, for people. */
  public abstract String kind();

  final String ofComponents(String shape) {
    return dag.count() < dag.tape().vertices() ? shape + " of strong components" : shape;
  }

  /** The number of pieces. */
  public abstract int pieces();

  /** Turns to a piece, of which the next five methods then speak. */
  public abstract void select(int piece, Meter meter);

  /** The length of a list that has all of the piece's components, and perhaps others. */
  public int candidates() {
    return dag.count();
  }

  public int candidate(int index) {
    return index;
  }

  /** Whether the sources hold the intervals, rather than the targets. */
  public abstract boolean sourcesHold();

  /** A source's or a target's point, or the start of its interval; negative if it has none. */
  public abstract int low(int c, boolean source);

  /** The position after the interval that a component holds. */
  public abstract int high(int c);

  /** Every vertex's ranges; empty if there would be more than {@code most} in all. */
  public abstract Optional<PredecessorRanges> ranges(long most, Account account, Meter meter);

  /** Where each vertex stands on the line. */
  public abstract Positions positions(Account account, Meter meter);

  /** For a line that has each vertex once, and each component's together from its start. */
  final Positions positionsFrom(int[] starts, Account account) {
    int n = dag.tape().vertices();
    Positions positions = new Positions(dag, n, n, account);
    for (int c = 0; c < dag.count(); c++) {
      for (int i = 0; i < dag.size(c); i++) {
        positions.set(dag.member(c, i), starts[c] + i);
      }
    }
    return positions;
  }
}
