package dev.thimble.spi;

import java.util.List;
import java.util.function.ObjLongConsumer;

/**
 * What an engine prepares before any query; perhaps nothing. It is immutable, so threads share it.
 *
 * <p>An index must answer pairs. For any other {@link Task} it may offer solvers of its own, and
 * otherwise gets a shared one that asks it pairs. Where it offers several, a plan that keeps room
 * for that task keeps it for the first. These methods are also called on the empty index of a
 * {@link Account#measure dry run}, which is how a plan learns the solvers' sizes.
 */
@FunctionalInterface
public interface Index {
  /** The ways to answer pairs. A solver that can use more memory takes up to {@code room} bits. */
  List<SolverPlan<PairSolver>> pairs(Task.Pairs task, long room);

  /** Its own ways to find shortest paths. */
  default List<SolverPlan<PathSolver>> paths() {
    return List.of();
  }

  /** Its own ways to find all that some seeds reach. */
  default List<SolverPlan<SweepSolver>> sweeps(Task.All task) {
    return List.of();
  }

  /** Its own ways to find the nearest of some targets. */
  default List<SolverPlan<NearestSolver>> nearest(Task.Nearest task) {
    return List.of();
  }

  /** Its parameters, for people to read; may be empty. */
  default String settings() {
    return "";
  }

  /** Passes on the numbers that are saved beside the columns, for {@link SavingEngine#restore}. */
  default void facts(ObjLongConsumer<String> facts) {}

  /** An index that has one way to answer pairs, and nothing else. */
  static Index of(SolverPlan<PairSolver> pairs) {
    return (task, room) -> List.of(pairs);
  }

  /** An index that was made for other work than pairs. It has only the solvers that are added. */
  class WithoutPairs implements Index {
    private final String settings;

    /** With the parameters, or the outcome, for people to read. */
    public WithoutPairs(String settings) {
      this.settings = settings;
    }

    @Override
    public List<SolverPlan<PairSolver>> pairs(Task.Pairs task, long room) {
      return List.of();
    }

    @Override
    public String settings() {
      return settings;
    }
  }
}
