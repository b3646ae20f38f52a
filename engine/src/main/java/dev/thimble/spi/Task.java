package dev.thimble.spi;

import dev.thimble.tape.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * A kind of query, with the sizes that its solver needs room for. Any index serves any task: by a
 * solver of its own if it has one, and otherwise by a shared one that only asks it pairs.
 *
 * @param <S> the kind of solver that answers it
 */
public sealed interface Task<S> {
  /** Pairs that come one at a time. */
  static Pairs pair() {
    return Pairs.inBatchesOf(1);
  }

  /** Shortest paths. */
  static Paths path() {
    return new Paths();
  }

  /** All that one vertex reaches. */
  static All all() {
    return new All(1, 0);
  }

  /** The index's own solvers for this task. One that can grow takes no more than {@code room}. */
  List<SolverPlan<S>> ownSolvers(Index index, long room);

  /** The shared solver, which asks the index pairs and takes about {@code room} bits at most. */
  SolverPlan<S> byPairs(Index index, Tape tape, Problem problem, long room);

  /**
   * The quickest solver that fits {@code room} bits or, if none does, the smallest. It goes by
   * pairs if the index has no solver of its own, or if none fits and the request allows it.
   */
  default SolverPlan<S> solver(Index index, Tape tape, Request request, long room) {
    List<SolverPlan<S>> own = ownSolvers(index, room);
    if (own.isEmpty()) {
      return byPairs(index, tape, request.problem(), room);
    }
    SolverPlan<S> best = SolverPlan.best(own, room);
    boolean mayFallBack =
        (request.fallsBackToPairs() || isMadeOfPairs()) && !(index instanceof Index.WithoutPairs);
    if (best.bits() <= room || !mayFallBack) {
      return best;
    }
    SolverPlan<S> shared = byPairs(index, tape, request.problem(), room);
    return shared.bits() < best.bits() ? shared : best;
  }

  /** Whether the query names all its pairs, so that asking each of them is a fair way to answer. */
  default boolean isMadeOfPairs() {
    return this instanceof Pairs || this instanceof Nearest;
  }

  /** What each of so many threads gets of it. */
  default Task<S> sharedBy(int threads) {
    return this;
  }

  /**
   * Distances, or reachability, between given pairs.
   *
   * @param atOnce how many can be read before the first must be answered
   * @param columns the length of a row, if the pairs are a table's; otherwise 0
   * @param buffered whether they must wait in a {@link Batch}, as they do for several threads
   */
  record Pairs(long atOnce, int columns, boolean buffered) implements Task<PairSolver> {
    // The pairs that a thread gets at a time. More of them make waking it a smaller share.
    private static final int LEAST_BUFFER = 16;
    private static final int MOST_BUFFER = 1024;

    /** Pairs that come so many at a time. */
    public static Pairs inBatchesOf(long count) {
      return new Pairs(count, 0, false);
    }

    /** The pairs of a table, row by row. */
    public static Pairs table(long rows, int columns) {
      return new Pairs(rows * columns, columns, false);
    }

    @Override
    public Pairs sharedBy(int threads) {
      return threads == 1 || atOnce == 1
          ? this
          : new Pairs(Math.max(2, (atOnce - 1) / threads + 1), columns, true);
    }

    @Override
    public List<SolverPlan<PairSolver>> ownSolvers(Index index, long room) {
      if (!buffered) {
        return index.pairs(this, room);
      }
      int least = (int) Math.min(atOnce, LEAST_BUFFER);
      int most = (int) Math.min(atOnce, MOST_BUFFER);
      List<SolverPlan<PairSolver>> solvers = new ArrayList<>();
      for (SolverPlan<PairSolver> own : index.pairs(this, Math.max(0, room - Batch.bits(least)))) {
        solvers.add(own.batch() > 1 ? own : SolverPlan.largest(least, most, room, own::withBatch));
      }
      return solvers;
    }

    @Override
    public SolverPlan<PairSolver> byPairs(Index index, Tape tape, Problem problem, long room) {
      return SolverPlan.best(ownSolvers(index, room), room);
    }
  }

  /** Shortest paths between given pairs. The problem must be {@link Problem#DISTANCE}. */
  record Paths() implements Task<PathSolver> {
    @Override
    public List<SolverPlan<PathSolver>> ownSolvers(Index index, long room) {
      return index.paths();
    }

    @Override
    public SolverPlan<PathSolver> byPairs(Index index, Tape tape, Problem problem, long room) {
      return ByPairs.paths(index, tape, room);
    }
  }

  /** Every vertex that a {@link SeedList} of this size and greatest offset reaches. */
  record All(int seeds, long mostOffset) implements Task<SweepSolver> {
    @Override
    public List<SolverPlan<SweepSolver>> ownSolvers(Index index, long room) {
      return index.sweeps(this);
    }

    @Override
    public SolverPlan<SweepSolver> byPairs(Index index, Tape tape, Problem problem, long room) {
      return ByPairs.all(index, tape, problem, this, room);
    }
  }

  /**
   * The {@code count} nearest to each source, of a {@link SeedList} of so many targets. The problem
   * must be {@link Problem#DISTANCE}.
   */
  record Nearest(int targets, long mostOffset, int count) implements Task<NearestSolver> {
    @Override
    public List<SolverPlan<NearestSolver>> ownSolvers(Index index, long room) {
      return index.nearest(this);
    }

    @Override
    public SolverPlan<NearestSolver> byPairs(Index index, Tape tape, Problem problem, long room) {
      return ByPairs.nearest(index, this, room);
    }
  }
}
