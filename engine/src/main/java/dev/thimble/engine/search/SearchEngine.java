package dev.thimble.engine.search;

import dev.thimble.counted.Frontier;
import dev.thimble.space.Account;
import dev.thimble.spi.Cost;
import dev.thimble.spi.Engine;
import dev.thimble.spi.Forecast;
import dev.thimble.spi.Index;
import dev.thimble.spi.Meter;
import dev.thimble.spi.NearestSolver;
import dev.thimble.spi.PairSolver;
import dev.thimble.spi.PathSolver;
import dev.thimble.spi.Plan;
import dev.thimble.spi.Problem;
import dev.thimble.spi.Request;
import dev.thimble.spi.SolverPlan;
import dev.thimble.spi.SweepSolver;
import dev.thimble.spi.Task;
import dev.thimble.tape.GraphProfile;
import dev.thimble.tape.Tape;
import java.util.List;

/**
 * The baseline, in O(n) space, which ignores the decomposition: breadth-first search or Dijkstra's
 * algorithm, from both ends for a pair. With negative arcs, Bellman-Ford runs once for Johnson's
 * potentials.
 */
public final class SearchEngine implements Engine {
  /** The name after {@code --engine}. */
  public static final String NAME = "search";

  /** The words that Dijkstra's algorithm clears for each vertex, on each side that it searches. */
  private static final double FRONTIER_WORDS = 3;

  /** The same for a breadth-first search, whose two sides share them. */
  private static final double QUEUE_WORDS = 0.5;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean needsDecomposition(Request request) {
    return false;
  }

  @Override
  public Plan plan(Tape tape, Request request) {
    if (request.problem() == Problem.REACH) {
      Forecast clearing = Cost.CLEARED_WORD.times(QUEUE_WORDS * tape.vertices());
      return Plan.of(this, tape, request, clearing, (account, meter) -> new BreadthFirst(tape));
    }
    boolean negative = tape.leastWeight() < 0;
    int sides = request.task() instanceof Task.Pairs ? 2 : 1;
    return Plan.of(
        this,
        tape,
        request,
        Cost.CLEARED_WORD
            .times(FRONTIER_WORDS * sides * tape.vertices())
            .plus(Cost.BELLMAN_FORD_VERTEX, negative ? tape.profile().wholeSearch() : 0),
        (account, meter) ->
            new Dijkstra(
                tape,
                negative
                    ? new Potentials(BellmanFord.potentials(tape, account, meter))
                    : Potentials.ZERO));
  }

  /** Whether one search for each row of a table should beat a search for each pair. */
  private static boolean byRows(Tape tape, Task.Pairs task, boolean weighted) {
    GraphProfile graph = tape.profile();
    return task.columns() > 1
        && reachedByOne(tape) / task.columns() <= graph.twoSidedSearch(weighted);
  }

  /** The work of a search from one vertex, with nothing to stop it. */
  private static double reachedByOne(Tape tape) {
    return 2 * tape.profile().oneSidedSearch();
  }

  private record BreadthFirst(Tape tape) implements Index {
    @Override
    public List<SolverPlan<PairSolver>> pairs(Task.Pairs task, long room) {
      return byRows(tape, task, false)
          ? plan(reachedByOne(tape) / task.columns(), this::oneWay)
          : plan(
              tape.profile().twoSidedSearch(false),
              (account, meter) -> new TwoWayBfs(tape, account.child(NAME), meter));
    }

    @Override
    public List<SolverPlan<SweepSolver>> sweeps(Task.All task) {
      return plan(
          Math.min(tape.profile().wholeSearch(), task.seeds() * reachedByOne(tape)), this::oneWay);
    }

    private OneWayBfs oneWay(Account account, Meter meter) {
      return new OneWayBfs(tape, account.child(NAME), meter);
    }

    private static <S> List<SolverPlan<S>> plan(double visited, SolverPlan.Factory<S> factory) {
      return List.of(SolverPlan.of("breadth-first", Cost.BFS_VERTEX.times(visited), factory));
    }
  }

  private record Dijkstra(Tape tape, Potentials potentials) implements Index {

    @Override
    public List<SolverPlan<PairSolver>> pairs(Task.Pairs task, long room) {
      return byRows(tape, task, true)
          ? plan(
              reachedByOne(tape) / task.columns(),
              (account, meter) -> new RowDijkstra(oneWay(false, account, meter), account))
          : plan(
              tape.profile().twoSidedSearch(true),
              (account, meter) -> new TwoWayDijkstra(tape, potentials, account.child(NAME), meter));
    }

    @Override
    public List<SolverPlan<PathSolver>> paths() {
      return plan(
          tape.profile().oneSidedSearch(), (account, meter) -> oneWay(true, account, meter));
    }

    @Override
    public List<SolverPlan<SweepSolver>> sweeps(Task.All task) {

      return plan(
          Math.min(tape.profile().wholeSearch(), task.seeds() * reachedByOne(tape)),
          (account, meter) ->
              task.seeds() > 1
                  ? new ManySeedDijkstra(tape, potentials, task.seeds(), account.child(NAME), meter)
                  : oneWay(false, account, meter));
    }

    /** A search meets targets as often as they are among all vertices. Potentials keep it going. */
    @Override
    public List<SolverPlan<NearestSolver>> nearest(Task.Nearest task) {
      double share = tape.leastWeight() >= 0 ? task.count() / (task.targets() + 1.0) : 1;
      return plan(
          Math.min(reachedByOne(tape), share * tape.profile().wholeSearch()),
          (account, meter) -> new NearestSearch(oneWay(false, account, meter), task, account));
    }

    private OneWayDijkstra oneWay(boolean paths, Account account, Meter meter) {
      return new OneWayDijkstra(tape, potentials, paths, account.child(NAME), meter);
    }

    private <S> List<SolverPlan<S>> plan(double settled, SolverPlan.Factory<S> factory) {
      String settings = tape.leastWeight() >= 0 ? "Dijkstra" : "Bellman-Ford, then Dijkstra";
      return List.of(SolverPlan.of(settings, Frontier.settling(tape).times(settled), factory));
    }
  }
}
