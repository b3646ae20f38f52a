package dev.thimble.spi;

import dev.thimble.space.Account;
import dev.thimble.store.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * One way in which an index can answer a {@link Task}. Its size and time are known before any
 * solver is made.
 *
 * @param <S> the kind of solver
 */
public final class SolverPlan<S> {
  /** Makes one thread's solver. It takes all its storage from the account now, and none later. */
  @FunctionalInterface
  public interface Factory<S> {
    /** Under a {@link Account#measuring dry run} the solver is never asked anything. */
    S open(Account account, Meter meter);
  }

  /** Where a size was guessed too high, each further guess is this part of the last. */
  private static final double SHRINKING = 0.95;

  private final String settings;
  private final Forecast query;
  private final Factory<S> factory;
  private final int batch;
  private final boolean byPairs;

  /** Negative until it is measured, since measuring may take a pass over the tree. */
  private volatile long bits = -1;

  private SolverPlan(
      String settings, Forecast query, Factory<S> factory, int batch, boolean byPairs) {
    this.settings = settings;
    this.query = query;
    this.factory = factory;
    this.batch = batch;
    this.byPairs = byPairs;
  }

  /**
   * A solver that takes one query at a time.
   *
   * @param settings its parameters for people to read; may be empty
   * @param query the work of a mean query
   */
  public static <S> SolverPlan<S> of(String settings, Forecast query, Factory<S> factory) {
    return new SolverPlan<>(settings, query, factory, 1, false);
  }

  /** The same for one of the shared solvers, which ask nothing but pairs. */
  static <S> SolverPlan<S> ofPairs(String settings, Forecast query, Factory<S> factory) {
    return new SolverPlan<>(settings, query, factory, 1, true);
  }

  /** The same solver, which is handed so many pairs at once. Their {@link Batch} is counted. */
  public SolverPlan<S> withBatch(int pairs) {
    return new SolverPlan<>(settings, query, factory, pairs, byPairs);
  }

  /** The same, with each solver wrapped in one that takes no memory of its own. */
  public SolverPlan<S> wrapped(UnaryOperator<S> wrapper) {
    return new SolverPlan<>(
        settings, query, (account, meter) -> wrapper.apply(open(account, meter)), batch, byPairs);
  }

  /** The quickest of these that fits {@code room} bits or, if none does, the smallest. */
  public static <S> SolverPlan<S> best(List<SolverPlan<S>> plans, long room) {
    List<SolverPlan<S>> byTime = new ArrayList<>(plans);
    byTime.sort(Comparator.comparingDouble(plan -> plan.query.nanos()));
    SolverPlan<S> smallest = byTime.get(0);
    for (SolverPlan<S> plan : byTime) {
      if (plan.bits() <= room) {
        return plan;
      }
      smallest = plan.bits() < smallest.bits() ? plan : smallest;
    }
    return smallest;
  }

  /**
   * Of solvers whose bits grow about evenly with a size, nearly the largest that fits {@code room}.
   * It has the size {@code least} if none does.
   */
  public static <S> SolverPlan<S> largest(
      int least, int most, long room, IntFunction<SolverPlan<S>> ofSize) {
    SolverPlan<S> plan = ofSize.apply(most);
    if (plan.bits() <= room || most <= least) {
      return plan;
    }
    long leastBits = ofSize.apply(least).bits();
    double share = Math.max(0, room - leastBits) / (double) Math.max(1, plan.bits() - leastBits);
    for (int more = (int) ((most - least) * share); ; more = (int) (more * SHRINKING)) {
      plan = ofSize.apply(least + more);
      if (more == 0 || plan.bits() <= room) {
        return plan;
      }
    }
  }

  /** Makes a solver. */
  public S open(Account account, Meter meter) {
    return factory.open(account, meter);
  }

  /** What one solver takes, with its batch. */
  public long bits() {
    if (bits < 0) {
      bits =
          Account.measure(account -> open(account, new Meter(Progress.NONE)))
              + (batch > 1 ? Batch.bits(batch) : 0);
    }
    return bits;
  }

  /** The parameters for people to read, after those of the index that it works on. */
  public String settingsOn(Index index) {
    boolean both = !index.settings().isEmpty() && !settings.isEmpty();
    return index.settings() + (both ? ", " : "") + settings;
  }

  /** The work of a mean query. */
  public Forecast query() {
    return query;
  }

  /** How many pairs the solver is handed at once. */
  public int batch() {
    return batch;
  }

  /** Whether this is a shared solver, which answers another task by asking pairs. */
  public boolean byPairs() {
    return byPairs;
  }
}
