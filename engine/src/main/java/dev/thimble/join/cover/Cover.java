package dev.thimble.join.cover;

import dev.thimble.error.BudgetException;
import dev.thimble.join.input.Condensation;
import dev.thimble.join.planar.Dipaths;
import dev.thimble.space.Account;
import dev.thimble.spi.Meter;
import java.util.Optional;

/**
 * Describes one graph's reachability by points and intervals on a line, so that a single
 * construction of the join serves every class of graph.
 *
 * <p>Each vertex has a position on the line. The relation "a reaches b" is split into
 * <em>pieces</em>, and a is called a source and b a target. Within a piece, either the sources
 * <em>hold</em> intervals and the targets are points, or the other way round. The piece contains a
 * pair just when the point lies in the interval. Any two intervals of a piece are nested or
 * disjoint, and two that start at the same position are equal.
 *
 * <p>A cover can also list the predecessors of each vertex as a few {@link PredecessorRanges} of
 * the line.
 */
public abstract sealed class Cover permits LayerCover, ChainCover, PlanarCover {
  /**
   * Finding planar separators costs about one pass over the graph for this many of their rounds.
   */
  private static final int ROUNDS_PER_PASS = 4;

  final Condensation dag;

  Cover(Condensation dag, Account account) {
    this.dag = dag;
    account.count(this);
    account.variables(16, 1);
  }

  /**
   * Recognises the graph's class, and covers it. This succeeds in any budget that has room for a
   * cover by chains. If planar separators would not fit, it uses chains and the {@link #kind} says
   * so.
   *
   * @param passes roughly how many passes over the graph the caller will spend on a smaller cover
   * @param separatorHandicap a planar graph keeps its chains unless their {@link #load} is more
   *     than this many times that of its separators
   */
  public static Cover of(
      Condensation dag, long passes, int separatorHandicap, Account account, Meter meter) {
    if (account.measuring()) {
      // The largest cover is one with a chain for each component, so a dry run measures that.
      return new ChainCover(dag, passes, "", account, meter);
    }
    Account attempt = account.child("layers");
    Optional<LayerCover> layers = LayerCover.of(dag, attempt, meter);
    if (layers.isPresent()) {
      return layers.get();
    }
    attempt.close();
    attempt = account.child("separators");
    // When chains compete with separators, they are given only as many passes as the separators
    // take.
    int planarPasses = Dipaths.mostRounds(dag.count()) / ROUNDS_PER_PASS;
    long phases = passes;
    String remark = "";
    try {
      Optional<PlanarCover> planar =
          passes < planarPasses ? Optional.empty() : PlanarCover.of(dag, attempt, meter);
      if (planar.isPresent()) {
        if (beatsChains(planar.get(), planarPasses, separatorHandicap, attempt, meter)) {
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
      Cover planar, long passes, int separatorHandicap, Account account, Meter meter) {
    long most = separatorHandicap * planar.load(Long.MAX_VALUE, account, meter);
    try (Account trial = account.child("chains")) {
      Cover chains = new ChainCover(planar.dag, passes, "", trial, meter);
      return chains.load(most, trial, meter) > most;
    }
  }

  /**
   * Counts the sources and targets of all pieces. The size of a join grows with this number.
   *
   * <p>It returns {@link Long#MAX_VALUE} as soon as the count passes {@code most}, or a target is
   * in more pieces than separators could put it in. So chains that win against separators also meet
   * the paper's bounds for planar graphs.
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

  /** The graph's class, in the words of the summary line. */
  public abstract String kind();

  final String ofComponents(String shape) {
    return dag.count() < dag.tape().vertices() ? shape + " of strong components" : shape;
  }

  /** The number of pieces. */
  public abstract int pieces();

  /**
   * Selects the piece that {@link #candidates}, {@link #candidate}, {@link #sourcesHold}, {@link
   * #low} and {@link #high} describe.
   */
  public abstract void select(int piece, Meter meter);

  /**
   * The number of candidates. They include every source and target of the piece, and perhaps other
   * components.
   */
  public int candidates() {
    return dag.count();
  }

  /** The component that is the candidate at this index. */
  public int candidate(int index) {
    return index;
  }

  /** Whether the sources hold the intervals, rather than the targets. */
  public abstract boolean sourcesHold();

  /**
   * The point of component c as a source or as a target, or the start of its interval if it holds
   * one. It is negative if c does not have that role in the piece.
   */
  public abstract int low(int c, boolean source);

  /** The position after the interval that a component holds. */
  public abstract int high(int c);

  /** Every vertex's ranges; empty if there would be more than {@code most} in all. */
  public abstract Optional<PredecessorRanges> ranges(long most, Account account, Meter meter);

  /** Where each vertex stands on the line. */
  public abstract Positions positions(Account account, Meter meter);

  /**
   * The positions on a line where each vertex stands once, and the vertices of component c stand
   * together from {@code starts[c]} on.
   */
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
